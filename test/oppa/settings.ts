import {expect} from 'chai';
import {oppa, Oppa} from 'optwright/oppa';
import {callsTo, observe, printed} from './support';

const helpOf = (settings) => printed(() => oppa(settings).showHelp());

describe('optwright/oppa settings', () => {
  it('name and version', () => {
    const {calls} = observe(() => oppa({name: 'app', version: '1.2.3'}).parse(['-v']));
    expect(calls).to.eql([
      ['log', 'app 1.2.3'],
      ['exit', 0],
    ]);
    expect(helpOf({name: 'app'}))
      .to.contain('Usage: app [options]')
      .and.not.contain('--version');
  });

  it('usage and description', () => {
    expect(helpOf({name: 'app', usage: 'app FILE', description: ['One', 'Two']})).to.contain(
      '   Usage: app FILE\n  \n   One\n   Two\n  \n   Options:',
    );
  });

  it('noHelpAlias and noVersionAlias', () => {
    const parser = oppa({version: '1', noHelpAlias: true, noVersionAlias: true})
      .add({name: 'host', alias: 'h', type: 'string'})
      .add({name: 'verbose', alias: 'v', type: 'boolean'});
    expect(parser.parse(['-vh', 'db']).args).to.eql({verbose: true, host: 'db'});
    expect(printed(() => parser.parse(['--version']))).to.equal('1');
    expect(printed(() => parser.parse(['--help']))).to.contain('-h, --host <host>');
  });

  it('allowUnknown', () => {
    expect(oppa({allowUnknown: true}).parse(['--foo', '--bar=baz']).unknown).to.eql([
      {name: 'foo', value: undefined},
      {name: 'bar', value: 'baz'},
    ]);
  });

  it('throwOnError', () => {
    expect(observe(() => oppa({throwOnError: true}).parse(['-x']))).to.eql({error: 'Unknown argument: -x', calls: []});
  });

  it('noExit', () => {
    const [help, error] = ['-h', '-x'].map((word) => observe(() => oppa({noExit: true}).parse([word])));
    expect([help.value.args, callsTo('exit', help)]).to.eql([{help: true}, []]);
    expect([error.value, callsTo('error', error), callsTo('exit', error)]).to.eql([
      undefined,
      ['Unknown argument: -x'],
      [],
    ]);
  });

  it('are taken by the class too', () => {
    expect(oppa()).to.be.instanceOf(Oppa);
    expect(printed(() => new Oppa({version: '2'}).showVersion())).to.equal('2');
  });

  it('belong to one parser, so a sub-command is parsed in turn', () => {
    const main = oppa().add({name: 'v', type: 'boolean'}).parse(['-v', 'push', '-v', '2', 'origin', '--', '-x']);
    expect(main).to.eql({args: {v: true}, unknown: [], rest: ['push', '-v', '2', 'origin'], dashdash: ['--', '-x']});
    expect(oppa().add({name: 'v', type: 'number'}).parse(main.rest.slice(1))).to.deep.include({
      args: {v: 2},
      rest: ['origin'],
    });
  });
});
