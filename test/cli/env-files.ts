import {expect} from 'chai';
import fc from 'fast-check';
import {execFileSync} from 'node:child_process';
import path from 'node:path';
import {parseEnv} from 'node:util';
import {mainWith} from '../support/main';
import {edition2, flag, option} from '../support/notation';
import {resolveIn, runWith} from '../support/program';
import {addFiles, folderWith} from '../support/project';
import {holds} from '../support/property';
import {never, prints, typed, typedCases, warns} from '../support/typed';

const S = 'Zq8xWv3Kp7Lm';
const hidden = never(/Zq8x/);
const app = {
  ...edition2(
    option('port', 'Port'),
    option('host', 'String', {env: ['APP_HOST', 'HOST']}),
    option('tags', '[String]'),
    option('pin', 'String', {secret: true}),
    option('env', 'ExistingFile'),
    option('config', 'Path'),
    flag('yes', {configFile: false}),
  ),
  envPrefix: 'APP',
  envFile: {option: 'env', search: ['.env.local', '.env']},
  configFile: {option: 'config', search: 'app.json'},
  builtIns: {showConfig: true},
};
const withEnv = (text, words = '', more = {}) => [app, typed(words, {...more, files: {'.env': text, ...more.files}})];
const host = (written, value) => [...withEnv(`APP_HOST=${written}\nAPP_PORT=81`), {host: value, port: 81}];

