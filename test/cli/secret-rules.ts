// Masking can fail in two ways, so each case says what is hidden and what must still be there to read.
import {expect} from 'chai';
import fc from 'fast-check';
import {inspect} from 'node:util';
import {ParseError, formatError} from 'optwright';
import {ExitError, main} from 'optwright/cli';
import {toMarkdown} from 'optwright/generate';
import * as yaml from 'yaml';
import {config, errorsOf, flag, one, option} from '../support/notation';
import {resolveIn, runWith} from '../support/program';
import {addFiles, folderWith} from '../support/project';
import {holds, someOf} from '../support/property';
import {never, prints, typed, typedCases, warns} from '../support/typed';

const S = 'Zq8xWv3Kp7Lm';
const hidden = never(/Zq8x|Wv3K|p7Lm/);
const noMask = never(/\*{8}/);

const app = (...options) => ({
  envPrefix: 'APP',
  argFiles: true,
  configFile: {search: ['app.json', 'app.yaml'], loaders: {'.yaml': yaml.parse}},
  builtIns: {showConfig: true},
  positionals: [],
  options: [...options, option('port', 'Int'), flag('verbose', {alias: 'v'})],
});
const marked = app(option('token', 'String', {alias: 't', secret: true}));
const guessed = app(option('password', 'String'));
const plain = app(option('model', 'Object'), option('repo', 'String'));
const json = (text) => typed('', {files: {'app.json': text}});
const inYaml = (text) => typed('', {files: {'app.yaml': text}});

async function mainWith(definition, words, io = {}) {
  let text = '';
  const output = {write: (part) => (text += part)};
  const argv = ['node', '/app.js', ...words];
  await main({name: 'app', ...definition}, {argv, env: {}, cwd: '/', stdout: output, stderr: output, exit() {}, ...io});
  return text;
}

