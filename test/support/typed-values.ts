// Random type strings, each with a generator of its values and a check that does not use the code under test.
import fc from 'fast-check';

export const awkwardText = fc.oneof(
  fc.string({unit: fc.constantFrom(...'[]{}(),:"\'\\/# -=@\n.1agé'), maxLength: 8}),
  fc.string({unit: 'binary', maxLength: 4}),
  fc.constantFrom(
    '',
    'null',
    'undefined',
    'true',
    'off',
    '12',
    '-1',
    '--',
    '--val',
    '/a/',
    '#2011-11-11#',
    '2011-11-11',
    'plain',
    '007',
    '1s',
    'C:\new',
    'C:\\new',
    '["a" 1',
  ),
);

const key = awkwardText.filter((text) => text !== '__proto__');
const dictionaryOf = (values) => fc.dictionary(key, values, {maxKeys: 3, noNullPrototype: true});
const date = fc.date({noInvalidDate: true});
const regExp = fc.constantFrom(/a/, /[a-z]+/gi, /a,b/, /[/,\]]/, /(x|y){1,2}/su, /"/, /\//, /a: b/, /}/, / /);
const untyped = fc.letrec((tie) => ({
  value: fc.oneof(
    {maxDepth: 2},
    awkwardText,
    fc.double(),
    fc.boolean(),
    fc.constant(null),
    date,
    regExp,
    fc.array(tie('value'), {maxLength: 3}),
    dictionaryOf(tie('value')),
  ),
})).value;

const isFields = (value) => Object.prototype.toString.call(value) === '[object Object]';
const named = (text, values, admits) => ({text, values, admits});
const string = named('String', awkwardText, (value) => typeof value === 'string');
const int = named('Int', fc.oneof(fc.integer(), fc.constantFrom(0, -0, 2 ** 60, 1e300)), Number.isInteger);
const isCount = (most) => (value) => Number.isInteger(value) && value >= 0 && value <= most;
const multiples = (...units) => fc.tuple(fc.nat(5000), fc.constantFrom(...units)).map(([count, unit]) => count * unit);
const path = awkwardText.filter((text) => text && !text.includes('\0'));
const amounts = [
  named('Duration', multiples(0.25, 1, 1000, 86_400_000), (value) => typeof value === 'number' && value >= 0),
  named('Bytes', fc.oneof(multiples(1, 1000, 2 ** 40), fc.maxSafeNat()), isCount(Number.MAX_SAFE_INTEGER)),
  named('Port', fc.nat(65535), isCount(65535)),
  named('BigInt', fc.bigInt(), (value) => typeof value === 'bigint'),
];
const url = fc.constantFrom(
  'http://a',
  'https://u:p@[::1]:8/a,b?c=[d]#e',
  'mailto:a@b.c',
  "file:///it's",
  'data:,"a b"',
);
const scalars = [
  string,
  int,
  named('Number', fc.double({noNaN: true}), (value) => typeof value === 'number' && !Number.isNaN(value)),
  named('Boolean', fc.boolean(), (value) => typeof value === 'boolean'),
  named('Date', date, (value) => value instanceof Date && !Number.isNaN(+value)),
  named('RegExp', regExp, (value) => value instanceof RegExp),
  named('*', untyped, () => true),
  named('Object', dictionaryOf(untyped), isFields),
  named('Array', fc.array(untyped, {maxLength: 3}), Array.isArray),
  ...amounts,
  named(
    'URL',
    url.map((text) => new URL(text)),
    (value) => value instanceof URL,
  ),
  ...['Path', 'ExistingFile', 'ExistingDirectory'].map((name) =>
    named(name, path, (value) => typeof value === 'string' && value !== ''),
  ),
];

export const listOf = (item) =>
  named(
    `[${item.text}]`,
    fc.array(item.values, {maxLength: 3}),
    (value) => Array.isArray(value) && value.every(item.admits),
  );
const either = (one, other) =>
  named(
    `${one.text} | ${other.text}`,
    fc.oneof(one.values, other.values),
    (value) => one.admits(value) || other.admits(value),
  );
export const maybe = (inner) =>
  named(
    `Maybe ${inner.text}`,
    fc.oneof(fc.constant(null), inner.values),
    (value) => value == null || inner.admits(value),
  );

export const {type: anyType} = fc.letrec((tie) => ({
  single: fc.oneof(
    {maxDepth: 3},
    {arbitrary: fc.constantFrom(...scalars), weight: 3},
    tie('type').map(listOf),
    fc
      .tuple(tie('type'), tie('type'))
      .map(([one, other]) =>
        named(
          `(${one.text}, ${other.text})`,
          fc.tuple(one.values, other.values),
          (value) => Array.isArray(value) && value.length <= 2 && one.admits(value[0]) && other.admits(value[1]),
        ),
      ),
    fc
      .tuple(tie('type'), tie('type'))
      .map(([one, other]) =>
        named(
          `{a: ${one.text}, g: ${other.text}}`,
          fc.record({a: one.values, g: other.values}, {noNullPrototype: true}),
          (value) =>
            isFields(value) &&
            Object.keys(value).every((each) => each === 'a' || each === 'g') &&
            one.admits(value.a) &&
            other.admits(value.g),
        ),
      ),
    tie('type').map((field) =>
      named(
        `{String: ${field.text}}`,
        dictionaryOf(field.values),
        (value) => isFields(value) && Object.values(value).every(field.admits),
      ),
    ),
  ),
  type: fc.oneof(
    {arbitrary: tie('single'), weight: 4},
    tie('single').map(maybe),
    // In other unions an earlier alternative can take every spelling of a later one's value.
    fc
      .constantFrom(...scalars.slice(0, 6), ...amounts, listOf(int), listOf(string))
      .chain((one) => fc.constantFrom(either(one, string), either(string, listOf(one)))),
  ),
}));
