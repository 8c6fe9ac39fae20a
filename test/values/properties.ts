import {expect} from 'chai';
import fc from 'fast-check';
import levn from 'levn';
import levnCast from 'levn/lib/cast';
import optwright, {formatError, ParseError} from 'optwright';
import {typeCheck} from 'type-check';
import {config, flag, one, option} from '../support/notation';
import {holds, outcome} from '../support/property';
import {anyType, awkwardText} from '../support/typed-values';

const read = (type, text) => optwright(one(type)).parse(['--val', text]).val;

describe('properties of values', () => {
  it('any JSON text reads as JSON.parse reads it', () => {
    const value = fc.oneof(
      fc.jsonValue({stringUnit: 'binary'}),
      fc.jsonValue({stringUnit: fc.constantFrom(...'[]{}(),:"\'\\/# u\n')}),
    );
    const respell = fc.constantFrom(
      (text) => text,
      (text) => ` ${text}\r\n`,
      (text) => text.replaceAll('/', '\\/'),
      (text) => text.replace(/[^\0-~]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`),
    );
    holds(2000, value, fc.constantFrom(0, 2, '\t'), respell, (data, indent, change) => {
      const text = change(JSON.stringify(data, null, indent));
      const windowsPath = /"(?:[a-z]:|\.\.?|\\\\[\w.$?-]+)\\[bfnrt]/i;
      fc.pre(!text.includes('"__proto__"') && !windowsPath.test(text));
      const expected = JSON.parse(text);
      expect(read('*', text)).to.deep.equal(expected);
      if (typeof expected === 'object' && expected)
        expect(read(Array.isArray(expected) ? 'Array' : 'Object', text)).to.deep.equal(expected);
    });
  });

  it("on ordinary text, values equal levn's own", () => {
    const word = fc.oneof(
      fc.stringMatching(/^[a-z][a-z0-9.-]{0,5}( [a-z]{1,4})?$/),
      fc.stringMatching(/^"[a-z ,:]{0,6}"$/),
    );
    const int = fc.integer().map(String);
    const joined = (items) =>
      fc
        .tuple(fc.array(items, {maxLength: 4}), fc.constantFrom(',', ', ', ' , '))
        .map(([parts, comma]) => parts.join(comma));
    const pair = (values) => fc.tuple(word, fc.constantFrom(':', ': '), values).map((parts) => parts.join(''));
    const {any} = fc.letrec((tie) => ({
      any: fc.oneof(
        {maxDepth: 3},
        fc.oneof(word, int, fc.constantFrom('true', 'null', 'NaN', '1.5e3', '/a+,b/gi', '0x1f')),
        joined(tie('any')).map((text) => `[${text}]`),
        joined(pair(tie('any'))).map((text) => `{${text}}`),
      ),
    }));
    const typed = Object.entries({
      '*': any,
      Object: joined(pair(any)),
      Array: joined(any).map((text) => `[${text}]`),
      '[String]': joined(word),
      '[Int | String]': joined(fc.oneof(word, int)),
      '[[Number]]': joined(joined(int).map((text) => `[${text}]`)).map((text) => `[${text}]`),
      '(Int, String)': fc.tuple(int, word).map(String),
      '{a: Int, b: Maybe [String]}': fc.tuple(int, joined(word)).map(([a, b]) => `a: ${a}, b: [${b}]`),
      'Maybe String': word,
      Date: fc
        .date({noInvalidDate: true, min: new Date('1000-01-01'), max: new Date('9999-01-01')})
        .chain((day) => fc.constantFrom(day.toISOString(), day.toUTCString(), `#${day.toDateString()}#`)),
    }).map(([type, texts]) => fc.tuple(fc.constant(type), texts));
    holds(3000, fc.oneof(...typed), ([type, text]) => expect(read(type, text)).to.deep.equal(levn.parse(type, text)));
  });

  it('the shortcut for plain scalars equals the levn route', () => {
    const type = fc.constantFrom('Int', 'Number', 'Float', 'Null', 'Undefined', 'NaN', 'Maybe Int', 'Boolean | Number');
    const text = fc.oneof(
      fc.string({unit: fc.constantFrom(...'0123456789.-+x_ '), minLength: 1, maxLength: 9}),
      fc.constantFrom('true', 'false', 'null', 'undefined', 'NaN', '-Infinity', '1e3', '0b11', 'abc'),
    );
    holds(3000, type, text, (typeText, typed) => {
      fc.pre(typed.trim() !== '');
      const [ours, theirs] = [
        () => optwright(one(typeText)).parse([`--val=${typed}`]).val,
        () => levn.parse(typeText, typed),
      ].map(outcome);
      expect('error' in ours).to.equal('error' in theirs);
      expect(ours.value).to.deep.equal(theirs.value);
    });
  });

  it("the shortcut for untyped words equals levn's cast, but for the digits that it would lose", () => {
    const text = fc.oneof(
      fc.string({unit: fc.constantFrom(...'00123456789.-+exob_ n'), minLength: 1, maxLength: 7}),
      fc.stringMatching(/^-?\d{14,22}$/),
      fc.double().map(String),
      fc.stringMatching(/^[a-zA-Z][\w .:/#'-]{0,8}$/),
      fc.constantFrom('true', 'false', 'True', 'null', 'undefined', 'NaN', 'Infinity', 'off', 'toString', '1e-999'),
    );
    const parser = optwright(one('*'));
    holds(5000, text, (typed) => {
      const word = typed.trim();
      fc.pre(word !== '');
      const theirs = levnCast(word, [{type: '*'}], {customTypes: {}});
      const digits = (each) => each.replace(/e.*|\D/g, '').replace(/^0+|0+$/g, '');
      const isLong = /^[+-]?\d+$/.test(word) && BigInt(word) !== BigInt(theirs) && digits(word) !== digits(`${theirs}`);
      const isOutOfRange = [0, Infinity, -Infinity].includes(theirs) && /^[^e]*[1-9]/.test(word);
      const staysText = /^[+-]?0\d/.test(word) || isLong || isOutOfRange;
      expect(parser.parse([`--val=${word}`]).val).to.deep.equal(staysText ? word : theirs);
    });
  });

  it("the shortcut for custom types equals levn's cast", () => {
    const outcomes = fc.constantFrom(
      (text) => ({type: 'Just', value: text}),
      (text) => ({type: 'Just', value: +text}),
      (text, options, cast) => ({type: 'Just', value: cast(text, [{type: 'Int'}, {type: 'Null'}], options)}),
      (text) => ({type: 'Just', value: JSON.parse(text)}),
      () => ({type: 'Nothing'}),
    );
    const custom = fc.record({
      typeOf: fc.constantFrom(undefined, 'Number', 'String'),
      cast: outcomes,
      validate: fc.constantFrom(
        Boolean,
        (value) => value > 1,
        (value) => value.length,
      ),
    });
    holds(1000, custom, fc.constantFrom('0', '1', '2.5', 'a b', 'null'), (Own, text) => {
      const ours = outcome(() => optwright({...one('Own'), customTypes: {Own}}).parse(['--val', text]).val);
      const theirs = outcome(() => levnCast(text, [{type: 'Own'}], {explicit: false, customTypes: {Own}}));
      expect(['error' in ours, ours.value]).to.deep.equal(['error' in theirs, theirs.value]);
    });
  });

  it("checks of values given as data equal type-check's", () => {
    const type = fc.constantFrom(
      'String',
      'Int',
      'Number',
      'NaN',
      'Boolean',
      'Null',
      'Date',
      'Array',
      'Object',
      '[Int]',
      '(Int, Maybe String)',
      '{a: Maybe Int}',
      '{a: *, ...}',
    );
    const value = fc.anything({withDate: true, maxDepth: 1, key: fc.constantFrom('a', 'b')});
    holds(3000, type, value, (typeText, val) => {
      // type-check lets a list or a date pass for an object with fields.
      fc.pre(val !== undefined && !(typeText[0] === '{' && (Array.isArray(val) || val instanceof Date)));
      expect(optwright(one(typeText)).safeParse({val}).ok).to.equal(typeCheck(typeText, val));
    });
  });

  it('any text gives a value of the declared type or a ParseError', () => {
    const text = fc
      .array(fc.oneof(awkwardText, fc.constantFrom('a:', 'g:', ',', '[', ']', '1')), {maxLength: 6})
      .map((parts) => parts.join(''));
    let accepted = 0;
    const repeats = fc.constantFrom({edition: 2}, {concatRepeatedArrays: true, mergeRepeatedObjects: true});
    holds(6000, anyType, repeats, fc.array(text, {minLength: 1, maxLength: 3}), (type, keys, texts) => {
      const parser = optwright({...one(type.text), ...keys});
      const result = parser.safeParse(texts.map((each) => `--val=${each}`));
      if (result.ok) accepted++;
      if (result.ok) expect(type.admits(result.value.val)).to.equal(true);
      else expect(result.errors.every((error) => error instanceof ParseError)).to.equal(true);
    });
    expect(accepted).to.be.above(500);
  });

  it('any input at all gives a result or errors that are safe to print', () => {
    const parser = optwright({
      ...config(
        flag('a'),
        option('val', '[Int]', {alias: 'v', enum: ['1']}),
        option('g', 'Object'),
        option('NUM', 'Int'),
      ),
      commands: [{command: 'plain', positionals: [{name: 'day', type: 'Date'}]}],
    });
    const word = fc
      .tuple(fc.constantFrom('', '-', '--', '--no-', '-a', '-v', '--val=', '-g=', '—', '\x1b[2J'), awkwardText)
      .map((parts) => parts.join(''));
    const object = fc.dictionary(
      fc.oneof(fc.constantFrom('a', 'val', 'g', 'command', 'plain', '__proto__'), word),
      fc.anything({withBigInt: true, withNullPrototype: true, maxDepth: 2}),
    );
    const input = fc.oneof(
      fc.array(word),
      fc.array(word).map((words) => words.join(' ')),
      object,
      fc.anything(),
    );
    holds(
      3000,
      input,
      fc.oneof(fc.constant(undefined), object),
      fc.integer({min: -5, max: 90}),
      (given, layer, width) => {
        const result = parser.safeParse(given, {slice: 0, config: layer});
        if (result.ok) return void expect(Object.getPrototypeOf(result.value)).to.equal(Object.prototype);
        const printed =
          result.errors.map((error) => error.message).join('') +
          formatError(result.errors, {width}).replaceAll('\n', '');
        expect(printed).not.to.match(/\p{Cc}/u);
      },
    );
  });
});
