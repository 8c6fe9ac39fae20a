// Each doubt warns of some input, is silenced by another way to write it, and leaves ordinary input alone.
import {expect} from 'chai';
import {DOUBT_SENTENCES} from '../../src/wording/sentences/doubts';
import {edition2, flag, option} from '../support/notation';
import {never, prints, typed, typedCases, warns} from '../support/typed';

const one = (type, extra = {}) => ({
  ...edition2(
    option('val', type, {alias: 'v', ...extra}),
    flag('dry-run'),
    flag('cache', {default: true}),
    flag('yes'),
  ),
  envPrefix: 'APP',
  envFile: {search: '.env'},
  argFiles: true,
  positionals: [{name: 'files', type: '[String]'}],
});
const word = (text) => typed(['--val', text]);
const variable = (APP_VAL) => typed('', {env: {APP_VAL}});
const inEnvFile = (text) => typed('', {files: {'.env': `APP_VAL=${text}`}});
const secretFile = (pin) => typed('', {env: {APP_VAL_FILE: 'pin'}, files: {pin}});
const onWindows = (words, setting = {}) => typed(words, {platform: 'win32', ...setting});
const inScript = (words, env = {}) => typed(words, {env: {npm_lifecycle_event: 'clean', npm_command: 'run', ...env}});
const [TEXT, LIST, ITEMS] = [one('String'), one('[String]'), one('[String]', {repeatable: true})];
const STORED = {...TEXT, configFile: {search: 'a.json'}};
const inJson = (val) => typed('', {files: {'a.json': {val}}});
const withNpmrc = (files, env) => ({...inScript('', env), files});

