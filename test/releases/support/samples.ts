// Odd definitions, lines and files, which seeded calls would seldom or never reach.
// Each call also carries what a correction knows it by: its `keys`, its `line` and `program`, or its `sample`.
import {isBefore} from './versions';

const R = String.raw;

const option = (name, type, more) => ({option: name, type, ...more});
const one = (type, more, config) => ({options: [option('val', type, more)], ...config});
const COMMON = [
  option('out', 'String', {alias: 'o'}),
  option('jobs', 'Int', {alias: 'j'}),
  option('all', 'Boolean', {alias: 'a'}),
  option('tags', '[String]'),
  option('color', 'String', {implicit: 'always', alias: 'c'}),
  option('exec', 'Boolean', {restPositional: true}),
  option('shell', 'String', {restPositional: true}),
];

/** Keys with a value that does not fit the option, or that a later release gave a meaning. */
// prettier-ignore
const LOOSE_KEYS = [
  {alias: '-v'}, {alias: '--value'}, {alias: ''}, {alias: ['v', 'v']}, {alias: null}, {alias: 'v w'}, {alias: 5}, {aliases: 'v'},
  {default: ''}, {default: false}, {default: null}, {default: 0}, {default: '9223372036854775807'}, {default: '007'},
  {enum: []}, {enum: [1, 2]}, {enum: ['1', '1e999']}, {enum: ['2'], default: '1'}, {implicit: true}, {implicit: '1e999'},
  {required: 'yes'}, {hidden: 1}, {description: 5}, {example: []}, {env: ''}, {env: ['OLD', 'NEW']}, {env: 1}, {deprecated: 1},
  {dependsOn: 'nothing'}, {dependsOn: []}, {count: true}, {multi: true}, {count: true, multi: true}, {boolean: true},
  {concatRepeatedArrays: true}, {mergeRepeatedObjects: true}, {complete: 'host'}, {validate: null}, {note: 'mine'},
  {min: 1}, {max: 'many'}, {min: 5, max: 0}, {repeatable: true}, {dotted: true}, {takesNext: true}, {allowDash: true}, {key: 5},
  {secret: 'no'}, {placeholder: 5}, {prompt: 5}, {configFile: 'mine.json'}, {formerly: 'old'}, {formerly: 5}, {allowStdin: true},
  {transform: 'upper'}, {allowStdin: 'lines'}, {complete: {extensions: 'all'}},
];

// prettier-ignore
const LOOSE_CONFIGS = [
  {edition: 'community'}, {edition: 2021}, {after: 'text'}, {before: 'text'}, {action: 'text'}, {renderHelp: true}, {builtIns: 'all'},
  {defaultCommand: 'none'}, {version: 1}, {name: ''}, {envPrefix: ''}, {envPrefix: 'app_'}, {allowUnknown: 'yes'}, {note: 'mine'},
  {mutuallyExclusive: [['val', 'nothing']]}, {mutuallyExclusive: []}, {defaults: {min: 1}}, {defaults: {type: 'Int'}},
  {commands: []}, {positionals: []}, {configFile: {}}, {configFile: {search: []}}, {helpStyle: {}},
  {envFile: 'mine.env'}, {renderFailure: true}, {positionals: [{name: 'file', env: 'FILE', configFile: true}]},
  {exactlyOne: [['val', 'nothing']]}, {atLeastOne: 1}, {example: 'mine'}, {profiles: ['a']}, {commands: [{command: 'a', formerly: 'a'}]},
  {typeAliases: {Int: 'Number'}}, {typeAliases: {Unused: 'Missing'}}, {customTypes: {Path: {typeOf: 'Number'}}},
];

export function* definitionCalls(version) {
  const configs = [
    ...['String', 'Int', 'Number', 'Boolean', '[Int]', 'Object'].flatMap((type) =>
      LOOSE_KEYS.map((keys) => [keys, one(type, keys)]),
    ),
    ...LOOSE_CONFIGS.map((keys) => [keys, one('Int', {}, keys)]),
    ...['Missing', 'Path', 'URL', 'Maybe Duration', 'Int|String', ' Int '].map((type) => [{type}, one(type)]),
    ...['--val', 'a b', 'a.b', 'help', '_', 'command', '端口'].map((name) => [
      {option: name},
      {options: [option(name, 'Int')]},
    ]),
  ];
  const inEditions = configs.flatMap(([keys, config]) => inEachEdition(version, config).map((each) => [keys, each]));
  for (const [keys, config] of inEditions) {
    yield {entry: 'generateHelp', config, keys};
    for (const input of [[], ['--val=1'], ['--val', '--val=2']]) {
      yield {entry: 'parse', config, input, keys};
      yield {entry: 'resolve', config, input, keys};
      yield {entry: 'resolve', config: {...config, strict: false}, input, keys};
    }
  }
}

