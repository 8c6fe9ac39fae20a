import Ajv from 'ajv/dist/2020';
import {expect} from 'chai';
import fc from 'fast-check';
import optionator from 'optionator';
import optwright, {DefinitionError} from 'optwright';
import {toJsonSchema} from 'optwright/generate';
import {READY_MADE_TYPES as readyMade} from '../../src/types/ready-made/all';
import {cases, errorsOf, fails, one, reads} from '../support/notation';
import {holds} from '../support/property';

const said = (definition, input, options) => {
  const [{summary, hint}] = errorsOf(definition, input, options);
  return `${summary}; ${hint}`;
};
const INVALID = fails('INVALID_VALUE');

describe('ready-made types', () => {
  cases('are read', [
    reads(
      '[Duration]',
      '250ms, 1.1s, 1h30m, 1h 5s, 2d, 1w, 0, .5ms',
      [250, 1100, 54e5, 3605e3, 1728e5, 6048e5, 0, 0.5],
    ),
    reads('[Bytes]', '4096, 10MB, 10mb, 1.1 kB, 7B', [4096, 1e7, 1e7, 1100, 7]),
    reads('[Bytes]', '1k, 1KiB, 512m, 1.5Gi', [1024, 1024, 2 ** 29, 1.5 * 2 ** 30]),
    reads('[Port]', '0,65535', [0, 65535]),
    reads('[BigInt]', '-1234567890123456789, 0xff', [-1234567890123456789n, 255n]),
    reads('URL', 'https://example.com/a?b=1,2', new URL('https://example.com/a?b=1,2')),
    ...['postgres://ann:pw@db/x', 'mailto:a@b.c', 'tel:112', 'file:///a', 'unix:/run/a', 'http://[::1]:80'].map(
      (text) => reads('{to: URL}', `to=${text}`, {to: new URL(text)}),
    ),
    reads('Path', ` 'a', [b] `, ` 'a', [b] `),
    reads('[ExistingFile]', '~/a b, "c,d", [id].js', ['~/a b', 'c,d', '[id].js']),
    reads('Object | Duration', '1s', 1000),
    reads('{String: [Duration | Int]}', '{"a": ["1s", 5]}', {a: [1000, 5]}),
  ]);

  for (const [type, text, pattern] of [
    ['Duration', '30', /a duration such as 30s, got "30"; add a unit/],
    ['Duration', '1h30', /the units are/],
    ['Duration', '1M', /the units are/],
    ['Duration', '1s1h', /largest first/],
    ['Duration', '-1s', /negative/],
    ['Duration', '99999999999w', /more digits/],
    ['Duration', '1.00000000000000000001s', /more digits/],
    ['Bytes', '0.5', /whole bytes/],
    ['Bytes', '0.1k', /whole bytes/],
    ['Bytes', '10Mb', /kB, MB/],
    ['Bytes', '9007199254740992', /more than a number can hold/],
    ['Port', '65536', /0 to 65535.*8080/],
    ['Port', '80.0', /8080/],
    ['BigInt', '1e3', /write out its digits/],
    ['BigInt', '9'.repeat(10_001), /at most 10,000 digits/],
    ...['localhost:3000', 'db:5432/x', 'example.com', 'example.com:a/b', 'ann:pw@db', 'C:\\a', '/a'].map((url) => [
      'URL',
      url,
      /start it with its scheme/,
    ]),
    ['URL', 'https:/example.com', /two slashes/],
    ['URL', 'https://a\nb', /line break/],
    ['URL', 'http://a:99999', /host and port/],
    ['URL', 'pg://app:a#b@db', /# as %23/],
    ['[Path]', 'a,,b', /val\[1\] must be a path, got nothing/],
  ]) {
    it(`says why ${text.slice(0, 30)} is no ${type}`, () =>
      expect(said(one(type), [`--val=${text}`])).to.match(pattern));
  }

  cases('come from every layer', [
    [one('Duration', {default: '1m'}), [], {val: 60_000}],
    [one('Duration', {default: 500}), [], {val: 500}],
    [one('BigInt', {default: 0}), [], {val: 0n}],
    [one('Bytes', {implicit: '1k'}), ['--val'], {val: 1024}],
    [one('Duration', {enum: ['1m', 1000]}), ['--val', '60s'], {val: 60_000}],
    [one('Duration', {enum: ['1m', 1000]}), ['--val', '2s'], fails('INVALID_CHOICE', /1m or 1s/)],
    [one('[URL]', {enum: ['http://a']}), ['--val', 'http://a/'], {val: [new URL('http://a')]}],
    [one('Port', {env: 'PORT'}), [], {val: 80}, {env: {PORT: '80'}}],
    [one('[Duration]'), [], {val: [1000, 0]}, {config: {val: ['1s', 0]}}],
    [one('[Duration]'), [], INVALID, {config: {val: [30]}}],
    [one('(Bytes, Port, BigInt)'), [], {val: [1, 2, 3n]}, {config: {val: [1, 2n, 3]}}],
    [one('Path'), [], INVALID, {config: {val: 5}}],
    [one('Duration'), {val: 30}, {val: 30}],
    [one('Duration'), {val: '30s'}, INVALID],
    [one('Port'), {val: 65536}, INVALID],
    [one('BigInt'), {val: 5}, INVALID],
    [{...one('[Port]'), typeAliases: {Port: 'String'}}, ['--val', 'http'], {val: ['http']}],
    [{...one('URL'), customTypes: {URL: {typeOf: 'String'}}}, ['--val', 'a'], {val: 'a'}],
  ]);

  it('give each result its own default URL', () => {
    const parser = optwright(one('[URL]', {default: 'http://a'}));
    parser.parse([]).val[0].pathname = '/changed';
    expect(parser.parse([]).val[0].href).to.equal('http://a/');
  });

  it('take in an object what optionator takes by its tag', () => {
    for (const [type, val] of [
      ['URL', new URL('localhost:3000')],
      ['BigInt', 5n],
      ['Duration', {[Symbol.toStringTag]: 'Duration'}],
    ]) {
      expect(optwright(one(type)).parse({val}).val).to.equal(optionator(one(type)).parse({val}).val);
    }
  });

  it('meet a pattern, and show among choices, as they would be typed', () => {
    const secure = one('[URL]', {validate: /^https:/});
    expect(optwright(secure).parse('--val https://a').val).to.deep.equal([new URL('https://a')]);
    expect(said(secure, '--val http://a')).to.contain('got "http://a/"');
    expect(said(one('[Duration]', {enum: ['1m', '5m']}), '--val 1m,2m')).to.contain('must be 1m or 5m, got "2m"');
  });

  it('are written as a person would', () => {
    const val = [5_400_000, 2 ** 31, 1e7, 5n, new URL('http://a/b')];
    expect(optwright(one('(Duration, Bytes, Bytes, BigInt, URL)')).stringify({val})).to.deep.equal([
      '--val=1h30m,2GiB,10MB,5,http://a/b',
    ]);
  });

  it('offer units after an amount', () => {
    expect(readyMade.Duration.complete('1h30m')).to.deep.equal(['1h30ms', '1h30m']);
    expect(readyMade.Bytes.complete('5G')).to.deep.equal(['5GB', '5GiB']);
    expect(readyMade.Bytes.complete('')).to.deep.equal([]);
  });

  it('have a schema that takes what they write, and only numbers that a config may hold', () => {
    const text = fc.constantFrom('0', '80', '1.5s', '1h 5m', '2GiB', '-7', 'http://a', 'a b');
    for (const [name, type] of Object.entries(readyMade)) {
      const fits = new Ajv({strict: true}).compile(toJsonSchema(one(name)));
      const parser = optwright(one(name));
      holds(60, fc.oneof(text, fc.constantFrom(0, 80, -1, 0.5, 70_000)), (given) => {
        const result = parser.safeParse([], {config: {val: given}});
        if (typeof given === 'number') expect(fits({val: given}), name).to.equal(result.ok);
        else if (result.ok && name !== 'Port') expect(fits({val: type.write(result.value.val)}), name).to.equal(true);
      });
    }
  });
});

describe('min and max', () => {
  cases('bound a value', [
    [one('[Int]', {min: 1, max: 9}), ['--val', '1,9'], {val: [1, 9]}],
    [one('[Int]', {min: 1, max: 9}), ['--val', '1,10'], fails('INVALID_VALUE', /val\[1\] must be at most 9, got 10/)],
    [one('Number', {min: 0}), {val: -0.5}, INVALID],
    [one('Maybe Int | String', {min: 1}), ['--val', 'auto'], {val: 'auto'}],
    [one('Maybe Int', {min: 1}), ['--val', 'null'], {val: null}],
    [one('BigInt', {max: 2 ** 53}), ['--val', '9007199254740993'], INVALID],
    [one('Int', {count: true, max: 2}), ['-vvv'], INVALID],
    [one('Int', {max: 2, env: 'N'}), [], INVALID, {env: {N: '3'}}],
    [one('Int', {min: 1, default: -1}), [], {val: -1}],
    [{...one('String'), defaults: {min: 1}}, ['--val', '0'], {val: '0'}],
    [{strict: true, positionals: [{name: 'n', type: '[Int]', min: 1}]}, ['1', '0'], INVALID],
  ]);

  for (const [type, range, text, sentence] of [
    ['Duration', {max: '60s'}, '90s', 'must be at most 60s, got "1m30s"'],
    ['Bytes', {min: 1024}, '5', 'must be at least 1KiB, got 5'],
    ['Date', {min: 'Jan 1 2024 UTC'}, '2023-12-31', 'must be Jan 1 2024 UTC or later, got 2023-12-31T00:00:00.000Z'],
    [
      'Date',
      {max: new Date('2024-01-01')},
      '2024-01-02',
      'must be 2024-01-01 or earlier, got 2024-01-02T00:00:00.000Z',
    ],
  ]) {
    it(`say: ${sentence}`, () =>
      expect(errorsOf(one(type, range), ['--val', text])[0].summary).to.equal(`--val ${sentence}`));
  }

  for (const [definition, pattern] of [
    [{...one('String', {min: 1}), strict: true}, /min needs a number, a date or a list of them, not String/],
    [{...one('{a: Int}', {max: 1}), strict: true}, /max needs a number/],
    [one('Duration', {min: '1h', max: '1m'}), /min \(1h\) is greater than max \(1m\)/],
    [one('Duration', {max: '30'}), /max must be a duration.*add a unit/],
    [one('Date', {min: 5}), /min must be a Date/],
    [one('Int', {min: NaN}), /min must be a number/],
    [{...one('Int', {min: 1, default: 0}), strict: true}, /the default must be at least 1, got 0/],
  ]) {
    it(`refuse the definition: ${pattern.source}`, () =>
      expect(() => optwright(definition)).to.throw(DefinitionError, pattern));
  }
});

describe('custom types', () => {
  const customTypes = {
    Even: {typeOf: 'Number', expected: 'an even number', validate: (n) => n % 2 === 0 || 'it leaves 1'},
    Short: {typeOf: 'String', validate: (text) => text.length < 3 && text},
    Later: {validate: async () => false},
    Waits: {
      typeOf: 'Set',
      cast: (tree, options, cast) => ({
        type: 'Just',
        value: new Set(cast(tree, [{structure: 'array', of: [{type: 'Duration'}, {type: 'Odd'}]}], options)),
      }),
    },
    Odd: {cast: (text) => ({type: 'Just', value: +text}), validate: (n) => n % 2 === 1 || 'it is even'},
  };
  const of = (type) => ({...one(type), customTypes});

  it('are refused by a message, in text and in data', () => {
    for (const [input, options] of [
      [['--val=3']],
      [{val: [3]}],
      [[], {config: {val: [3]}}],
      [[], {config: {val: 3}}],
    ]) {
      expect(said(of('[Even]'), input, options)).to.match(/must be an even number, got "?3"?; it leaves 1$/);
    }
  });

  cases("keep levn's form", [
    [of('Short'), ['--val', 'ab'], {val: 'ab'}],
    [of('Waits'), ['--val', '[1s, 3]'], {val: new Set([1000, 3])}],
    [of('Waits'), ['--val', '[2]'], INVALID],
  ]);

  it('may not validate later', () => {
    expect(() => optwright(of('Later')).parse(['--val', 'a'])).to.throw(DefinitionError, /must be synchronous/);
  });
});

describe('many choices', () => {
  it('are defined and checked in linear time', () => {
    const numbers = Array.from({length: 150_000}, (_, index) => index);
    const parser = optwright(one('[Int]', {enum: numbers}));
    expect(parser.parse(['--val', numbers.join()]).val).to.deep.equal(numbers);
    const pairs = numbers.slice(0, 20_000).map((a) => `{a: ${a}, b: 1}`);
    const val = numbers.slice(0, 20_000).map((a) => ({b: 1, a}));
    expect(optwright(one('[Object]', {enum: pairs})).safeParse({val}).ok).to.equal(true);
  });

  it('are not all listed in a summary', () => {
    const definition = one('String', {enum: Array.from({length: 100}, (_, index) => `c${index}`)});
    expect(errorsOf(definition, ['--val', 'none'])[0].summary).to.match(/c9, or one of 90 more, got "none"$/);
  });
});
