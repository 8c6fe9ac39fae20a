// Every type by every odd value, in each way that a value can be given. These calls also carry `type` and `text`.
import {OWN_TYPES} from './configs';
import {isBefore, rowsOf} from './versions';

const R = String.raw;

/** `true` marks those that are also tried in variables, files, defaults and positionals. */
const TYPES = {
  '0.1.0': {
    String: true,
    Int: true,
    Number: true,
    Boolean: true,
    Date: true,
    RegExp: true,
    '*': true,
    Object: true,
    '[String]': true,
    '[Int]': true,
    'Maybe Int': true,
    'Int | String': true,
    '{String: String}': true,
    Float: false,
    Null: false,
    Array: false,
    '[Number]': false,
    '[Boolean]': false,
    '[Date]': false,
    '[RegExp]': false,
    '[[Int]]': false,
    '[Object]': false,
    '(Int, Int, Int)': false,
    '(String, Maybe Int)': false,
    '{a: Int, b: Maybe String}': false,
    '{a: String, ...}': false,
    '{String: Number}': false,
    '{String: [String]}': false,
    'Maybe String': false,
    'Maybe [String]': false,
    'Boolean | String': false,
    'Boolean | Int': false,
    'Number | String': false,
    'Date | String': false,
    'RegExp | String': false,
    '[String] | String': false,
    'Object | String': false,
    '[Int | String]': false,
    Pair: false,
    Even: false,
    Host: false,
    Words: false,
  },
  '0.2.0': {
    Duration: true,
    Bytes: true,
    URL: true,
    Path: true,
    Port: false,
    BigInt: false,
    ExistingFile: false,
    '[Path]': false,
    '{String: Duration | Bytes}': false,
  },
  '0.3.0': {'Maybe Boolean': false, 'Maybe Duration': false, '[URL]': false},
};

const customTypes = {
  ...OWN_TYPES.customTypes,
  Host: {typeOf: 'String', validate: (text) => URL.canParse(text) && new URL(text).hostname},
  Words: {typeOf: 'Array', validate: () => true, cast: (given) => ({type: 'Just', value: [given]})},
};