describe('env files', () => {
  typedCases('what is written there', [
    [...withEnv('\uFEFF# note\r\nexport APP_PORT=81 # why\r\nOTHER=1\r\nAPP_HOST="a b"\r\n'), {port: 81, host: 'a b'}],
    [...withEnv(Buffer.from('\uFEFFAPP_PORT = 81\r\n', 'utf16le')), {port: 81}],
    [...withEnv('APP_PORT=80\nAPP_PORT=81\nPASSED_ON\n__proto__=1'), {port: 81}],
    [...withEnv('APP_TAGS="a,b"'), {tags: ['a', 'b']}],
    [...withEnv('APP_TAGS="a","b"'), {tags: ['a', 'b']}],
    host('', undefined),
    host(' # none', undefined),
    host('a=b', 'a=b'),
    host('#fff', '#fff'),
    host('"a\nb="#c', 'a\nb='),
    host('#fff # white', '#fff'),
    host('# paste yours here', undefined),
    host('#the server to use', undefined),
    host('"# a b"', '# a b'),
    host(String.raw`"a\$b \\$c"`, 'a\\$b \\$c'),
    host('https://a.test/#/b', 'https://a.test/#/b'),
    host("it's", "it's"),
    host('"a # b" # c', 'a # b'),
    host('"one\ntwo"', 'one\ntwo'),
    host(String.raw`"a\nb \"c\" \\n \d"`, 'a\nb "c" \\n \\d'),
    host(String.raw`'a\nb'`, 'a\\nb'),
    host(String.raw`"C:\new\"`, 'C:\\new\\'),
    host("'${NAME}'", '${NAME}'),
    host('`a "b"`', 'a "b"'),
  ]);

  const latin1 = (text) => Buffer.from(text, 'latin1');
  const LOCKED = latin1('\0GITCRYPT\0\xd8\x01\xd8\x02\x91');
  typedCases("other programs' lines", [
    [...withEnv("OTHER='x9k\nAPP_PORT=81\nLAST='a'"), {port: 81}],
    [...withEnv('OTHER="out\\"\nAPP_PORT=81'), {port: 81}],
    [...withEnv('OTHER="open\nAPP_PORT=81\nCOLOR="#fff"'), {port: 81}],
    [...withEnv('KEY="a\nAPP_PORT=80\nYQ=="\nAPP_HOST=a'), {port: undefined, host: 'a'}],
    [...withEnv(latin1('# caf\xe9\nOTHER=\xe9\nAPP_PORT=81 # caf\xe9')), {port: 81}],
    [...withEnv(latin1('# caf\xe9\nAPP_HOST=caf\xe9'), '--host a'), prints(2, /\.env, line 2: it is not valid UTF-8/)],
    [...withEnv('APP_PIN_FILE="a'), prints(2, /\.env, line 1: the quote is never closed/)],
    [...withEnv(LOCKED, '--port 1'), warns({port: 1}, /^warning: \.env: not read, as it is no text[^\n]*\n$/)],
    [...withEnv(LOCKED, '--env .env'), prints(2, /\.env.*not valid/)],
    [
      ...withEnv(Buffer.concat([Buffer.from('OTHER=1\n'), Buffer.from('APP_PORT=81', 'utf16le')])),
      prints(2, /zero bytes/),
    ],
  ]);

  const upwards = {...app, options: [...app.options, option('out', 'Path')], envFile: {...app.envFile, stopAt: '.git'}};
  const below = (files, words = '') => [upwards, typed(words, {files, cwd: 'a/b'})];
  typedCases('stopAt', [
    [...below({'.git/HEAD': '', '.env': 'APP_PORT=81\nAPP_OUT=dist'}), {port: 81, out: '<root>/dist'}],
    [...below({'.git/HEAD': '', '.env': 'APP_PORT=81', 'a/.env.local': 'APP_HOST=a'}), {port: undefined, host: 'a'}],
    [...below({'a/.git/HEAD': '', '.env': 'APP_PORT=81'}), {port: undefined}],
    [...below({'.env': 'APP_CONFIG=b.json\nAPP_PIN_FILE=pin', 'b.json': {port: 2}, pin: 'c'}), {port: 2, pin: 'c'}],
    [...below({'.env': 'APP_PORT=x'}), prints(2, /case-\w+\/\.env, line 1/)],
    [...below({'a/e': 'APP_OUT=dist', '.env': 'APP_PORT=81'}, '--env ../e'), {out: 'dist', port: undefined}],
  ]);

  typedCases('which value holds', [
    [...withEnv('APP_PORT=81', '', {files: {'app.json': {port: 1, host: 'a'}}}), {port: 81, host: 'a'}],
    [...withEnv('APP_PORT=81', '', {env: {APP_PORT: '82'}}), {port: 82}],
    [...withEnv('APP_PORT=81', '', {env: {APP_PORT: ''}}), {port: 81}],
    [...withEnv('APP_HOST=a', '', {env: {HOST: 'real'}}), {host: 'real'}],
    [...withEnv('APP_PORT=81\nAPP_HOST=a', '', {files: {'.env.local': 'APP_HOST=b'}}), {port: 81, host: 'b'}],
    [...withEnv('APP_PIN=a', '', {env: {APP_PIN_FILE: 'pin'}, files: {pin: 'b\n'}}), {pin: 'b'}],
    [...withEnv('APP_PIN_FILE=pin', '', {files: {pin: 'b\n'}}), {pin: 'b'}],
    [...withEnv('APP_HOST=a', '--env p.env', {files: {'p.env': 'APP_PORT=83'}}), {port: 83, host: undefined}],
    [...withEnv('APP_HOST=a', '', {env: {APP_ENV: 'p'}, files: {p: 'APP_PORT=83'}}), {port: 83, host: undefined}],
    [...withEnv('APP_HOST=a', '--env -', {stdin: 'APP_PORT=83'}), {port: 83, host: undefined}],
    [...withEnv('APP_HOST=a', '--no-env'), {host: undefined}],
    [...withEnv('APP_HOST=a', '--no-config'), {host: 'a'}],
    [...withEnv('APP_CONFIG=b.json', '', {files: {'b.json': {port: 2}}}), {port: 2}],
    [...withEnv('APP_HOST=a', '', {cwd: 'below'}), {host: undefined}],
    [app, typed('', {files: {'.env/bin/python': ''}}), {host: undefined}],
  ]);

  typedCases('mistakes', [
    [...withEnv(`A="1\n2"\nAPP_PORT=http\nKEY=${S}`), prints(2, /\.env, line 3: APP_PORT must be/, hidden)],
    [...withEnv('APP_PORT=http', '', {env: {APP_PORT: '1'}}), warns({port: 1}, /\.env, line 1: .*overrides it/)],
    [...withEnv('APP_YES=1'), prints(2, /\.env: APP_YES: it cannot be set in an env file/, /real variable/)],
    [...withEnv(`A=1\nAPP_HOST="a\nAPP_PIN="${S}"`), prints(2, /\.env, line 2: the quote is never closed/, hidden)],
    [...withEnv(`APP_PIN='${S}`), prints(2, /\.env, line 1: the quote is never closed/, hidden)],
    [
      ...withEnv(`APP_PIN=${S}\nAPP_PIN_FILE=a`, '', {files: {a: 'b'}}),
      prints(2, /\.env: .*APP_PIN is set too/, hidden),
    ],
    [...withEnv(Buffer.from('APP_HOST=\xe9', 'latin1')), prints(2, /\.env, line 1: it is not valid UTF-8/)],
    [...withEnv(`APP_PIN: ${S}\nAPP_PORT=81`), warns({port: 81}, /\.env, line 1: not read/, hidden)],
    [
      {
        ...app,
        options: [
          option('env', 'Path'),
          option('config', 'Path'),
          option('pin', 'String', {secret: true, configFile: false}),
        ],
      },
      typed('', {files: {'.env': 'APP_PIN_FILE=a', a: S}}),
      prints(2, /APP_PIN_FILE: it cannot be set/, hidden),
    ],
    [...withEnv(`APP_PORT="80\nOTHER=${S}\nA=x"`), prints(2, /line 1: APP_PORT must be/, hidden)],
    [...withEnv(`APP_PORT=80APP_PIN=${S}`), prints(2, /APP_PORT must be/, hidden)],
    [...withEnv('APP_HOST="a # b"; # c'), warns({host: '"a # b";'}, /has quotes around it/)],
    [...withEnv('a b\n'.repeat(99)), warns({}, /line 10:/, never(/line 11:/))],
    [...withEnv('APP_ENV=.env'), warns({}, /APP_ENV in \.env names an env file, which is not read/)],
    [app, typed('--env gone.env'), prints(2, /gone\.env: there is no such file/, never(/error[^]*error/))],
    [app, typed('--env - --config -', {stdin: ''}), prints(2, /both --env and --config/)],
  ]);

  it('are named by sources and by --show-config', () => {
    const cwd = folderWith({'.env': `APP_PORT=81\nAPP_PIN=${S}`});
    expect(resolveIn(cwd, app).sources.port).to.deep.equal({kind: 'env', name: 'APP_PORT', file: '.env'});
    const {stdout} = runWith(app, ['--show-config'], {cwd});
    expect(stdout).to.contain('"port": 81, // APP_PORT in .env').and.not.contain(S);
  });

  it("are in the action's env, and never in the process's", async () => {
    const cwd = folderWith({'.env': 'ONLY_IN_FILE=a\nBOTH=file'});
    let seen;
    await mainWith({...app, action: (_, {env}) => (seen = env)}, [], {cwd, env: {BOTH: 'real'}});
    expect(seen).to.deep.equal({ONLY_IN_FILE: 'a', BOTH: 'real'});
    expect(process.env).not.to.have.property('ONLY_IN_FILE');
  });

  it('pass over a pipe, and refuse a file past the limit', () => {
    const cwd = folderWith();
    execFileSync('mkfifo', [path.join(cwd, '.env')]);
    expect(resolveIn(cwd, app).warnings.join()).to.match(/^\.env: not read, as it is a pipe/);
    addFiles(cwd, {'.env.local': '#'.repeat(10 * 1024 * 1024 + 1)});
    expect(resolveIn(cwd, app).errors[0].code).to.equal('LIMIT_EXCEEDED');
  });

  it("pass over another user's file in a folder that is open to all", function () {
    if (process.getuid() !== 0) this.skip();
    const cwd = folderWith({'.env': 'APP_PORT=81'});
    execFileSync('sh', ['-c', 'chmod 1777 . && chown 12345 .env'], {cwd});
    const {value, warnings} = resolveIn(cwd, app);
    expect([value.port, warnings.length]).to.deep.equal([undefined, 1]);
  });

  it("read an ordinary file as Node's own parser does", async () => {
    const text = fc.stringMatching(/^[a-z\d][a-z\d :/=@,.-]{0,12}[a-z\d]$/);
    const value = fc.tuple(text, fc.constantFrom('', '"', "'")).map(([inner, quote]) => quote + inner + quote);
    const line = fc.tuple(
      fc.constantFrom('', 'export ', '# '),
      fc.constantFrom('A', 'B'),
      value,
      fc.constantFrom('', ' # c'),
    );
    const [cwd, config] = [
      folderWith(),
      {...edition2(option('a', 'String'), option('b', 'String')), envFile: {search: '.env'}},
    ];
    holds(200, fc.array(line, {maxLength: 4}), (lines) => {
      const file = lines.map(([lead, name, given, tail]) => `${lead}${name}=${given}${tail}\n`).join('');
      const {a, b} = resolveIn(addFiles(cwd, {'.env': file}), {...config, defaults: {env: true}}).value;
      const {A, B} = parseEnv(file);
      expect({a, b}, file).to.deep.equal({a: A, b: B});
    });
  });
});
