// At these sizes, work that grew faster than the input would not end.
import {expect} from 'chai';
import optwright, {formatError} from 'optwright';
import {config, errorsOf, flag, one, option} from '../support/notation';

const MIB = 1024 * 1024;
const nested = (depth) => '['.repeat(depth) + ']'.repeat(depth);

function expectLimit(definition, input, options = {}) {
  const errors = errorsOf(definition, input, options);
  expect(errors.map(({code}) => code)).to.deep.equal(['LIMIT_EXCEEDED']);
  expect(errors[0].message.length + formatError(errors).length).to.be.below(500);
}

describe('limits', () => {
  it('allows 100 levels of nesting and no more', () => {
    expect(JSON.stringify(optwright(one('*')).parse(['--val', nested(100)]).val)).to.equal(nested(100));
    expectLimit(one('*'), ['--val', nested(101)]);
    expectLimit(one('Array | String'), ['--val', nested(200_000)]);
    expect(optwright(one('Array')).safeParse({val: JSON.parse(nested(100))}).ok).to.equal(true);
    expectLimit(one('Array'), {val: JSON.parse(nested(101))});
    expectLimit(one('Array'), [], {config: {val: JSON.parse(nested(3000))}});
  });

  it('allows 10 MiB of text and no more', () => {
    const text = 'x'.repeat(10 * MIB);
    expect(optwright(one('String')).parse([`--val=${text}`]).val).to.have.length(10 * MIB);
    expectLimit(one('String'), ['--val', `${text}x`]);
    expectLimit(one('String'), `${text} x`);
    expectLimit(one('String', {env: 'VAL'}), [], {env: {VAL: `${text}x`}});
  });

  it('allows a million words and no more', () => {
    const words = Array(1_000_000).fill('x');
    expect(optwright(one('Int')).parse(words, {slice: 0})._).to.have.length(1_000_000);
    expectLimit(one('Int'), [...words, 'x']);
    expectLimit(one('Int'), 'x '.repeat(1_000_001));
  });

  for (const piece of ['[', '[a,', '(]', '{a:', '",', '"\\",', "'a',\"", '/[,', '/a,', '#,', ' ', '\\', '0']) {
    it(`reads 300,000 of ${piece}`, () => {
      for (const type of ['[String]', '[[String] | String]', 'Array', 'Object', 'Date', 'Int']) {
        const result = optwright(one(type)).safeParse(['--val', `1${piece.repeat(300_000)}x`]);
        if (type === '[String]') expect(result.ok).to.equal(true);
        else if (!result.ok)
          expect(formatError(result.errors).length + result.errors[0].message.length).to.be.below(3000);
      }
    });
  }

  it('looks for damage in 50,000 pieces of JSON', () => {
    for (const piece of ['["a"],', '{"a":', '[1 ', '[[1] x],', '"C:\\,', '000,', '="']) {
      for (const type of ['[[String] | String]', 'Object', 'Duration | Bytes | URL | BigInt']) {
        expect(errorsOf(one(type), ['--val', `["a",${piece.repeat(50_000)}`])).to.have.length(1);
      }
    }
    const pieces = '["a"],[[1] x],"C:\\a\\",000,'.repeat(50_000);
    expect(optwright(one('Array')).parse(['--val', pieces]).val).to.have.length(200_000);
  });

  it('joins 200,000 repeats', () => {
    const parser = optwright({
      ...config(option('a', '[Int]'), option('b', 'Maybe [Int]'), option('c', 'Object')),
      defaults: {concatRepeatedArrays: true, mergeRepeatedObjects: true},
    });
    const {a, b, c} = parser.parse(
      Array.from({length: 200_000}, (_, index) => [`-a=${index}`, `-b=${index}`, `-c=k${index}:1`]).flat(),
    );
    expect([a.length, b.length, Object.keys(c).length]).to.deep.equal([200_000, 200_000, 200_000]);
  });

  it('reports 9,000 typos, and one of a million letters', () => {
    const typos = Array.from({length: 9000}, (_, index) => `--verbos${index}`);
    const errors = errorsOf(config(flag('verbose')), [...typos, `--${'x'.repeat(MIB)}`]);
    expect(errors).to.have.length(9001);
    expect(formatError(errors).length).to.be.below(9001 * 400);
  });

  it('stops after 10,000 errors', () => {
    const keys = Object.fromEntries(Array.from({length: 200_000}, (_, index) => [`k${index}`, 1]));
    for (const input of [Array(1_000_000).fill('--val=x'), ['--val', ...Array(500_000).fill('x')], keys]) {
      const errors = errorsOf(one('[Int]', {multi: true}), input);
      expect([errors.length, errors.at(-1).code]).to.deep.equal([10_001, 'LIMIT_EXCEEDED']);
    }
  });

  it('reports a schema that refuses each of 100,000 items', () => {
    const validate = {'~standard': {validate: (list) => ({issues: list.map((_, index) => ({path: [index]}))})}};
    const errors = errorsOf(one('[Int]', {validate}), ['--val', Array(100_000).fill('1').join(', ')]);
    expect([errors.length, errors[1].place.start, errors[9000].path]).to.deep.equal([10_001, 3, 'val[9000]']);
  });

  it('does not try a recursive type twice at every level', () => {
    const definition = {...one('T'), typeAliases: {T: '[T] | (T, T) | Int'}};
    const text = `${'['.repeat(60)}"x"${',1]'.repeat(60)}`;
    expect(errorsOf(definition, ['--val', text])[0].code).to.equal('INVALID_VALUE');
    expect(errorsOf(definition, {val: JSON.parse(text)})[0].code).to.equal('INVALID_VALUE');
  });

  it('changes no prototype', () => {
    const definition = one('Object', {mergeRepeatedObjects: true});
    const parser = optwright(definition);
    parser.parse(['--val', 'constructor: {prototype: {bad: 1}}', '--val', 'constructor: {prototype: {bad: 2}}']);
    const poisoned = JSON.parse('{"__proto__": {"bad": 1}}');
    expect(errorsOf(definition, poisoned)[0].code).to.equal('UNKNOWN_OPTION');
    expect(errorsOf(definition, [], {config: {val: {a: poisoned}}})[0].code).to.equal('INVALID_VALUE');
    expect({}).not.to.have.property('bad');
  });
});
