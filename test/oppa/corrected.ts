import {expect} from 'chai';
import fc from 'fast-check';
import {oppa as original} from 'oppa';
import {oppa} from 'optwright/oppa';
import {holds, outcome} from '../support/property';
import {namesOf, steps} from './generators';
import {build, callsTo, observe, printed, thrownBy} from './support';

const parse = (library, steps, words) => outcome(() => build(library, {throwOnError: true}, steps).parse(words).args);

describe('optwright/oppa puts right', () => {
  it('the status after an error', () => {
    const statuses = (library, word) =>
      callsTo(
        'exit',
        observe(() => library().parse([word])),
      );
    expect([statuses(original, '--bad'), statuses(oppa, '--bad'), statuses(oppa, '-h')]).to.eql([['0'], ['2'], ['0']]);
  });

  describe('values', () => {
    const format = {name: 'format', type: 'string', values: [{json: 'One object', csv: 'Rows'}, {'-': 'None'}]};

    it('are enforced', () => {
      expect(parse(original, [format], ['--format', 'jsno'])).to.eql({value: {format: 'jsno'}});
      for (const text of ['json', 'csv', '-'])
        expect(parse(oppa, [format], ['--format', text])).to.eql({value: {format: text}});
      for (const text of ['jsno', 'JSON', '', 'constructor'])
        expect(parse(oppa, [format], ['--format', text])).to.eql({error: `Invalid argument for format: ${text}`});
    });

    it('are suggested in the details of the error', () => {
      const error = thrownBy(() => oppa({throwOnError: true}).add(format).parse(['--format=jsno']));
      expect(error).to.deep.include({code: 'INVALID_CHOICE', suggestions: ['json'], hint: 'use json, csv, or -'});
    });

    it('apply to each item, and compare numbers by value', () => {
      const size = [{name: 'size', type: 'number', multi: true, values: {1: 'Whole', '0.50': 'Half'}}];
      expect(parse(oppa, size, ['--size', '1.0', '0.5'])).to.eql({value: {size: [1, 0.5]}});
      expect(parse(oppa, size, ['--size', '1', '2'])).to.eql({error: 'Invalid argument for size: 2'});
    });

    it('give way to match, and do not bind a default', () => {
      const matched = [{...format, match: /^x/}];
      expect(parse(oppa, matched, ['--format=xml'])).to.eql({value: {format: 'xml'}});
      expect(parse(oppa, matched, ['--format=csv'])).to.eql({error: 'Invalid argument for format: csv'});
      expect(parse(oppa, [{...format, default: 'auto'}], [])).to.eql({value: {format: 'auto'}});
    });
  });

  it('noHelp', () => {
    expect(printed(() => original({noHelp: true}).showHelp())).to.contain('--help');
    expect(printed(() => oppa({noHelp: true}).showHelp())).to.equal('  \n   Usage: [options]\n  ');
    const parser = oppa({noHelp: true, throwOnError: true});
    for (const word of ['--help', '-h']) expect(() => parser.parse([word])).to.throw(`Unknown argument: ${word}`);
    expect(parser.add({name: 'help', alias: 'h', type: 'string'}).parse(['-h', 'me']).args).to.eql({help: 'me'});
  });

  it('the negation of a long alias', () => {
    const color = [{name: 'color', alias: 'colour', type: 'boolean'}];
    expect(parse(original, color, ['--no-colour'])).to.eql({value: {color: true}});
    expect(parse(oppa, color, ['--no-colour'])).to.eql({value: {color: false}});
    holds(100, steps, (steps) => {
      for (const step of steps.filter(({type, name}) => type === 'boolean' && name.length > 1)) {
        for (const alias of namesOf(step).filter((name) => name.length > 1 && step.negatable !== false)) {
          const ours = observe(() => parse(oppa, [step], [`--no-${alias}`]));
          expect(ours).to.eql(observe(() => parse(original, [step], [`--no-${step.name}`])));
        }
      }
    });
  });

  describe('numbers', () => {
    const read = (library, text) => parse(library, [{name: 'n', type: 'number'}], ['-n', text]);

    it('in any decimal spelling', () => {
      for (const [text, n] of Object.entries({'1.0': 1, '0.50': 0.5, '.5': 0.5, '+1': 1, '007': 7, '1E3': 1000})) {
        expect(read(original, text)).to.have.property('error');
        expect(read(oppa, text)).to.eql({value: {n}});
      }
    });

    it('but not NaN, nor one that would be changed beyond recognition', () => {
      expect(read(original, 'NaN')).to.eql({value: {n: NaN}});
      for (const text of ['NaN', '', ' 1.0', '.', '1.2.3', '1e999', '1e-999', '9007199254740993'])
        expect(read(oppa, text)).to.eql({error: `Invalid numeric value: ${text}`});
    });

    it('and are otherwise read as oppa reads them', () => {
      const scraps = fc.string({unit: fc.constantFrom(...'0019..-+eEx_ ', 'Infinity'), maxLength: 6});
      holds(2000, fc.oneof(scraps, fc.double({noNaN: true}).map(String)), (text) => {
        const [ours, theirs] = [read(oppa, text), read(original, text)];
        if (ours.value && theirs.error) {
          expect(text).to.match(/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i);
          expect(ours.value.n).to.equal(parseFloat(text));
        } else expect(ours).to.eql(theirs);
      });
    });
  });

  it('a value option in the middle of a cluster', () => {
    const flags = [...'ab'].map((name) => ({name, type: 'boolean'}));
    expect(parse(original, [...flags, {name: 'f', type: 'string'}], ['-afb', 'x'])).to.eql({value: {a: true, b: true}});
    const option = fc.record({name: fc.constant('f'), type: fc.constantFrom('string', 'number'), multi: fc.boolean()});
    holds(100, option, fc.stringMatching(/^-[ab]{0,2}f[abfz]{1,2}(=1)?$/), (option, word) => {
      expect(parse(oppa, [...flags, option], [word, '1'])).to.eql({error: 'Missing value for argument -f'});
    });
  });
});
