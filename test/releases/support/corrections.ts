// Every way in which today's code may differ from a release. Each is a step of docs/reference/upgrading.md, under the version that
// made it, and holds only for the releases before that one. A step has one or more cases. A case names the calls that it is
// for, and says what they must give today, so that it explains nothing else.
import {isDeepStrictEqual} from 'node:util';
import {isBefore} from './versions';

const R = String.raw;

const isRefused = ({now}) => 'refused' in now;
const isDefinitionError = ({now}) => now.refused === 'DefinitionError';
const gives =
  (value) =>
  ({now}) =>
    isDeepStrictEqual(now.value, {...value, _: value._ ?? []});
const either =
  (...checks) =>
  (comparison) =>
    checks.some((check) => check(comparison));

/** The keys and values at every depth. */
function partsOf(value) {
  if (Array.isArray(value)) return value.flatMap(partsOf);
  return value?.constructor === Object ? Object.entries(value).flatMap(partsOf) : [value];
}

const holds =
  (part) =>
  ({now}) =>
    partsOf(now.value?.val).some((each) => isDeepStrictEqual(each, part));

// Each of these makes a case, for the calls that carry one of the names.
const casesBy = (key) => (names, check) =>
  names.map((name) => ({
    name: `${key} ${JSON.stringify(name)}`,
    explains: (comparison) => isDeepStrictEqual(comparison.call[key], name) && check(comparison, name),
  }));
const texts = casesBy('text');
const json = casesBy('json');
const keys = casesBy('keys');
const lines = casesBy('line');
const samples = casesBy('sample');

const ofType = (pattern, check) => (comparison, name) => pattern.test(comparison.call.type) && check(comparison, name);
const inProgram = (programs, check) => (comparison) => programs.includes(comparison.call.program) && check(comparison);

/** Of a type that allows text, the digits stay as they were typed. Any other refuses them. */
function keepsDigits(comparison, text) {
  const [digits] = /\d[\de.-]*/.exec(text);
  return /\*|Array|Object|\| String/.test(comparison.call.type) ? holds(digits)(comparison) : isRefused(comparison);
}

const hasPattern = (source, flags) => (comparison) => holds(new RegExp(source, flags))(comparison);
const isNoDate = ofType(/Date/, (comparison, text) =>
  /String/.test(comparison.call.type) ? holds(text)(comparison) : isRefused(comparison),
);
const isDate = (iso) => ofType(/^Date \| String$/, (comparison) => holds(new Date(iso))(comparison));

function keepsBackslashes(comparison, text) {
  const path = text.replace(/^\[?"|"\]?$/g, '');
  return either(holds(path), (each) => /RegExp/.test(each.call.type) && hasPattern(path)(each))(comparison);
}

/** Where `stringify` writes other words, for a value with this text in it. */
const writes = (parts, check) =>
  parts.map((part) => ({
    name: `stringify of ${JSON.stringify(part)}`,
    explains: ({call, before, now}) =>
      call.entry === 'stringify' && partsOf(call.input).includes(part) && now.words && check(before.words, now.words),
  }));