// prettier-ignore
const TEXTS = [
  // Words
  '', ' ', 'abc', ' abc ', 'a b', 'é規則', '-', '--', '-x', 'null', 'undefined', 'NaN', 'true', 'False', 'off', 'YES', "it's",
  'a\nb', 'a\tb', 'abc\r', 'abc\n', '@a', '#a', '~', '~/a', '.keep', './a', '../a', '/tmp/', '/usr/lib/', 'a=b', 'a:b', '$A',
  'http://a.test/', 'https://u:p@a.test:8/b?c=d,e#f', 'localhost:3000', 'file:./dev.db', 'mailto:a@b.test',
  // Numbers and amounts
  '0', '1', '-0', '-1', '+5', '42', ' 7 ', '007', '00', '1.5', '1.50', '1.0', '.5', '5.', '01.5', '1e3', '1e-3', '1e21', '1e999',
  '1e-999', '12e345', '0x10', '0b11', '0o17', '1_000', 'Infinity', '-Infinity', '65536', '9007199254740991', '9007199254740992',
  '9007199254740993', '9223372036854775807', '100000000000000000000', '0.1234567890123456789', '1.2.3', '5%',
  '250ms', '1.5s', '1h30m', '1h 30m', '2d', '10MB', '2GiB', '512m', '1Mb', '0.5k',
  // Quotes and backslashes
  '""', '"a"', "'a'", '"5"', "'5'", '"true"', '"null"', '"a,b"', '"a", "b"', '"a', 'a"', '"a"b', '“a”', R`"a\"b"`, R`"a\nb"`,
  R`"\u00e9"`, R`"\d"`, R`'a\'b'`, R`"a\\"`, R`C:\new`, R`C:\a b\c`, R`"C:\new"`, R`"C:\\new"`, R`"C:\dir\"`, R`".\build"`,
  R`"..\test"`, R`"\\server\share"`, R`"Q:\nWhy?"`, R`".\n"`, R`"A:\n yes"`, R`"logs\new"`, R`["C:\temp"]`, R`{"a":"Q:\nWhy?"}`,
  R`".\test*"`, R`".\bin\tsc -p ."`,
  // Lists
  'a,b', 'a, b', 'a,', ',a', 'a,,b', ',', '1,2', '1, 2, 3', '1,2,', '1,,2', '80,443', '10,000', '10, 000', '1,000,000', '001,002',
  '255,064,000', '1,5', '1.5,2.5', 'db,5432', 'true,no', '[]', '[ ]', '[a]', '[1]', '[1,2]', '[10,000]', '(1,2)', '(1,2,3)',
  '[[1],[2,3]]', '[1],[2]', '[1', '1]', '[a,b', '[id].js', '*.{js,ts}', 'a(1,2),b', '[5]junk', '["a","b"]', '["a" "b"]', '["a","b"',
  '[1 2]', '[null]', '[“a”]', '[a", "b"]', 'a\nb\n', '/usr,/opt', '#fff,#000', '[{a:1},{a:2}]',
  // Objects
  '{}', 'a:1', 'a: 1, b: x', '{a:1}', '{a: 1,}', 'a:', ':1', 'a:1,a:2', 'a:1,b', 'a:[1,2]', 'a:{b:1}', 'a:b:c', 'a=1', 'a=1,b=x',
  'a: x=y', 'a=b: 1', '"a=b": 1', 'URL=http://a.test', 'a:http://a.test?b=c', '>=1.0: old', '<=2: a', '!=3: a', '=1: a', '==1: a',
  '~=1.0: a', 'a>=1: b', 'a=10:30', '~=home', 'a b: c d', 'a: 02134', 'a: 12e345', 'a: 1234567890123456789', 'a: /tmp/', 'a: 1s', 'a.b: 1', '1: a',
  'constructor: 1', '__proto__: 1', '{"a":1}', '{"a":"x","b":"y"}', '{"a":[1,null]}', '{"a":1e999}', '{"a":12345678901234567890}',
  '{"a": plain}', "{'a': 'x'}", '{"a":1 "b":2}', '{"a":1', '{"a" 1}', R`{\"a\":\"b\"}`, '{“a”: “b”}', `'{"a":1}'`, '{a: 1}\n',
  'a: say "hi"', 'a: “b”', 'a: 1\nb: 2',
  // Dates
  '2024-02-29', '2023-02-29', '2024-02', '2024', '2024-3-4', '2024/03/04', '2024-03-04T10:00', '2024-03-04 10:00:00',
  '2024-03-04T10:00:00.123Z', '2024-03-04T10:00+01:00', '2024-03-04T24:00Z', '2024-03-10 02:30', '2024-11-03 01:30', '#2024-03-04#',
  '12/25/2024', '25.12.2024', '03/04/2024', '1/1/2024', 'March 4, 2024', '4 Mar 2024 15:00 GMT', 'Mon, 04 Mar 2024 10:00:00 GMT',
  'Mon Mar 04 2024 10:00:00 GMT-0500 (Eastern Standard Time)', 'March 4th, 2024 3pm', '+012024-03-04T00:00:00.000Z', '0001-01-01',
  '20240304', '1709546400', '202403041000', '20240304100000', '946684800000', '1709546400000', '-1709546400000', '253402300799000',
  '1709546400000000',
  // Patterns
  '/a/', '/a/gi', '/a/x', '/a,b/', '/a/,/b/', '//', '[a-z]+', '^a$', '^ ', ' a', '(a|b)', 'a{1,2}', '+', R`\d+`, R`\p{L}+`,
  R`/\p{L}/`, R`/\p{L}/u`, R`\u{61}`, R`/a\/b/`,
];