// prettier-ignore
const LINES = [
  '--exec -- ls -l', '--exec ls -- -l', '--exec -- -- ls', '--shell sh -- -c', '--shell=sh a -- -c', '-- a -- b', 'a -- b', 'a b -- c', 'a -- -b', '--', '-- --', '--out -- a',
  '--out --all', '--out -', '--out=', '--out -5', '-o5', '-ofile', '-aj4', '-ja 4', '-oa x', '-ca', '-cnever', '-c=never', '-out x', '-all',
  '--all false', '--color never', '--no-all', '--no-all=true', '--no-out', '--all --no-all', '--tags a --tags b', '--tags=', '-5', '-.5',
  '---x', '-?', '—all', '--All', '--zzz', '-az', '-zfile', '--zzz=1 a', '-h', '-ah', '-hz', '-h=2', '-host db', '--help notes.txt', '--help out',
  'build -h src', 'build --help zzz', 'help', 'help build', 'help --version', 'zzz --help', 'build help', '--help --zzz', '--version --zzz', '--out --help', '-- --help',
  '--completion', '--completion zsh', '--completion nu', '--show-config', '--describe', '@', '@missing', '@scope/name', '-- build',
];

const PROGRAMS = {
  plain: {},
  'options first': {positionalAnywhere: false},
  'options first, two positionals': {positionalAnywhere: false, positionals: [{name: 'from'}, {name: 'to'}]},
  'options first, a list': {positionalAnywhere: false, positionals: [{name: 'files', type: '[String]'}]},
  'two positionals': {positionals: [{name: 'from'}, {name: 'to'}]},
  'no positionals': {positionals: []},
  'its own -h': {options: [option('host', 'String', {alias: 'h'})]},
  'unknown options': {allowUnknown: true},
  commands: {commands: [{command: 'build'}]},
  'args files': {argFiles: true},
};

/** The config, and the same under each edition that the release had. */
const inEachEdition = (version, config) => [config, ...(isBefore(version, '0.3.0') ? [] : [{edition: 2, ...config}])];

export function* lineCalls(version) {
  const unknown = {options: [], allowUnknown: true};
  yield {
    entry: 'stringify',
    config: unknown,
    input: {_unknown: [{name: '$a', value: 'b'}]},
    sample: 'a name that is no option',
  };
  yield {
    entry: 'stringify',
    config: one('RegExp'),
    input: {val: new RegExp(R`\p{L}`)},
    sample: 'a pattern that lacks its flag',
  };
  yield {entry: 'generateHelpForOption', config: one('Int'), input: ['maxCount'], sample: 'an unknown name'};
  for (const [program, keys] of Object.entries(PROGRAMS)) {
    for (const config of inEachEdition(version, {name: 'app', version: '1.2.3', options: COMMON, ...keys})) {
      for (const line of LINES) {
        for (const entry of ['safeParse', 'resolve', 'run'])
          yield {entry, config, input: line.split(' '), program, line};
      }
    }
  }
}

// prettier-ignore
const STRINGS = [
  '', '--out "a b"', "--out 'a b'", '--out="a b"c', "--out it's", '--out ""', '--out a"b c"', R`--out "a\"b"`, R`--out 'a\'`, R`--out a\ b`,
  R`--out "C:\dir\"`, R`--out "C:\dir\" "b"`, R`--out "C:\My In\" --tags "C:\My Out"`, R`--out "say \"hi\" now"`, R`--out "a\\"`,
  '--out a \\\n--all', '--out a\\\n--all', '--out \\', '--out a\r\n--all\r\n', '--out a\r--all', '--out\ta', '--out "a\nb"', '# note\n--all',
  '  # note\n--all', '--all # note', '--out "a\n# b"', '--out “Ann Lee”', '--out ‘a’', '\ufeff--all', '--out a\u00a0b', '--all\n\x1a',
  '--out ~/a', '--out $HOME', '@more', '@../work/more', '-- @more', '--out @more', '@~/more',
];

export function* stringCalls() {
  const config = {options: COMMON, argFiles: true};
  for (const line of STRINGS) {
    yield {entry: 'parse', config, input: line, line};
    const files = {'work/args': line, 'work/more': '--jobs 2', 'home/more': '--jobs 3', 'work/~/more': '--jobs 4'};
    yield {entry: 'resolve', config, input: ['@args'], files, line};
  }
}

const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
const SETTINGS = '{"jobs": 1}';

// prettier-ignore
const FILE_CONTENTS = [
  '', '\n', '// note', '{}', 'null', '[]', '{"jobs": 1,}', '/* a */ {"jobs": 1} // b', '{"jobs": 1}\r\n', '{"jobs": 1}\x1a', `\ufeff${SETTINGS}`,
  utf16(SETTINGS), utf16(SETTINGS).swap16(), '{"$schema": "a", "jobs": 1}', '{"j": 1}', '{"jobs": null}', '{"jobs": ""}', '{"all": "off"}',
  '{"out": "http://a.test//b"}', '{"out": "“a”"}', R`{"out": "C:\\new"}`, '{"out": "~/a"}', '{"_": ["a"]}', '{"help": true}', '{"no-all": true}',
  '{"config": "other.json"}', '{"build": {"jobs": 2}}', '{"build": null}', '{"build": {}}', '{"command": "build"}',
];