describe('masking', () => {
  typedCases('what was read, by where it stood', [
    [marked, json(`{"token ": "${S}"}`), prints(2, /did you mean "token"/, /\{"token ": "\*{8}"\}/, hidden)],
    [marked, json(`{"key": ["${S}"], "prot": 80}`), prints(2, /\{"key": \["\*{8}"\], "prot": 80\}/, hidden)],
    [marked, json(`{"token": [\n"${S}"\n], "port": "x"}`), prints(2, /line 3: port must be/, hidden)],
    [marked, json(`{"key": "${S}", "port": 1, "port": 2}`), prints(2, /"port" is given twice/, hidden)],
    [marked, json(`{/* a\n"token": "${S}" */ "port": "x"}`), prints(2, /line 2: [^]*"port": "x"/, hidden)],
    [plain, json('{"port": "x"} // the port'), prints(2, /"x"\} \/\/ the port/)],
    [
      app(option('token', 'String', {secret: true}), option('vars', 'Object')),
      json('{"vars": {"a": "b"}, "port": "x"}'),
      prints(2, /"a": "b"/, noMask),
    ],
    [plain, json(`{"model": {"tokens": ["${S}"], "a": "b"}, "port": "x"}`), prints(2, /\["\*{8}"\], "a": "b"/, hidden)],
    [
      {...marked, configFile: {search: 'package.json#app'}},
      typed('', {files: {'package.json': `{"other": {"key": "${S}"}, "app": {"port": "x"}}`}}),
      prints(2, /"app": \{"port": "x"\}/, hidden),
    ],
  ]);

  typedCases('what could not be read is left out', [
    [marked, json('{\n  # the port\n  "port": 1\n}'), prints(2, /line 2, column 3: .*unexpected "#"\n\nRun/, noMask)],
    [marked, json(`{"token": ${S}}`), prints(2, /column 11: .*unexpected "Z"/, /need straight double quotes/, hidden)],
    [marked, json(`{"token": "a" "${S}"}`), prints(2, /column 15: /, hidden)],
    [marked, json('{"verbose": True}'), prints(2, /unexpected "True"/, /lower case/)],
    [guessed, json(`{“password”: “${S}”}`), prints(2, /column 2: .*unexpected "“"/, /straight/, hidden)],
    [plain, json(`{"model": {"apiKey": "${S}"} "port": 1}`), prints(2, /comma is missing before "port"/, hidden)],
    [plain, json(`{"repo": "https://${S}@git.test" "port": 1}`), prints(2, /comma is missing/, hidden)],
    [plain, json('{"repo": "a" "port": 1}'), prints(2, /line 1: .*\n {2}\{"repo": "a" "port": 1\}\n {15}\^/)],
    [
      guessed,
      typed('@args', {files: {args: `-v\n--password "${S}`}}),
      prints(2, /line 2, column 12: the quote/, hidden),
    ],
    [guessed, inYaml(`password:${S}`), prints(2, /app\.yaml: the top level must be an object/, hidden)],
    [guessed, inYaml(`password: *${S}`), prints(2, /Unresolved alias \(the anchor must be set/, hidden)],
    [plain, inYaml('repo: *nothing'), prints(2, /Unresolved alias .*: nothing/)],
  ]);

  it('a string with an open quote is left out of every detail', () => {
    const errors = errorsOf(config(option('password', 'String')), `--password "${S}`);
    expect(formatError(errors)).to.equal('error: column 12: the quote " is never closed');
    expect(inspect(errors, {showHidden: true, depth: 9})).not.to.contain(S);
  });

  typedCases("a word that nothing took, after a secret's name", [
    [marked, typed(`--token = ${S}`), prints(2, /unexpected argument[^]*--token = \*{8}/, hidden)],
    [marked, typed(`--token= ${S}`), prints(2, /unexpected argument/, hidden)],
    [marked, typed(`-tv ${S}`), prints(2, /unexpected argument/, hidden)],
    [marked, typed(`--token -v ${S}`), prints(2, /--token needs a value/, hidden)],
    [marked, typed(`--token a ${S}`), prints(2, /unexpected argument/, hidden)],
    [marked, typed(`--token -- ${S}`), prints(2, /--token needs a value/, hidden)],
    [guessed, typed(`--pasword = ${S}`), prints(2, /did you mean --password/, hidden)],
    [
      {...marked, positionals: [{name: 'n', type: 'Int'}]},
      typed(`--token = ${S}`),
      prints(2, /<n> must be a whole/, hidden),
    ],
    [marked, typed(`extra --token ${S}`), prints(2, /unexpected argument "extra"/, hidden)],
    [marked, typed(`--token ${S} --prot 80`), prints(2, /--prot 80/, hidden)],
    [marked, typed(`--token ${S} -vv --port=x`), prints(2, /-vv --port=x/, hidden)],
    [marked, typed(`--token ${S} -v false`), prints(2, /write -v=false/, hidden)],
    [marked, typed(`--token ${S} @none`), prints(2, /none: there is no such file/, hidden)],
    [{...marked, positionals: [{name: 'file'}]}, typed(`--token ${S} -v a.txt -x`), prints(2, /a\.txt -x/, hidden)],
    [{...marked, positionals: [{name: 'file'}]}, typed(`--token ${S} a.txt -x`), prints(2, /\*{8} \*{8} -x/, hidden)],
    [
      {...marked, positionals: undefined, commands: [{command: 'deploy'}]},
      typed(`-t ${S} deplo`),
      prints(2, /"deplo"; did you mean deploy/, hidden),
    ],
  ]);

  it('gives no suggestion for a secret, which would tell what it is near to', () => {
    const suggestionsFor = (definition, line) => errorsOf(definition, line).at(-1).suggestions;
    const near = config(option('token', 'String', {secret: true}), flag('summer2024'));
    expect(suggestionsFor(near, '--summer2025')).to.deep.equal(['--summer2024']);
    expect(suggestionsFor(near, '--tokn --summer2025')).to.deep.equal([]);
    const choices = (secret) => one('String', {secret, enum: ['summer2024']});
    expect(suggestionsFor(choices(false), '-v summer2025')).to.deep.equal(['summer2024']);
    expect(suggestionsFor(choices(true), '-v summer2025')).to.deep.equal([]);
  });

  describe("the author's text", () => {
    const ending = (error, words = []) =>
      mainWith(
        {
          ...app(option('token', 'String', {secret: true}), option('db', 'String')),
          configFile: undefined,
          action: () => Promise.reject(error),
        },
        words,
      );

    for (const [text, shown = text] of [
      ['no answer (http://localhost:4873) for @scope/pkg'],
      ['ws://localhost:5173/@vite/client and postgres://localhost:5432/app?user=ann@corp.test'],
      [`https://${S}:x-oauth-basic@git.test`, 'https://********:x-oauth-basic@git.test'],
      [`postgres://ann:@${S}@db`, 'postgres://ann:********@db'],
      ['redis://cache:6379 is down; mail ops@corp.test'],
      ['see http://[::1]:4873/@scope/pkg, http://a.test:80/@me and ssh://git@git.test:22/r@v1'],
      ['unexpected token: expected ), or a password: none'],
      [`postgres://ann:${S}@db refused; mail ops@corp.test`, 'postgres://ann:********@db refused; mail ops@corp.test'],
      [`postgres://kim:42/${S}@db/main`, 'postgres://kim:********@db/main'],
      [
        `<https://${S}@git.test/r> and https://${S}:@api.test`,
        '<https://********@git.test/r> and https://********:@api.test',
      ],
      [`https://ann:a@${S}@npm.test/@scope/pkg`, 'https://ann:********@npm.test/@scope/pkg'],
      [`smtp://ann@corp.test:${S}@mail,redis://:${S}@b`, 'smtp://ann@corp.test:********@mail,redis://:********@b'],
    ])
      it(text, async () => expect(await ending(new ExitError(text))).to.equal(`error: ${shown}\n`));

    it('loses the secrets of this run, also as a URL or JSON spells them', async () => {
      const text = `pass word "a+b"1 was refused at ?key=%22a%2Bb%221 in {"key":"\\"a+b\\"1"}; so was ${S}`;
      expect(await ending(new ExitError(text), ['--token', '"a+b"1', '--db', `pg://ann:${S}@db`])).to.equal(
        'error: pass word ******** was refused at ?key=******** in {"key":"********"}; so was ********\n',
      );
      expect(await ending(new ExitError('no: not now'), ['--token', 'no'])).to.equal('error: ********: not now\n');
    });

    it('loses a marked secret without its spaces, and the password in a marked URL', async () => {
      for (const token of [`${S} `, `pg://ann:${S}@db`])
        expect(await ending(new ExitError(`${S} is refused`), ['--token', token])).to.equal(
          'error: ******** is refused\n',
        );
    });

    it('keeps a short word that only looks secret by its name', async () => {
      const action = ({auth}) => Promise.reject(new ExitError(`${auth} auth failed`));
      const definition = {options: [option('auth', 'String')], action};
      expect(await mainWith(definition, ['--auth', 'basic'])).to.equal('error: basic auth failed\n');
      expect(await mainWith(definition, ['--auth', S])).to.equal('error: ******** auth failed\n');
    });

    it('does so in a ParseError that an action throws', async () => {
      const error = new ParseError('INVALID_VALUE', `${S} has expired`, {hint: `renew ${S}`});
      expect(await ending(error, ['--token', S])).to.contain('error: ******** has expired\n  hint: renew ********\n');
    });
  });

  typedCases("a validator's message", [
    [
      one('String', {validate: () => 'unexpected token: expected ) here'}),
      typed('--val a(b'),
      prints(2, /unexpected token: expected \) here/),
    ],
    [
      one('String', {validate: () => 'localhost is down'}),
      typed(`--val pg://a:${S}@localhost`),
      prints(2, /localhost is down/, hidden),
    ],
    [
      app(option('pin', 'String', {secret: true}), option('name', 'String', {validate: (name) => `${name} is taken`})),
      typed(['--name', `ann --pin ${S}`]),
      prints(2, /ann --pin \*{8} is taken/, hidden),
    ],
    [
      one('URL', {validate: (url) => `${url.password} is weak`}),
      typed(`--val pg://a:${S}@b`),
      prints(2, /\*{8} is weak/, hidden),
    ],
  ]);

  typedCases('a guess from a name is only for text', [
    [plain, typed('--model max_tokens:100 --show-config'), prints(0, /^ *"model": \{"max_tokens":100\}/m)],
    [plain, typed('--model auth:true,max_tokens:100 -x'), prints(2, /auth:true,max_tokens:100 -x/)],
    [
      plain,
      json('{"model": {"max_tokens": 100, "auth": false}, "tokens": 5}'),
      prints(2, /unknown key "tokens"/, noMask),
    ],
    [plain, typed('--password 654321'), prints(2, /unknown option --password/, never(/654321/))],
    [plain, typed('--model DB_PASSWORD=004711 -x'), prints(2, /DB_PASSWORD=\*{8} -x/, never(/4711/))],
    [plain, typed('--repo MAX_TOKENS=100 --show-config'), prints(0, /^ *"repo": "MAX_TOKENS=100"/m)],
    [plain, typed(['--repo', 'see https://a.test: ask ann@b.test', '--show-config']), prints(0, /ask ann@/, noMask)],
    [plain, typed('--max-tokens 100'), prints(2, /--max-tokens 100/)],
    [
      plain,
      typed(`--model n:1,token:${S} --show-config`),
      prints(0, /\/\/ "model": \{"n":1,"token":"\*{8}"\},/, hidden),
    ],
    [one('{pin: Int, password: String}'), typed('-v pin:1,password:123456 -x'), prints(2, /pin:1,password:\*{8} -x/)],
    [one('{String: String}'), typed('-v DB_PASS=123456 -x'), prints(2, /DB_PASS=\*{8} -x/)],
    [plain, typed(['--model', `{"pg://a:${S}@b": 1}`, '--show-config']), prints(0, /\/\/ .*a:\*{8}@b":1/, hidden)],
    [guessed, typed('--pasword 123456'), prints(2, /--pasword \*{8}/)],
    [app(option('from', 'ExistingFile | URL')), typed('--from http://a.test/ --show-config'), prints(0, /^ *"from"/m)],
  ]);

  const tokenFile = (name) => typed('', {env: {APP_TOKEN_FILE: name}, files: {'secrets/token': S}});
  typedCases("a secret's file is named only where its folder exists", [
    [marked, tokenFile('secrets/tokn'), prints(2, /APP_TOKEN_FILE: secrets\/tokn: there is no such file/, hidden)],
    [marked, tokenFile('./tokn'), prints(2, /\.\/tokn: there is no such file/)],
    [marked, tokenFile('<root>/secrets'), prints(2, /secrets: it is a directory/)],
    ...[S, `/${S}`, `${S}/a`, `${S}/`].map((name) => [
      marked,
      tokenFile(name),
      prints(2, /APP_TOKEN_FILE: there is no such file/, /goes in APP_TOKEN\n/, hidden),
    ]),
    [marked, tokenFile(S.repeat(30)), prints(2, /APP_TOKEN_FILE: it cannot be read: ENAMETOOLONG/, hidden)],
  ]);

  const warning = (definition) => ({...definition, configFile: {search: 'app.json', unknownKeys: 'warn'}});
  typedCases('an unknown key that is only a warning', [
    [warning(marked), json(`{"tokn": "${S}"}`), warns({}, /warning: .*"tokn"; did you mean "token"/, hidden)],
    [warning(marked), json(`{"token=${S}": 1}`), warns({}, /warning: .*"token=\*{8}"/, hidden)],
    [warning(marked), json(`{"key": "${S}", "port": "x"}`), prints(2, /unknown key "key"/, /got "x"/, hidden)],
    [
      warning(one('{user: String}', {secret: true})),
      json(`{"val": {"user": "a", "${S}": 1}}`),
      warns({}, /val has no key "\*{8}"/, hidden),
    ],
  ]);

  it('a config from stdin is treated as a file is', async () => {
    const piped = {...app(marked.options[0], option('config', 'Path')), configFile: {option: 'config'}};
    for (const [stdin, cause] of [
      [`{"token": "${S}", "port": "x"}`, /\{"token": "\*{8}", "port": "x"\}/],
      [`{"token": "${S}" "port": 1}`, /column 26: .*comma is missing/],
      [`"${S}"`, /must be an object/],
      [S, /column 1: not valid JSON/],
    ])
      expect(await mainWith(piped, ['--config', '-'], {stdin}))
        .to.match(cause)
        .and.not.match(hidden.never);
  });

  const named = {
    ...app(option('pin', 'String', {secret: true}), option('config', 'Path')),
    configFile: {option: 'config'},
  };
  typedCases("a config or a URL in place of a file's name", [
    [named, typed(['--config', `{"pin": "${S}"}`]), prints(2, /\{"pin": "\*{8}"\}: there is no such file/, hidden)],
    [named, typed(['--config', `{"pin": "${S}"}`, '-x']), prints(2, /unknown option -x/, hidden)],
    [named, typed(['--config', `apiKey=${S.repeat(30)}`]), prints(2, /apiKey=\*{8}: .*ENAMETOOLONG/, hidden)],
  ]);

  it('leaves the password of such a URL out of every detail', () => {
    const {errors} = resolveIn(folderWith(), named, ['--config', `https://ann:${S}@a.test/app.json`], {});
    expect(errors[0].source.name).to.equal('https://ann:********@a.test/app.json');
    expect(inspect(errors, {showHidden: true, depth: 9})).not.to.contain(S);
  });

  typedCases('a string with escapes in JSON', [
    [plain, json(`{"repo": "pg:\\/\\/a:${S}@b", "port": "x"}`), prints(2, /"repo": "\*{8}", "port": "x"/, hidden)],
    [plain, json('{"repo": "pg:\\/\\/b", "port": "x"}'), prints(2, /got "x"/, noMask)],
  ]);

  typedCases('names that only resemble a secret', [
    [one('URL', {default: 'http://auth:8080/login'}), typed('--help'), prints(0, /http:\/\/auth:8080\/login/)],
    [plain, typed('--repo hub.test/team/auth:v1 --show-config'), prints(0, /^ *"repo": "hub.test\/team\/auth:v1"/m)],
    [plain, typed(`--repo https://access-token:${S}@git.test -x`), prints(2, /token:\*{8}@git\.test -x/, hidden)],
    [guessed, typed('--password_file'), prints(2, /unknown option --password_file/)],
    ...['--dryRun', '--max_age', '--s3-bucket'].map((name) => [
      marked,
      typed(`--token ${S} ${name}`),
      prints(2, new RegExp(`unknown option ${name}`), hidden),
    ]),
  ]);

  typedCases("a secret's name without its dashes", [
    [marked, typed(`token ${S}`), prints(2, /unexpected argument "token"/, hidden)],
    [
      {...marked, positionals: undefined, commands: [{command: 'token', commands: [{command: 'list'}]}]},
      typed('token renew'),
      prints(2, /unknown command "token renew"/),
    ],
  ]);

  it('hides what follows a mistyped command, where a command is not loaded', async () => {
    const commands = [{command: 'login', load: async () => ({options: [marked.options[0]], action() {}})}];
    for (const word of [`-t${S}`, S])
      expect(await mainWith({commands}, ['logn', word, '--force']))
        .to.match(/did you mean login[^]*logn … --force/)
        .and.not.match(hidden.never);
  });

  it('changes no output where nothing is secret or looks it', () => {
    const texts = fc
      .constantFrom(
        ...[
          'a',
          '80',
          '-5',
          'true',
          'a b',
          '',
          '=',
          'a(b',
          '"',
          '[1,',
          'a:b,c=d',
          'ann@corp.test',
          '@scope/pkg',
          'app:1@sha256',
        ],
        ...[
          'http://localhost:4873/@scope/pkg',
          'http://[::1]:80/@me',
          'ssh://git@git.test/r',
          'https://a.test/?to=a@b',
        ],
        ...[
          'redis://cache:6379 by ann@corp',
          '{"url":"http://h:x","to":"c@d"}',
          'author:ann,keys:3',
          'token-file=a',
          'passes: 2',
        ],
      )
      .filter(Boolean);
    const names = fc.constantFrom('name', 'token-file', 'author', 'keymap', 'n', 'nmae', 'port', 'other');
    const types = fc.constantFrom('String', 'Int', 'Boolean', '[String]', 'Object', '{a: Int}', 'Path', 'Date', '*');
    const settings = someOf({
      required: fc.constant(true),
      deprecated: fc.constant(true),
      dependsOn: fc.constant('port'),
      validate: fc.constantFrom(/^z/, (value) => `unexpected token: ${inspect(value)}, password: none`),
    });
    const pairs = fc.array(fc.tuple(names, texts), {maxLength: 3});
    const spell = fc.constantFrom(
      (name, text) => [`--${name}`, text],
      (name, text) => [`--${name}=${text}`],
      (name, text) => [`-${name}`, text],
      (name, text) => [`--${name} ${text}`],
      (_, text) => [text],
    );
    const damage = fc.constantFrom(
      String,
      (text) => text.slice(0, -1),
      (text) => text.replace(':', ' '),
      (text) => `${text} // a`,
    );
    const requests = fc.constantFrom([], [], ['--show-config'], ['--help'], ['@args']);
    const folder = folderWith();
    let quotedLines = 0;
    holds(
      400,
      fc.array(fc.tuple(types, settings), {minLength: 5, maxLength: 5}),
      texts,
      pairs,
      spell,
      pairs,
      damage,
      requests,
      (kinds, preset, typedPairs, write, filePairs, harm, request) => {
        const declared = ['name', 'token-file', 'author', 'keymap', 'n'].map((name, at) => option(name, ...kinds[at]));
        const program = {...app(...declared, option('preset', 'String', {default: preset})), name: 'app'};
        const words = [...typedPairs.flatMap(([name, text]) => write(name, text)), ...request];
        addFiles(folder, {'app.json': harm(JSON.stringify(Object.fromEntries(filePairs))), args: `--name ${preset}`});
        const env = {APP_AUTHOR: preset};
        const {stdout, stderr} = runWith(program, words, {cwd: folder, env});
        const {errors = []} = resolveIn(folder, program, words, env);
        const details = errors.map(({message, argument, hint}) => [message, argument, hint]);
        expect(stdout + stderr + details + toMarkdown(program)).not.to.match(/\*{8}|column \d/);
        quotedLines += +stderr.includes('^');
      },
    );
    expect(quotedLines).to.be.above(200);
  });
});