/** As they stand in a JSON file. */
// prettier-ignore
const JSON_VALUES = [
  'null', 'true', 'false', '0', '1', '-1', '80', '1.5', '1.0', '1e3', '1e999', '9007199254740993', '100000000000000000000',
  '1709546400000', '[]', '[1]', '[1, 2, 3]', '["1"]', '["a", 1]', '[null]', '[[1]]', '[1,]', '{}', '{"a": 1}', '{"a": "1"}',
  '{"a": null}', '{"a": 1, "b": "x"}', '{"a": ["x"]}', '{"a.b": 1}', '{"a": 1, "a": 2}', '/* note */ 1',
  ...TEXTS.filter((text) => /^["[{].*\\/.test(text)),
];

const OBJECT_VALUES = [
  undefined,
  NaN,
  -0,
  2 ** 60,
  5n,
  new Date(5),
  /a/g,
  new URL('http://a.test/'),
  [undefined],
  [new Date(5)],
];

function configOf(type, more) {
  return {typeAliases: OWN_TYPES.typeAliases, customTypes, options: [{option: 'val', type}], ...more};
}

const typesOf = (version, isWanted = () => true) =>
  rowsOf(TYPES, version).flatMap(([type, isCommon]) => (isWanted(isCommon) ? [type] : []));

export function* wordCalls(version) {
  for (const type of typesOf(version)) {
    const config = configOf(type);
    for (const text of TEXTS) yield {entry: 'parse', config, input: [`--val=${text}`], type, text};
    if (isBefore(version, '0.3.0')) continue;
    // Edition 2 adds the repeats of a list or an object together.
    const ofEdition2 = configOf(type, {edition: 2});
    for (const text of TEXTS)
      yield {entry: 'parse', config: ofEdition2, input: [`--val=${text}`, `--val=${text}`], type, text};
  }
}

export function* otherTextCalls(version) {
  for (const text of TEXTS) {
    const files = {'work/app.json': {val: text}};
    const envFiles = [text, `"${text}"`].map((written) => ({'work/.env': `APP_VAL=${written}\n`}));
    for (const type of typesOf(version, (isCommon) => isCommon)) {
      const about = {input: [], type, text};
      yield {entry: 'run', config: configOf(type, {envPrefix: 'APP'}), env: {APP_VAL: text}, ...about};
      yield {entry: 'resolve', config: configOf(type, {configFile: {search: 'app.json'}}), files, ...about};
      yield {entry: 'parse', config: {options: [{option: 'val', type, default: text}]}, ...about};
      yield {entry: 'parse', config: {positionals: [{name: 'val', type}]}, ...about, input: ['--', text]};
      if (isBefore(version, '0.4.0')) continue;
      const withEnvFile = configOf(type, {envPrefix: 'APP', envFile: {search: '.env'}});
      for (const each of envFiles) yield {entry: 'resolve', config: withEnvFile, files: each, ...about};
      const withStdin = {options: [{option: 'val', type, allowStdin: type !== 'Boolean'}]};
      yield {entry: 'run', config: withStdin, ...about, input: ['--val', '-'], stdin: `${text}\n`};
    }
  }
}

export function* dataCalls(version) {
  for (const json of JSON_VALUES) {
    const files = {'work/app.json': `{"val": ${json}}`};
    for (const type of typesOf(version)) {
      const config = configOf(type, {configFile: {search: 'app.json'}});
      yield {entry: 'resolve', config, input: [], files, type, json};
    }
  }
  const parsed = JSON_VALUES.flatMap((json) => {
    try {
      return [JSON.parse(json)];
    } catch {
      return [];
    }
  });
  for (const val of [...parsed, ...OBJECT_VALUES]) {
    for (const type of typesOf(version)) {
      const about = {input: [], type, ...(typeof val === 'string' && {text: val})};
      yield {entry: 'parse', config: configOf(type), ...about, input: {val}};
      yield {entry: 'safeParse', config: configOf(type), layer: {val}, ...about};
      yield {entry: 'parse', config: configOf(type, {options: [{option: 'val', type, default: val}]}), ...about};
    }
  }
}
