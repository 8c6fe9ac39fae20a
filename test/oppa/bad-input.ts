import {expect} from 'chai';
import {DefinitionError, formatError, ParseError} from 'optwright';
import {oppa} from 'optwright/oppa';
import {callsTo, observe, printed, thrownBy} from './support';

const refuse = (value) => {
  throw new RangeError(`No ${value}`);
};

const parser = (settings) =>
  oppa(settings)
    .add({name: 'force', alias: 'f', type: 'boolean'})
    .add({name: 'port', type: 'number'})
    .add({name: 'word', type: 'string', match: /^\w+$/g})
    .add({name: 'kind', type: 'string', values: {a: 'A'}})
    .add({name: 'never', type: 'string', match: refuse})
    .add({name: 'list', type: 'string', multi: true});

const errorOf = (words) => thrownBy(() => parser({throwOnError: true}).parse(words));

describe('optwright/oppa on bad input', () => {
  it("throws the core's ParseError", () => {
    for (const [word, code, option] of [
      ['--prot', 'UNKNOWN_OPTION'],
      ['-f-', 'INVALID_SYNTAX'],
      ['--port', 'MISSING_VALUE', 'port'],
      ['--port=x', 'INVALID_VALUE', 'port'],
      ['-f=1', 'INVALID_VALUE', 'force'],
      ['--word=?', 'INVALID_VALUE', 'word'],
      ['--kind=b', 'INVALID_CHOICE', 'kind'],
    ]) {
      const error = errorOf(['-f', word]);
      expect(error).to.be.instanceOf(ParseError);
      expect([error.code, error.option, error.argument, error.place.index]).to.eql([code, option, word, 1]);
    }
    expect(formatError(errorOf(['--prot']))).to.contain('did you mean --port?');
  });

  it('hands back an error that match throws', () => expect(errorOf(['--never=x'])).to.be.instanceOf(RangeError));

  it('lets a stub of process.exit throw', () => {
    const seen = observe(() => parser().parse(['--help']), {exit: refuse});
    expect([seen.error, callsTo('error', seen)]).to.eql(['No 0', []]);
  });

  it("throws a DefinitionError for the author's mistakes", () => {
    for (const [action, message] of [
      [() => oppa().add({name: 'host', alias: 'h'}), "name alias 'h' already added"],
      [() => oppa().add({type: 'string'}), "needs a 'name'"],
      [() => oppa().add(), "needs a 'name'"],
      [() => oppa().add({name: 'a', alias: [1]}), "'alias' must be"],
      [() => oppa().add({name: 'a', match: 'b'}), "'match' must be"],
      [() => oppa().group({}), "needs a 'name'"],
      [() => oppa().group({name: 'G', color: 'rde'}).showHelp(), "Group 'G': unknown color 'rde'"],
      [() => oppa().parse('-a'), 'an array of strings, got String'],
      [() => oppa().parse([1]), 'must be a string, got Number'],
    ]) {
      expect(action).to.throw(DefinitionError, message);
    }
  });

  it('shows help despite a bad hex colour or a term with no lines', () => {
    const odd = oppa()
      .group({name: 'G', color: '#12'})
      .add({name: 'a', type: 'string', example: {term: []}});
    expect(printed(() => odd.showHelp(), {level: 3}))
      .to.match(/term +\x1b/)
      .and.not.contain('[38;');
  });

  it('prints no typed control character', () => {
    for (const start of ['--', '-', '-f-', '--force=', '--port=', '--word=', '--kind=', '--never=']) {
      for (const control of ['\x1b', '\r', '\n', '\x9b', '\u202e']) {
        const [message] = callsTo(
          'error',
          observe(() => parser().parse([`${start}${control}x`])),
        );
        expect(message)
          .to.match(/^[ -~]+$/)
          .and.contain('\\');
      }
    }
  });

  it('treats the names of prototypes as any others', () => {
    const {args} = oppa()
      .add({name: '__proto__', type: 'string', multi: true})
      .add({name: 'toString', type: 'number', multi: true})
      .add({name: 'constructor', type: 'string', default: 'c'})
      .parse(['--__proto__', 'a', '--toString', '1']);
    expect(Object.entries(args)).to.eql([
      ['__proto__', ['a']],
      ['toString', [1]],
      ['constructor', 'c'],
    ]);
    expect(Object.getPrototypeOf(args)).to.equal(Object.prototype);
  });

  it('keeps an emoji in a cluster whole', () => {
    expect(errorOf(['-😀f']).message).to.equal('Unknown argument: -😀');
  });

  it('tests each value afresh with a global pattern', () => {
    expect(parser({throwOnError: true}).parse(['--word=a', '--word=b']).args).to.eql({word: 'b'});
  });

  it('reads a million words, and refuses more', () => {
    const words = Array(1e6).fill('a').with(0, '--list');
    expect(parser().parse(words).args.list).to.have.length(1e6 - 1);
    expect(errorOf([...words, 'a']).code).to.equal('LIMIT_EXCEEDED');
  });

  it('cuts a long word short in a message, and refuses a huge one', () => {
    expect(errorOf([`--${'x'.repeat(1e5)}`]).message).to.have.length.below(1100);
    expect(errorOf(['x'.repeat(10 * 1024 * 1024 + 1)]).code).to.equal('LIMIT_EXCEEDED');
  });
});