/** The second has the first letter of an item as `\u0043`, which keeps it from being taken for a Windows path. */
const differByEscape = (plain, escaped) =>
  plain.join() === escaped.join().replace(/(?<=")\\u00(\w\w)/, (_, code) => String.fromCharCode(parseInt(code, 16)));

const differByDashes = (shorter, longer) =>
  longer.some((word, index) => word === '--' && isDeepStrictEqual(longer.toSpliced(index, 1), shorter));

const hasRestPositional = (level) =>
  level.options?.some(({restPositional}) => restPositional) || level.commands?.some(hasRestPositional);

const WINDOWS_PATHS = [R`"C:\new"`, R`".\build"`, R`"..\test"`, R`["C:\temp"]`];
const PATTERNS_AND_COMMANDS = [R`".\test*"`, R`".\bin\tsc -p ."`];
const TAKING_NO_WORDS = ['no positionals', 'commands'];

export const CORRECTIONS = {
  '0.2.0': {
    'Words after the options keep their `--`': lines(
      ['--exec ls -- -l', '--shell=sh a -- -c', 'a -- b', 'a b -- c', 'a -- -b'],
      ({before, now}) => now.value && differByDashes(before.value._, now.value._),
    ),
    'A mistake beside `--help` is an error': [
      ...lines(
        ['-hz', '-host db'],
        either(
          isRefused,
          inProgram(['unknown options'], ({now}) => now.value?._unknown.length > 0),
        ),
      ),
      ...lines(['-h=2'], isRefused),
      ...lines(['--help notes.txt', 'zzz --help'], inProgram(TAKING_NO_WORDS, isRefused)),
      ...lines(['build -h src', 'build --help zzz'], inProgram(['no positionals'], isRefused)),
    ],
    '`help` is a command': lines(
      ['help --version'],
      inProgram(['commands'], ({now}) => now.requested === 'help'),
    ),
    'A key ends at `=` too': [
      ...texts(['URL=http://a.test'], holds('http://a.test')),
      ...texts(['a=b: 1'], either(holds('b: 1'), ofType(/Number/, isRefused))),
      ...texts(['a=10:30'], either(holds('10:30'), ofType(/Number/, isRefused))),
    ],
    'No digit is lost': [
      ...texts(['1e999', '1e-999', '12e345', '9007199254740993', '9223372036854775807'], keepsDigits),
      ...texts(['a: 12e345', 'a: 1234567890123456789', '{"a":1e999}', '{"a":12345678901234567890}'], keepsDigits),
      ...json(['9007199254740993'], keepsDigits),
      ...texts(['007', '00', '01.5', '001,002', 'a: 02134'], ofType(/^(\*|Array|Object)$/, keepsDigits)),
      ...texts(['[10,000]'], ofType(/^\*$/, holds('000'))),
      ...texts(['10, 000'], ofType(/^Array$/, holds('000'))),
      ...texts(['2024-03-04T10:00'], ofType(/^Object$/, holds('00'))),
    ],
    'A list of numbers refuses `10,000`': texts(
      ['10,000', '[10,000]', '1,000,000', '255,064,000'],
      ofType(/^(\[|\*|Array)/, isRefused),
    ),
    'Damaged JSON is refused': [
      ...texts(
        ['["a" "b"]', '["a","b"', '[“a”]', '{"a":1 "b":2}', '{"a":1', '{"a" 1}', R`{\"a\":\"b\"}`, '{“a”: “b”}'],
        ofType(/[[({*]|Array|Object/, isRefused),
      ),
      ...texts(['[1 2]'], ofType(/^(\*|Array)$/, isRefused)),
    ],
    'A Windows path keeps its backslashes': [
      ...texts([...WINDOWS_PATHS, R`"\\server\share"`], keepsBackslashes),
      ...json(WINDOWS_PATHS, ({now}) => now.refused === 'CONFIG_FILE'),
      ...writes(['C:\new', '.\build', '..\test', 'C:\temp'], differByEscape),
      ...lines([R`--out "C:\dir\" "b"`], gives({out: 'C:\\dir\\', _: ['b']})),
      ...lines([R`--out "C:\My In\" --tags "C:\My Out"`], gives({out: 'C:\\My In\\', tags: [R`C:\My Out`]})),
    ],
    'A date is never made up': [
      ...texts(['2024-03-10 02:30', '202403041000', '20240304100000', '1709546400000000'], isNoDate),
      ...texts(['25.12.2024'], isDate('2024-12-25T00:00')),
      ...texts(['March 4th, 2024 3pm'], isDate('2024-03-04T15:00')),
    ],
    'A pattern is taken as it is typed': [
      ...texts([' abc ', 'abc\r', 'abc\n', ' 7 ', 'a\nb\n', '{a: 1}\n', '^ ', ' a', '.\n'], (comparison, text) =>
        hasPattern(text)(comparison),
      ),
      ...json([R`".\n"`], hasPattern('.\n')),
      ...texts([R`\p{L}+`, R`/\p{L}/`, R`\u{61}`], (comparison, text) =>
        hasPattern(text.replaceAll('/', ''), 'u')(comparison),
      ),
      ...samples(['a pattern that lacks its flag'], isRefused),
    ],
    'A variable loses its carriage return': texts(
      ['abc\r'],
      (comparison) => comparison.call.env && holds('abc')(comparison),
    ),
    'Args files know `\\` and `~`': [
      ...lines(
        ['--out a \\\n--all'],
        (comparison) => comparison.call.files && gives({out: 'a', all: true})(comparison),
      ),
      ...lines(['--out \\'], ({call, now}) => call.files && now.refused === 'MISSING_VALUE'),
      ...lines(['@~/more'], gives({jobs: 3})),
    ],
    'The search finds the nearer settings': samples(
      ['an absolute entry last, and a file above', 'a path of keys'],
      gives({jobs: 2}),
    ),
    'Keys that were ignored have a meaning': [
      ...keys([{min: 1}, {defaults: {min: 1}}, {repeatable: true}, {dotted: true}], ({before, now}) =>
        now.help?.startsWith(before.help),
      ),
      ...keys([{key: 5}, {defaultCommand: 'none'}], isDefinitionError),
      ...keys(
        [{max: 'many'}, {min: 5, max: 0}],
        (comparison) => /Int|Number/.test(comparison.call.config.options[0].type) && isDefinitionError(comparison),
      ),
    ],
    '`strict` refuses a name that cannot be typed': keys([{option: '--val'}, {option: 'a b'}], isRefusedByStrict),
    '`stringify` throws for an unknown name that is no option': samples(['a name that is no option'], isRefused),
    "The help for one option is optionator's": [
      ...samples(['an unknown name'], ({now}) => now.help?.includes('--max-count')),
      {
        name: 'an option with restPositional',
        explains: ({call, before, now}) =>
          call.entry === 'generateHelpForOption' &&
          hasRestPositional(call.config) &&
          withoutRestNote(now.help) === withoutRestNote(before.help),
      },
    ],
  },
  '0.3.0': {
    'A `--` right after `restPositional` is dropped': [
      ...lines(['--exec -- ls -l', '--exec -- -- ls', '--shell sh -- -c'], ({before, now}) =>
        isDeepStrictEqual(now.value?._, before.value._.slice(1)),
      ),
      {
        name: 'stringify with restPositional',
        explains: ({call, before, now}) =>
          now.words && hasRestPositional(call.config) && differByDashes(before.words, now.words),
      },
    ],
    'Text that only starts like a Windows path is JSON': [
      ...texts([R`"Q:\nWhy?"`, R`".\n"`, R`"A:\n yes"`, R`{"a":"Q:\nWhy?"}`], (comparison, text) =>
        holds(partsOf(JSON.parse(text)).at(-1))(comparison),
      ),
      ...writes(['Q:\nWhy?', '.\n', 'A:\n yes'], (before, now) => differByEscape(now, before)),
    ],
    'A key may hold a comparison': texts(
      ['>=1.0: old', '<=2: a', '!=3: a', '==1: a', '=1: a', '~=1.0: a', 'a>=1: b'],
      (comparison, text) => holds(text.split(':')[0])(comparison),
    ),
    'Milliseconds reach the year 9999': texts(['253402300799000'], isDate('9999-12-31T23:59:59Z')),
    'An absolute entry that is listed first is tried first': samples(['an absolute entry first'], gives({jobs: 1})),
    'A name in another script has its own variable': [
      ...samples(['APP_'], gives({})),
      ...samples(['APP_端口'], gives({端口: 1})),
    ],
    "A secret's empty file is unset": samples([`a secret's file with ""`, R`a secret's file with "\n"`], gives({})),
    '`strict` refuses a value of the wrong kind': keys(
      [
        {alias: 5},
        {env: 1},
        {complete: {extensions: 'all'}},
        {allowUnknown: 'yes'},
        {before: 'text'},
        {action: 'text'},
      ],
      isRefusedByStrict,
    ),
    'New keys have a meaning': [
      ...keys([{edition: 2021}], isDefinitionError),
      ...keys([{env: ['OLD', 'NEW']}], ({now}) => now.help?.includes('OLD or NEW')),
    ],
  },
  '0.4.0': {
    'A Windows path may be a pattern or a command': [
      ...texts(PATTERNS_AND_COMMANDS, keepsBackslashes),
      ...writes(['.\test*', '.\bin\tsc -p .'], differByEscape),
    ],
    'New keys have a meaning': keys([{positionals: [{name: 'file', env: 'FILE', configFile: true}]}], ({now}) =>
      now.help?.includes('env: FILE'),
    ),
  },
  '0.5.0': {
    'A value that starts with `#` and has a space is a comment': samples(['APP_OUT=# paste yours here'], gives({})),
    'New keys have a meaning': keys(
      [{exactlyOne: [['val', 'nothing']]}, {atLeastOne: 1}, {profiles: ['a']}],
      (comparison) => comparison.call.config.edition === 2 && isDefinitionError(comparison),
    ),
  },
};

function isRefusedByStrict(comparison) {
  const {entry, config} = comparison.call;
  return entry === 'resolve' && config.strict !== false && isDefinitionError(comparison);
}

/** With the note go its label, and the line under the title, which only an option with some details has. */
function withoutRestNote(help) {
  const note = /Everything\s+after\s+this\s+option[^]*?like\s+an\s+option\./;
  return help?.replace(note, '').replace(/description:|^=+$|[\s.]/gm, '');
}

export const CASES = Object.entries(CORRECTIONS).flatMap(([since, steps]) =>
  Object.entries(steps).flatMap(([step, cases]) => cases.map((each) => ({...each, since, step}))),
);

/** The case that explains a difference from a release, if there is one. */
export const correctionOf = (version, comparison) =>
  CASES.find(({since, explains}) => isBefore(version, since) && explains(comparison));