/** The value of `configFile.search`, and the files that there are. */
const SEARCHES = {
  'an absolute entry first': [
    ['<root>/etc/app.json', 'app.json'],
    {'etc/app.json': {jobs: 1}, 'work/app.json': {jobs: 2}},
  ],
  'an absolute entry last': [
    ['app.json', '<root>/etc/app.json'],
    {'etc/app.json': {jobs: 1}, 'work/app.json': {jobs: 2}},
  ],
  'an absolute entry last, and a file above': [
    ['app.json', '<root>/etc/app.json'],
    {'etc/app.json': {jobs: 1}, 'app.json': {jobs: 2}},
  ],
  'an entry at home first': [['~/app.json', 'app.json'], {'home/app.json': {jobs: 1}, 'work/app.json': {jobs: 2}}],
  'the nearer folder': [['a.json', 'b.json'], {'a.json': {jobs: 1}, 'work/b.json': {jobs: 2}}],
  'an entry in a folder': ['.config/app.json', {'.config/app.json': {jobs: 1}}],
  'above a repository': ['app.json', {'app.json': {jobs: 1}, 'work/.git/HEAD': ''}],
  'a folder of that name': ['app.json', {'app.json': {jobs: 1}, 'work/app.json/a': ''}],
  'a manifest without the key': ['package.json#app', {'package.json': {app: {jobs: 1}}, 'work/package.json': {}}],
  'a key with a dot': ['package.json#a.b', {'package.json': {'a.b': {jobs: 1}, a: {b: {jobs: 2}}}}],
  'a path of keys': ['package.json#a.b', {'package.json': {a: {b: {jobs: 2}}}}],
  "a path in another tool's part": ['package.json#app', {'package.json': R`{"other": "C:\temp", "app": {"jobs": 1}}`}],
};

// prettier-ignore
const VARIABLES = [
  {APP_JOBS: ''}, {APP_JOBS: '1\r'}, {APP_ALL: '0'}, {APP_OUT_FILE: 'a'}, {APP_HELP: '1'}, {APP_VERSION: '1'}, {APP_CONFIG: ''}, {app_jobs: '1'},
  {APP_COLOR: 'never'}, {APP_EXEC: '1'}, {APP_: '1'}, {APP_端口: '1'}, {APP_GR_E: '1'}, {APP_A_B: '1'}, {APP_LOG_LEVEL: '1'}, {APP_LOGLEVEL: '1'},
];

// prettier-ignore
const ENV_FILES = [
  'APP_OUT=# paste yours here', 'APP_OUT=#general', 'APP_OUT=#fff # white', 'APP_OUT="# a b"', 'APP_OUT=a#b', 'APP_OUT=$HOME/${A}',
  R`APP_OUT=a\$b`, R`APP_OUT="a\$b\\$c\n"`, R`APP_OUT="C:\new\"`, 'APP_OUT="a\nb="#c', 'OTHER="a\nAPP_JOBS=1\nb"', 'APP_TAGS="a","b"',
];

export function* settingsCalls() {
  const options = [...COMMON, option('config', 'String')];
  const reading = (search) => ({options, commands: [{command: 'build'}], configFile: {option: 'config', search}});
  for (const content of FILE_CONTENTS) {
    for (const input of [[], ['build'], ['--config', 'app.json']]) {
      yield {entry: 'resolve', config: reading('app.json'), input, files: {'work/app.json': content}};
    }
  }
  for (const [sample, [search, files]] of Object.entries(SEARCHES)) {
    yield {entry: 'resolve', config: reading(search), input: [], files, sample};
  }
  const named = ['端口', 'größe', 'a.b', 'logLevel'].map((name) => option(name, 'Int'));
  for (const env of VARIABLES) {
    yield {
      entry: 'resolve',
      config: {envPrefix: 'APP', options: [...options, ...named]},
      input: [],
      env,
      sample: Object.keys(env)[0],
    };
  }
  for (const sample of ENV_FILES) {
    const config = {envPrefix: 'APP', envFile: {search: '.env'}, options};
    yield {entry: 'resolve', config, input: [], files: {'work/.env': sample}, sample};
  }
  const secret = one('String', {secret: true}, {envPrefix: 'APP'});
  for (const content of ['a', 'a\n', 'a\r\n', 'a\n\n', ' a ', '', '\n']) {
    const files = {'work/secret': content};
    yield {
      entry: 'resolve',
      config: secret,
      input: [],
      env: {APP_VAL_FILE: 'secret'},
      files,
      sample: `a secret's file with ${JSON.stringify(content)}`,
    };
  }
}