/** `[config, input that warns, the warning, ...input that is quiet]`. */
const TABLE = {
  'quotes kept': [[one('Path'), variable('"/srv"'), /quotes around it/, variable('/srv')]],
  'quoted list': [[LIST, variable('"a,b"'), /one item/, variable('["a,b"]'), variable('a,b')]],
  'one item': [[ITEMS, variable('["a", "b"]'), /repeat the option/, variable('[a]')]],
  'lines as one item': [[ITEMS, variable('a\nb'), /repeat the option/, word('a\nb')]],
  'lines without commas': [
    [LIST, variable('a\nb'), /put commas/, variable('a,\nb')],
    [one('[String]', {allowStdin: true}), typed('-v -', {stdin: 'a\nb\n'}), /commas/, typed('-v -', {stdin: 'a,b\n'})],
  ],
  'control in path': [[one('Path'), word('a\tb'), /control character/, word('a\\tb')]],
  'relative file url': [[one('URL'), word('file:a'), /means file:\/\/\/a/, word('file:///a')]],
  'path as pattern': [
    [
      one('RegExp'),
      word('/assets/img'),
      /pattern assets with the flags img; for a path write \[\/\]assets\/img, or for flags \/\(\?:assets\)\/img/,
      ...[
        '[/]assets/img',
        '/(?:assets)/img',
        '/^err(or)?/gi',
        '/todo/i',
        '/todo/gmi',
        '/todo/si',
        '/assets/',
        'a/img',
      ].map(word),
    ],
    [one('[RegExp]'), word('/a/i,/src/lib/s'), /src\/lib with the flags s/, word('/a/i,/b/g')],
    [one('RegExp', {secret: true}), word('/Zq8x/img'), /^[^Z]*flags[^Z]*$/, word('/Zq8x/i')],
  ],
  'space around secret': [
    [one('String', {secret: true}), secretFile('Zq8x \n\n'), /^warning: APP_VAL_FILE[^Z]*$/, secretFile('a\nb c\r\n')],
    [one('String', {secret: true, allowStdin: true}), typed('-v -', {stdin: 'a \n'}), /space/, variable('a ')],
  ],
  'empty secret': [
    [one('String', {secret: true, required: true}), word(''), /--val is empty/, word('a')],
    [
      {...one('String', {secret: true, required: true}), configFile: {search: 'a.json'}},
      typed('--val='),
      /empty/,
      inJson(''),
    ],
  ],
  'escapes in path': [
    [
      STORED,
      inJson('Q:\nWhat is 2*3'),
      /read as escapes/,
      inJson('Q:\nWhy?'),
      inJson('Q:\\n*'),
      typed('', {files: {'a.json': String.raw`{"val": "Q:\u000aWhat is 2*3"}`}}),
    ],
  ],
  'unexpanded reference': [
    [
      TEXT,
      inEnvFile('"${NAME}.test"'),
      /APP_VAL in \.env has a \$\{/,
      inEnvFile("'${NAME}'"),
      inEnvFile('a$b\nB=${A}'),
    ],
  ],
  'hash in value': [[TEXT, inEnvFile('a#b'), /part of the value/, inEnvFile('"a#b"'), inEnvFile('a #b')]],
  'spaces for commas': [
    [
      LIST,
      onWindows(['--val', 'lint test']),
      /"lint test" is read as one item.*write --val="lint,test"/,
      ...['[a b]', 'a b,c', 'a'].map((text) => onWindows(['--val', text])),
      word('good first issue'),
    ],
    [one('{String: String}'), onWindows(['-v', 'a=1 b=2']), /a=1,b=2/, onWindows(['-v', 'a=one two'])],
    [one('[Path]'), onWindows(['-v', 'a b']), /a,b/, onWindows(['-v', 'my notes'], {files: {'my notes': ''}})],
  ],
  'escaped closing quote': [
    [one('Path'), onWindows(['-v', 'My Dir" --dry-run']), /backslash/, onWindows(['-v', 'My Dir\\'])],
    [TEXT, onWindows(['-v', 'C:\\My Dir"']), /backslash/, onWindows(['-v', 'a 5" disk']), onWindows(['-v', 'a "b"'])],
  ],
  'single quotes': [
    [TEXT, onWindows(['-v', "'dist'"]), /single quotes/, onWindows(['-v', "it's"]), word("'dist'")],
    [TEXT, onWindows("-v 'My Dir'"), /single quotes/, onWindows('@a', {files: {a: `-v "'dist'"`}})],
  ],
  'drive as key': [
    [
      one('{String: String}', {repeatable: true}),
      onWindows(['-v', 'C:\\proj=/app']),
      /write -v="'C:\\proj'=\/app"/,
      ...["'C:\\proj'=/app", 'app=C:\\proj'].map((text) => onWindows(['-v', text])),
    ],
  ],
  'split word': [
    [
      TEXT,
      onWindows('-v=report .txt'),
      /write -v="report\.txt"/,
      ...['-v=dist .', '-v=dist ./a', '-v report .txt', '--val=report .txt'].map((line) => onWindows(line)),
      onWindows('-v=a .gitignore', {files: {'.gitignore': ''}}),
    ],
    [TEXT, onWindows('-v=C: \\a'), /write -v="C:\\a"/, onWindows('-v=C: a')],
    [one('String', {secret: true}), onWindows('-v=Zq8x .Zq8y'), /^[^Z]*split[^Z]*$/, onWindows(['-v=Zq8x.Zq8y'])],
  ],
  'option after dashes': [
    [
      TEXT,
      inScript('-- dist --dry-run'),
      /--dry-run is read as an argument/,
      ...['--dry-run dist', '-- ./--dry-run', '-- --other'].map((line) => inScript(line)),
      inScript('-- --dry-run', {npm_config_user_agent: 'npm/11.0.0'}),
      typed('-- --dry-run'),
    ],
  ],
  'kept by npm': [
    [
      TEXT,
      inScript('dist', {npm_config_dry_run: 'true'}),
      /--dry-run was taken by npm.* -- --dry-run/,
      inScript('--dry-run', {npm_config_dry_run: 'true'}),
      inScript('', {npm_config_dry_run: '', npm_config_cache: '/a/.npm'}),
      inScript('', {npm_config_yes: 'true', npm_command: 'exec'}),
    ],
    [
      TEXT,
      withNpmrc({'.npmrc': '# val = 1\nvalue = 2'}, {npm_config_val: 'a b'}),
      / -- --val='a b'/,
      inScript('', {npm_config_yes: 'true'}),
      withNpmrc({'.npmrc': 'a=1\r\n val = 30\r\n'}, {npm_config_val: '30'}),
      withNpmrc({'home/.npmrc': 'dry-run=true'}, {npm_config_dry_run: 'true'}),
      {...withNpmrc({'.npmrc': 'val=1'}, {npm_config_val: '1', npm_config_local_prefix: '<root>'}), cwd: 'below'},
    ],
    [one('Port'), inScript('80', {npm_config_val: 'true'}), / -- --val\n/, inScript('')],
    [one('String', {secret: true}), inScript('', {npm_config_val: 'Zq8x'}), /^[^Z]*--val='\*{8}'\n/, inScript('')],
    [one('Boolean', {default: true}), inScript('', {npm_config_val: ''}), /-- --no-val/, inScript('')],
  ],
};

describe('the table of doubts', () => {
  it('has each row tested here', () => expect(Object.keys(TABLE)).to.have.members(Object.keys(DOUBT_SENTENCES)));

  for (const [kind, rows] of Object.entries(TABLE)) {
    const casesOf = ([config, loud, warning, ...quiet]) => [
      [config, loud, warns({}, /^warning: [^\n]*\n$/, warning)],
      ...quiet.map((input) => [config, input, {}]),
    ];
    typedCases(kind, rows.flatMap(casesOf));
  }

  const inArgsFile = (a) => typed('@a', {files: {a}});
  typedCases('a comment after words', [
    [one('Int'), inArgsFile('\n-v 81 # was 80'), warns({files: ['#', 'was', '80']}, /a, line 2: the # and the words/)],
    [TEXT, inArgsFile('# why\n-v #fff "#" #12'), {val: '#fff', files: ['#', '#12']}],
  ]);

  const earlier = (type) => ({...one(type), edition: undefined});
  typedCases('the readings stay, and without an edition there is no new warning', [
    [one('RegExp'), word('/assets/img'), warns({val: /assets/gim})],
    [one('RegExp'), word('[/]assets/img'), {val: /[/]assets\/img/}],
    [STORED, inJson('Q:\nWhat is 2*3'), warns({val: 'Q:\nWhat is 2*3'})],
    [STORED, inJson('A:\nwait ...'), warns({val: 'A:\nwait ...'})],
    [STORED, inJson('C:\new'), prints(2, /single backslashes/)],
    [one('String', {secret: true}), word(''), {val: ''}],
    [{...one('String', {secret: true, required: true}), edition: undefined}, word(''), {val: ''}],
    [earlier('RegExp'), word('/assets/img'), {val: /assets/gim}],
    [earlier('[String]'), onWindows(['-v', 'a b']), {val: ['a b']}],
    [earlier('String'), inScript('-- --dry-run'), {files: ['--dry-run']}],
    [earlier('String'), inArgsFile('a # b'), {files: ['a', '#', 'b']}],
    [ITEMS, onWindows(['-v', 'Age: 1']), {val: ['Age: 1']}],
  ]);

  const script = '-encodedCommand YQA6ADEA -inputFormat xml -outputFormat text';
  typedCases('hints for what is refused', [
    [earlier('[Int]'), word('80 443'), prints(2, /hint: .* write --val=80,443/)],
    [one('[Int]'), onWindows(['--val', '80 443']), prints(2, /hint: .* write --val="80,443"/, never(/warning/))],
    [one('[Int]'), variable('80 443'), prints(2, /hint: .* write 80,443/)],
    [one('[Int]'), word('10 000'), prints(2, never(/commas/))],
    [one('[String]', {enum: ['a', 'b']}), word('a b'), prints(2, /write --val=a,b/)],
    [one('{age: Duration, size: Bytes}'), word('age=90s size=2GiB'), prints(2, /age=90s,size=2GiB/, never(/unit/))],
    [one('[Int]', {secret: true}), word('4711 815'), prints(2, /commas/, never(/4711|815/))],
    [one('[Int]'), word('[1 2]'), prints(2, /write --val='\[1,2\]'/)],
    [one('Path'), onWindows('-v= .\\a'), prints(2, /write -v="\.\\a"/)],
    [one('Object'), onWindows(['-v', `'{"a":1}'`]), prints(2, /leave them off/, never(/warning/))],
    [one('Port'), typed('--val:80'), prints(2, /write --val=80/)],
    [one('Object'), typed(`--val ${script}`), prints(2, /PowerShell took the braces/, never(/error[^]*error/))],
    [edition2(flag('dry-run')), inScript('-- --dry-run'), prints(2, /leave the -- out/, never(/warning/))],
  ]);
});
