// Settings that come from several places.
import {expect} from 'chai';
import fs from 'node:fs';
import path from 'node:path';
import {config, one, option} from '../support/notation';
import {resolveIn} from '../support/program';
import {folderWith} from '../support/project';
import {never, prints, typed, typedCases, warns} from '../support/typed';

const app = {
  envPrefix: 'APP',
  configFile: {search: 'app.json', user: 'app/config.json'},
  builtIns: {showConfig: true},
  ...config(
    option('port', 'Int'),
    option('theme', 'String'),
    option('db', '{host: String, port: Int, tls: Maybe Boolean}', {
      dotted: true,
      default: 'host: localhost, port: 5432',
    }),
  ),
};
const files = {
  'home/.config/app/config.json': '{"port": 1, "theme": "dark"}',
  'work/app.json': '{"port": 2, "db": {"host": "db"}}',
};

const named = {
  ...app,
  options: [...app.options, option('config', 'String')],
  configFile: {...app.configFile, option: 'config'},
};
const pool = one('{pool: {min: Int, maxSize: Int}}', {dotted: true, env: true});

describe('settings from several places', () => {
  typedCases("the user's file lies below the project's", [
    [app, typed('', {files, cwd: 'work/src'}), {port: 2, theme: 'dark'}],
    [
      app,
      typed('', {env: {XDG_CONFIG_HOME: '<root>/xdg'}, files: {...files, 'xdg/app/config.json': '{"theme": "light"}'}}),
      {theme: 'light', port: undefined},
    ],
    [
      {...one('Int'), configFile: {search: ['app.json', '~/.apprc']}},
      typed('', {cwd: 'work', files: {'home/.apprc': '{"val": 1}'}}),
      {val: 1},
    ],
    [
      {...one('Int'), configFile: {search: ['app.json', '<root>/etc/app.json']}},
      typed('', {cwd: 'work/src', files: {'etc/app.json': '{"val": 1}', 'work/app.json': '{"val": 2}'}}),
      {val: 2},
    ],

    [named, typed('--config b.json', {files: {...files, 'b.json': {port: 3}}}), {port: 3, theme: 'dark'}],
    [
      named,
      typed('', {files: {'app.json': {config: 'b.json'}}}),
      warns({}, /config in app.json names a config file, which is not read/),
    ],
    [
      {...named, commands: [{command: 'c', options: [option('config', 'String', {key: 'kind'})]}]},
      typed('--config b.json c --config release', {files: {'b.json': {port: 3}}}),
      {port: 3, kind: 'release'},
    ],
    [named, typed('--config=', {files}), {theme: undefined}],
    [named, typed('--config=~/b.json', {files: {'home/b.json': {port: 4}}}), {port: 4}],
    [{...app, argFiles: true}, typed('@~/more', {files: {'home/more': '--port 5'}}), {port: 5}],
    [app, typed('', {env: {XDG_CONFIG_HOME: 'relative'}, files}), {theme: 'dark'}],
    [app, typed('', {files: {'home/.config/app/config.json': '{'}}), prints(2, /config\.json, line 1/)],
  ]);

  typedCases('one field at a time', [
    [app, typed('--db.port 1 --db.tls'), {db: {host: 'localhost', port: 1, tls: true}}],
    [app, typed('--no-db.tls', {files, cwd: 'work', env: {APP_DB_PORT: '7'}}), {db: {host: 'db', port: 7, tls: false}}],
    [app, typed('--db.prot 1'), prints(2, /--db\.port/)],
    [one('{a: Int, b: Int}', {dotted: true}), typed('--val.a 1'), prints(2, /^error: --val\.b is required/)],

    [app, typed(['--db.port=1', '--db', 'host: a, port: 2', '--db.host=b, c']), {db: {host: 'b, c', port: 2}}],
    [
      app,
      typed('', {files: {'app.json': {'db.port': '9', db: {tls: true}}}}),
      {db: {host: 'localhost', port: 9, tls: true}},
    ],
    [app, typed('', {files: {'app.json': {'db.prot': 1}}}), prints(2, /did you mean "db\.port"/)],
    [app, typed('--db.port x'), prints(2, /--db\.port must be/, never(/missing/))],
    [pool, typed('--val.pool.max-size 2', {env: {VAL_POOL_MIN: '1'}}), {val: {pool: {min: 1, maxSize: 2}}}],
    [
      one('{String: String}', {dotted: true, repeatable: true}),
      typed('--val.com.example.team a -v b=c,d'),
      {val: {'com.example.team': 'a', b: 'c,d'}},
    ],
    [
      one('Object', {dotted: true}),
      typed('--val.constructor.prototype.bad 1'),
      {val: {constructor: {prototype: {bad: 1}}}},
    ],
    [one('Object', {dotted: true}), typed('--val.__proto__.bad 1'), prints(2, /unknown option/)],
    [one('Object', {dotted: true}), typed(`--val${'.a'.repeat(5000)} 1`), prints(2, /unknown option/)],
    [
      one('{a: Int, b: Int}', {dotted: true, validate: ({a, b}) => a < b || 'a must be less'}),
      typed('--val.a 2 --val.b 1'),
      prints(2, /a must be less/),
    ],
    [one('{a: Int, b: Int}', {repeatable: true}), typed('-v a=1'), prints(2, /val\.b is missing/)],
    [one('{a: Int, b: Int}', {repeatable: true}), typed('-v a=1 -v b=2'), {val: {a: 1, b: 2}}],
  ]);

  const range = one('{min: Int, max: Int}', {dotted: true, env: true, validate: ({max}) => max < 100 || 'too wide'});
  const server = {
    mutuallyExclusive: [['db', 'url']],
    ...config(
      option('db', '{host: String, port: Port, pin: Maybe String}', {dotted: true, default: {port: 5432}}),
      option('url', 'String'),
      option('init', 'Boolean', {overrideRequired: true}),
    ),
  };

  typedCases('the fields as a whole', [
    [server, typed(''), prints(2, /--db\.host is required/)],
    [server, typed('--url a'), {url: 'a', db: undefined}],
    [server, typed('--init --db.port 1'), {init: true, db: undefined}],
    [server, typed(['--db.host=a', '--db.pin', ' "null" ']), {db: {host: 'a', port: 5432, pin: ' "null" '}}],
    [range, typed('--val.min 1', {env: {VAL_MAX: '500'}}), prints(2, /^error: val is not valid: too wide/)],
    [
      one('{files: [ExistingFile], n: Int}', {dotted: true}),
      typed('--val.files none --val.n 1'),
      prints(2, /^error: --val\.files/),
    ],
    [range, typed('--val min=1,max=500'), prints(2, /^error: --val is not valid: too wide/)],
    [
      app,
      typed('', {files: {'app.json': '{"db": {"port": 1},\n\t"db.port": 2}'}}),
      prints(2, /"db" and "db\.port" set the same field\n +"db\.port": 2/),
    ],
    [app, typed('', {files: {'app.json': {db: {host: 'a'}, 'db.port': 2}}}), {db: {host: 'a', port: 2}}],
  ]);

  typedCases('where a value came from', [
    [
      app,
      typed('--show-config', {files, cwd: 'work', env: {APP_THEME: 'blue'}}),
      prints(0, /"port": 2.*app\.json/, /"theme": "blue".*APP_THEME/),
    ],
    [
      app,
      typed('', {files: {'app.json': '{\n  "theme": "a",\n  "port": "80a"\n}'}}),
      prints(2, /app\.json\D{1,8}3\b/, /\^/),
    ],
    [{...app, argFiles: true}, typed('@more', {files: {more: '--theme a\n\n--port x'}}), prints(2, /more\D{1,8}3\b/)],
    [app, typed('--port 80', {env: {APP_PORT: 'tcp://10.0.0.1:80'}}), warns({port: 80}, /APP_PORT/)],

    [
      app,
      typed('', {files: {'app.json': '{\n"db": {\n  "prot": 1}}'}}),
      prints(2, /line 3: .*\n +"prot": 1}}\n {4}\^{6}\n/),
    ],
    [
      app,
      typed('', {files: {'app.json': '// a\n{"theme": "a",\n "prot": 1}'}}),
      prints(2, /line 3: unknown key "prot".*\n +"prot": 1}\n {3}\^{6}\n/),
    ],
    [
      {...app, argFiles: true},
      typed('@more', {files: {more: '# a\n--theme "a\nb"\n--port 1 --prot 2\n--port 3'}}),
      prints(2, /more, line 4: .*\n {2}--port 1 --prot 2\n {11}\^{6}\n/),
    ],
    [app, typed('', {env: {APP_PORT: 'tcp://a'}}), prints(2, /APP_PORT/)],
    [
      app,
      typed('--db.port 1', {env: {APP_DB_PORT: 'tcp://a'}}),
      warns({db: {host: 'localhost', port: 1}}, /^warning: APP_DB_PORT/),
    ],
    [app, typed('--db.host a', {env: {APP_DB: 'port: x'}}), prints(2, /APP_DB/)],
    [
      one('{key: Maybe String, keyFile: String}', {dotted: true, secret: true, env: true}),
      typed('', {env: {VAL_KEY_FILE: 'k'}}),
      {val: {keyFile: 'k'}},
    ],
    [one('{host: Maybe String}', {dotted: true, default: {host: 'h'}}), typed('--val.host null'), {val: {host: null}}],
    [app, typed('--db.host a', {env: {APP_DB_PORT: 'tcp://a'}}), prints(2, /APP_DB_PORT/)],
    [one('Int', {env: 'V', validate: (n) => n > 0}), typed('-v 1', {env: {V: '0'}}), warns({val: 1}, /^warning: V /)],
    [{...one('Int', {required: true}), builtIns: {showConfig: true}}, typed('--show-config'), prints(0, /^\{\n\}\n$/)],
    [app, typed('--show-config --port x'), prints(2, /--port/)],
    [one('Int'), typed('--show-config'), prints(2, /unknown option/)],
  ]);

  typedCases('paths', [
    [one('Path'), typed('--val=~/notes'), {val: '<root>/home/notes'}],
    [one('ExistingFile'), typed('--val a.txt', {files: {'a.txt': ''}}), {val: 'a.txt'}],
    [one('ExistingFile'), typed('--val -'), {val: '-'}],
    [one('[ExistingFile | ExistingDirectory]'), typed('--val .,a', {files: {a: ''}}), {val: ['.', 'a']}],
    [one('ExistingFile | ExistingDirectory'), typed('--val none'), prints(2, /"none" does not exist/)],
    [one('ExistingFile | String'), typed('--val ~/none'), {val: '~/none'}],
    [one('ExistingFile | Int', {min: 5}), typed('--val 1'), prints(2, /at least 5/)],
    [
      {...one('ExistingFile | URL'), configFile: {search: 'app.json'}},
      typed('', {files: {'app.json': {val: 'https://a/b'}}}),
      {val: new URL('https://a/b')},
    ],
    [one('[ExistingFile]'), typed('--val a.txt,b.txt', {files: {'a.txt': ''}}), prints(2, /b\.txt/)],
    [one('ExistingDirectory'), typed('--val a.txt', {files: {'a.txt': ''}}), prints(2, /directory|folder/)],
    [
      {...one('Path'), configFile: {search: 'app.json'}},
      typed('', {cwd: 'src/deep', files: {'app.json': '{"val": "dist"}'}}),
      {val: '<root>/dist'},
    ],

    [one('ExistingFile'), typed('--val a.txt'), prints(2, /must be a file, but "a.txt" does not exist/)],
    [one('ExistingFile'), typed('--val .'), prints(2, /is a directory/)],
    [one('ExistingDirectory', {default: 'out'}), typed(''), prints(2, /the default of --val .*does not exist/)],
    [
      one('{String: [Path]}', {env: 'V'}),
      typed('', {env: {V: 'a: [~, ~b, c]'}}),
      {val: {a: ['<root>/home', '~b', 'c']}},
    ],
    [
      {...one('{a: Path, b: Path}', {dotted: true}), configFile: {search: 'app.json'}},
      typed('--val.b y', {files: {'app.json': {val: {a: 'x'}}}}),
      {val: {a: '<root>/x', b: 'y'}},
    ],
    [
      {...one('ExistingFile'), configFile: {search: 'app.json'}},
      typed('--val app.json', {files: {'app.json': {val: 'gone'}}}),
      {val: 'app.json'},
    ],
  ]);

  it('tells the source of each field', () => {
    const {sources} = resolveIn(folderWith({'app.json': {db: {host: 'db'}}}), app, ['--db.tls'], {HOME: '/nowhere'});
    expect(sources).to.deep.equal({
      db: {kind: 'input'},
      'db.host': {kind: 'config', name: 'app.json'},
      'db.port': {kind: 'default'},
      'db.tls': {kind: 'input'},
    });
  });

  it('does not pass over a file that cannot be read', () => {
    const folder = folderWith({'app.json': {port: 1}, 'a/keep': ''});
    fs.symlinkSync('app.json', path.join(folder, 'a/app.json'));
    expect(resolveIn(path.join(folder, 'a'), app).errors[0].summary).to.match(/^app.json: it cannot be read/);
  });

  it("passes over another user's file in a folder that anyone may write to", function () {
    if (process.getuid() !== 0) this.skip();
    const folder = folderWith({'app.json': {port: 1}, 'open/app.json': {port: 2}});
    const open = path.join(folder, 'open');
    const portWith = (mode, owner) => {
      fs.chmodSync(open, mode);
      fs.chownSync(path.join(open, 'app.json'), owner, owner);
      const {value, warnings} = resolveIn(open, app, [], {HOME: folder});
      return [value.port, warnings.length];
    };
    expect([portWith(0o1777, 1234), portWith(0o755, 1234), portWith(0o1777, 0)]).to.deep.equal([
      [1, 1],
      [2, 0],
      [2, 0],
    ]);
  });

  it('gives the lines of 10,000 errors in a large file', () => {
    const keys = Array.from({length: 20_000}, (_, index) => `"key${index}": "${'x'.repeat(200)}"`);
    const {errors} = resolveIn(folderWith({'app.json': `{${keys.join(',\n')}}`}), app);
    expect(errors[9999].summary).to.match(/^app.json, line 10000: unknown key "key9999"/);
  });
});
