import {expect} from 'chai';
import fc from 'fast-check';
import {inspect} from 'node:util';
import optwright, {formatError} from 'optwright';
import * as yaml from 'yaml';
import {z} from 'zod';
import {config, errorsOf, flag, one, option} from '../support/notation';
import {resolveIn, runWith} from '../support/program';
import {addFiles, folderWith} from '../support/project';
import {holds} from '../support/property';
import {never, prints, typed, typedCases, warns} from '../support/typed';

const SECRET = 'hunter2xyz',
  hidden = never(/hunter2/);
const login = {
  envPrefix: 'APP',
  ...config(
    option('pin', 'String', {secret: true, validate: /^\d+$/}),
    option('password', 'String'),
    option('port', 'Int'),
  ),
};

/** All that an error holds, seen or not. */
const everythingIn = (errors) =>
  inspect(errors, {showHidden: true, depth: 9, maxStringLength: null, maxArrayLength: null}) + formatError(errors);

describe('secrets', () => {
  typedCases('are masked', [
    [login, typed(`--pin ${SECRET}`), prints(2, /--pin must match/, hidden)],
    [login, typed('', {env: {APP_PIN: SECRET}}), prints(2, /APP_PIN must match/, hidden)],
    [login, typed(`--password ${SECRET} --prot 80`), prints(2, /--prot; did you mean --port/, hidden)],
    [login, typed(`--pasword=${SECRET}`), prints(2, /--pasword; did you mean --password/, hidden)],
    [
      config(option('db', 'String')),
      typed(`--db postgres://ann:${SECRET}@db/x --nope`),
      prints(2, /postgres:\/\/ann:\*{8}@db\/x --nope/, hidden),
    ],
    [
      {...login, configFile: {search: 'a.json'}},
      typed('', {files: {'a.json': `{"pin": "${SECRET}" "port": 1}`}}),
      prints(2, /line 1, column 22: .*comma is missing before "port"/, hidden),
    ],
    [one('String', {secret: true, default: SECRET}), typed('--help'), prints(0, /--val .*default: \*{8}/, hidden)],
    [login, typed('', {env: {APP_PIN_FILE: '<root>/pin'}, files: {pin: '1234\n'}}), {pin: '1234'}],

    [login, typed(`--password ${SECRET} --prot 80`), prints(2, /\n {2}app --password \*{8} --prot 80\n {26}\^{6}\n/)],
    [login, typed('--password a --prot 80'), prints(2, /--password \*{8} /)],
    [config(option('api-key', 'String', {secret: false})), typed(`--api-key ${SECRET} -x`), prints(2, /hunter2xyz/)],
    [
      config(option('token-file', 'String'), option('max-tokens', 'Int')),
      typed('--token-file a --max-tokens 5 -x'),
      prints(2, /--token-file a --max-tokens 5/),
    ],
    [
      one('{user: String, password: String, port: Int}'),
      typed(`--val user=a,password=${SECRET},port=x`),
      prints(2, /user=a,password=\*{8},port=x/, hidden),
    ],
    [one('Int', {env: 'V'}), typed('-v 1', {env: {V: `pg://a:${SECRET}@b`}}), warns({val: 1}, /a:\*{8}@b/, hidden)],
    [
      {...login, configFile: {search: 'a.json'}},
      typed('', {files: {'a.json': {password: SECRET, port: 'x'}}}),
      prints(2, /\{"password":"\*{8}","port":"x"\}\n {32}\^{3}/),
    ],
    [login, typed('', {env: {APP_PIN_FILE: 'none'}}), prints(2, /APP_PIN_FILE: there is no such file/)],
    [
      login,
      typed('', {env: {APP_PIN_FILE: 'pin', APP_PIN: '1'}, files: {pin: '2'}}),
      prints(2, /APP_PIN_FILE: APP_PIN is set too/),
    ],
    [login, typed('', {env: {APP_PASSWORD_FILE: 'pin'}, files: {pin: '2'}}), {password: undefined}],
  ]);

  const secret = (name, extra) => option(name, 'String', {secret: true, ...extra});
  const db = (extra) =>
    config(option('db', '{password: Maybe String, maxTokens: Maybe Int}', {dotted: true, ...extra}));
  const inFile = (definition, text) => [
    {...definition, configFile: {search: 'a.json'}},
    typed('', {files: {'a.json': text}}),
  ];
  const twice = {options: [option('p', 'Int')], commands: [{command: 'login', options: [secret('pin', {alias: 'p'})]}]};
  const pair = {options: [flag('hunter')], positionals: [{name: 'user'}, {name: 'code', secret: true}]};
  const token = config(option('token', 'String'), option('port', 'Int'));

  typedCases('are masked where the cause is one step away', [
    [twice, typed('logn -p hunter2'), prints(2, /unknown command "logn"; did you mean login/, hidden)],
    [
      ...inFile(twice, '{"login": {"p": "hunter2"}, "p": "x"}'),
      prints(2, /login\.p must be a whole number[^]*: p must be a whole number/, hidden),
    ],
    [pair, typed('ann x hunter2'), prints(2, /unexpected argument "\*{8}"[^]*only <user> and <code>/, hidden)],
    [db(), typed('--db.pasword hunter2'), prints(2, /--db\.password/, hidden)],
    [db(), typed('--db pasword=hunter2'), prints(2, /has no key "pasword"; did you mean password/, hidden)],
    [
      ...inFile(db(), '{"db": {"pasword": "hunter2"}}'),
      prints(2, /has no key "pasword"; did you mean password/, hidden),
    ],
    [
      db({validate: (value) => `not ${JSON.stringify(value)}`}),
      typed('--db.password hunter2'),
      prints(2, /is not valid: not \{"password":"\*{8}"\}/, hidden),
    ],
    [config(secret('pin', {alias: 'p'})), typed('-Phunter2'), prints(2, /unknown option -P in -P\*{8}/, hidden)],
    [
      one('{String: String}', {secret: true, validate: z.strictObject({})}),
      typed('-v hunter2:x'),
      prints(2, /Unrecognized key: "\*{8}"/, hidden),
    ],
    [
      ...inFile(token, '{"token": /* a */\n"hunter2", "port": "x"}'),
      prints(2, /line 2: port must be a whole number, got "x"/, hidden),
    ],
    [
      ...inFile(token, '{"tok\\u0065n": "hunter2", "port": "x"}'),
      prints(2, /port must be a whole number, got "x"/, hidden),
    ],
    [
      one('String'),
      typed(['-v', 'pg://u:12#a hunter2@h', '-x']),
      prints(2, /unknown option -x[^]*pg:\/\/u:\*{8}@h/, hidden),
    ],
  ]);

  const pairs = config(option('env', '{String: String}', {alias: 'e', repeatable: true}));
  const url = {envPrefix: 'APP', ...config(option('db', 'URL'))};

  typedCases('are masked inside a word or a key', [
    [login, typed(['--port 1 --pin hunter2']), prints(2, /--port 1 --pin \*{8}/, hidden)],
    [
      login,
      typed(['--port=80 --password=hunter2']),
      prints(2, /--port must be a whole number, got "80 --password=\*{8}"/, hidden),
    ],
    [
      {...login, positionals: []},
      typed(['\u00a0--pin', 'hunter2']),
      prints(2, /unexpected argument ".+--pin"/, hidden),
    ],
    [...inFile(login, '{"pin=hunter2": true}'), prints(2, /unknown key "pin=\*{8}"/, hidden)],
    [pairs, typed('-eAPI_KEY=hunter2 -x'), prints(2, /-eAPI_KEY=\*{8} -x/, hidden)],
    [
      pairs,
      typed('-e DB_PASS=hunter2 -e AWS_SECRET_ACCESS_KEY=hunter2 -x'),
      prints(2, /DB_PASS=\*{8} -e AWS_SECRET_ACCESS_KEY=\*{8} -x/, hidden),
    ],
    [pairs, typed('-e PASSWORD=a,hunter2=b -e A=b -x'), prints(2, /A=b/, hidden)],
    [
      config(option('header', 'String', {alias: 'H'})),
      typed(['-HAuthorization: a hunter2', '-x']),
      prints(2, /"-HAuthorization: \*{8}" -x/, hidden),
    ],
    [url, typed('--db ann:hunter2@db/x'), prints(2, /got "ann:\*{8}@db\/x"/, hidden)],
    [url, typed('--db https:/ann:hunter2@db'), prints(2, /got "https:\/ann:\*{8}@db"/, hidden)],
    [url, typed('--db https://db', {env: {APP_DB: 'ann:hunter2@db'}}), warns({}, /APP_DB/, hidden)],
    [...inFile(url, '{"db":"ann:hunter2@db"}'), prints(2, /\{"db":"ann:\*{8}@db"\}/, hidden)],
    [url, typed('--db pg://ann:a"hunter2@db -x'), prints(2, /pg:\/\/ann:\*{8}@db -x/, hidden)],
    [url, typed(`--db pg://ann:${'hunter2'.repeat(99)}@db -x`), prints(2, /pg:\/\/ann:\*{8}@db -x/, hidden)],
  ]);

  typedCases('leave an ordinary error readable', [
    [url, typed('--db https://db app:1@sha256 -x'), prints(2, /app:1@sha256/)],
    [one('Object'), typed('-v {"a":"http://h:x","b":"c@d"} -x'), prints(2, never(/\*/))],
    [
      config(option('tokens', '[String]', {multi: true}), option('port', 'Int')),
      typed('--tokens hunter2 --prot 80'),
      prints(2, /unknown option --prot; did you mean --port/, hidden),
    ],
    [twice, typed('-p x'), prints(2, /got "x"/)],
    [twice, typed('--bogus login --dry-run --other'), prints(2, /--bogus login --dry-run --other/)],
    [{commands: [{command: 'login', ...pair}]}, typed('deploy'), prints(2, /unknown command "deploy"/)],
    [pair, typed('ann hunter2 --verbose -v'), prints(2, /\*{8} --verbose -v/, hidden)],
    [config(secret('pin'), flag('L')), typed('-ZL site'), prints(2, /-ZL site/)],
    [config(secret('pin')), typed('--pin -hunter2'), prints(2, /needs a value/, never(/unknown/), hidden)],
    [token, typed('--token-file a --tokenize'), prints(2, /unknown option --token-file/, /unknown option --tokenize/)],
    [...inFile(token, '{"token": null, "port": "x"}'), prints(2, /got "x"/)],
    [...inFile(token, '{"token": "hunter2" "port": 1}'), prints(2, /comma is missing before "port"/, hidden)],
    [db(), typed('--db.max-tokens lots'), prints(2, /got "lots"/)],
    [
      config(option('auth-host', 'String'), option('pass-through', 'String')),
      typed('--auth-host a --pass-through b -x'),
      prints(2, never(/\*/)),
    ],
    [one('{token: String, n: Int}', {secret: false}), typed('-v token=abc,n=x'), prints(2, /token=abc/)],
  ]);

  it("change optionator's message only under secret: true", () => {
    const [guessed, declared] = [{}, {secret: true}].map(
      (extra) => errorsOf(config(option('token', '[[String]]', extra)), ['--token', SECRET])[0],
    );
    expect(guessed.message).to.contain(SECRET);
    expect(formatError(guessed)).to.contain('must be a list').and.not.contain(SECRET);
    expect(declared.message).to.match(/received value: \*{8}\.$/);
  });

  it('stay out of the errors of a definition, of object input and of stringify', () => {
    const strictly = (type, extra) => ({...one(type, {secret: true, ...extra}), strict: true});
    expect(() => optwright(strictly('String', {secret: 1}))).to.throw(/secret must be true or false/);
    const thrown = [
      () => optwright(strictly('Int', {default: SECRET})),
      () => optwright(strictly('String', {default: SECRET, enum: ['a']})),
      () => optwright(strictly('String', {enum: [SECRET]})).parse('-v hunter2xy'),
      () => optwright(strictly('{String: Int}')).parse({val: {[SECRET]: SECRET}}),
      () => optwright(strictly('String')).parse(['-v', 20022002]),
      () => optwright(strictly('Int')).stringify({val: SECRET}),
    ].map((action) => {
      try {
        return action();
      } catch (error) {
        return error;
      }
    });
    const causes = [
      /a secret default value.*Int/,
      /default .*must be/,
      /not one of/,
      /Invalid type/,
      /must be a string/,
      /expected type 'Int'/,
    ];
    for (const [index, cause] of causes.entries()) expect(thrown[index].message).to.match(cause);
    expect(everythingIn(thrown)).not.to.match(/hunter2|2002/);
  });

  it('are in no output and no property of an error, wherever they stand and whatever goes wrong', () => {
    const PIECE = /zq7|kx9|wv3/i;
    const secrets = fc
      .constantFrom('', ' ', ',', '"', "'", ':', '=', '}', '\\', '@', '\n')
      .chain((mark) => fc.constantFrom('', '-', '--', '@', '[').map((lead) => `${lead}Zq7Kx9${mark}Wv3`));
    const checks = fc.constantFrom(
      {},
      {type: 'Int'},
      {type: 'RegExp | Date'},
      {type: '[URL]', multi: true},
      {enum: ['a', 'b']},
      {validate: /^\d+$/},
      {validate: (value) => `${value} is too weak`},
      {validate: (value) => JSON.parse(value)},
      {validate: z.string().refine(() => false, {error: ({input}) => `not ${input.toUpperCase()}`})},
      {deprecated: true},
      {dependsOn: 'port'},
    );
    const programWith = (check, attachedValues) => ({
      name: 'app',
      envPrefix: 'APP',
      argFiles: true,
      attachedValues,
      builtIns: {showConfig: true},
      configFile: {search: ['app.json', 'app.yaml'], user: 'user.json', loaders: {'.yaml': yaml.parse}},
      options: [
        option('pin-code', 'String', {alias: 'p', secret: true, ...check}),
        option('db', '{user: String, key: String, size: Maybe Int}', {secret: true, dotted: true}),
        option('port', 'Int'),
        flag('verbose', {alias: 'v'}),
      ],
      commands: [
        {
          command: 'login',
          options: [option('otp', 'String', {secret: true})],
          positionals: [{name: 'user'}, {name: 'code', secret: true}],
        },
      ],
    });
    const json = JSON.stringify;
    const quote = (text) => (text.includes("'") ? `"${text}"` : `'${text}'`);
    const plantings = fc.constantFrom(
      ...[
        '--pin-code',
        '-p',
        '-vp',
        '-xp',
        '--pin-cdoe',
        '--pinCode',
        '-pin-code',
        '—pin-code',
        '--no-pin-code',
        '--db.key',
        '--db.kye',
        '--otp',
        '--pin-code=',
      ].flatMap((name) => [
        (secret) => ({words: [name, secret]}),
        (secret) => ({words: [`${name}=${secret}`]}),
        (secret) => ({words: ['@more'], files: {more: `--port 1 ${name} ${quote(secret)}`}}),
      ]),
      ...['-p', '-vp', '-xp', '--pin-code', '--pin-code:', '--pin-code '].map((name) => (secret) => ({
        words: [name + secret],
      })),
      (secret) => ({words: ['@more', secret], files: {more: '--pin-code'}}),
      (secret) => ({words: ['@more'], files: {more: `-vp ${quote(secret)} --port "1`}}),
      (secret) => ({words: ['@more'], files: {more: `--pin-code ${quote(secret).slice(0, -1)}`}}),
      (secret) => ({words: ['--db', `user: a, key: ${secret}, size: x`]}),
      (secret) => ({words: ['--db', secret]}),
      (secret) => ({words: ['login', 'ann', '--', secret]}),
      (secret) => ({words: ['login', 'ann', secret.replace(/^@/, '')]}),
      (secret) => ({words: ['logn', '--otp', secret]}),
      (secret) => ({env: {APP_PIN_CODE: secret}}),
      (secret) => ({env: {APP_PIN_CODE: secret}, words: ['-p', '1']}),
      (secret) => ({env: {APP_PIN_CODE_FILE: secret}}),
      (secret) => ({words: ['--pin-code', '=', secret.replace(/^@/, '')]}),
      (secret) => ({words: ['-pv', secret.replace(/^@/, '')]}),
      (secret) => ({env: {APP_DB_SIZE: secret}}),
      (secret) => ({env: {APP_PIN_CODE_FILE: 'more'}, files: {more: secret}}),
      (secret) => ({files: {'app.yaml': `pin-code: *${secret}`}}),
      (secret) => ({files: {'app.yaml': `pinCode: ${json(secret)}\nport: x`}}),
      ...['app.json', 'user.json'].flatMap((file) =>
        [
          (secret) => json({pinCode: secret, port: 'x'}),
          (secret) => json({prot: 1, pinCdoe: secret}),
          (secret) => json({db: {user: 'a', key: secret, size: 'x'}}, null, 1),
          (secret) => json({'db.key': secret, login: {otp: [secret]}}),
          (secret) => `{"p": ${json(secret)}, "p": ${json(secret)}}`,
          (secret) => `{"pin-code":\n${json(secret)} "port": 1}`,
          (secret) => `{"pin-code" ${json(secret)}}`,
          (secret) => `{"pin-code: ${json(secret)}}`,
          (secret) => `{pinCode: ${secret}}`,
          (secret) => `{“pinCode”: “${secret}”}`,
          (secret) => `{"port": "x"} // "pinCode": ${json(secret)}`,
          (secret) => json({'pinCode ': secret}),
          (secret) => `{"pinCode": "${secret}}`,
          (secret) => `{"db": {"user": "a"}}, "key": ${json(secret)}}}`,
        ].map((text) => (secret) => ({files: {[file]: text(secret)}})),
      ),
    );
    // Each with what is printed of it, if it stands first on the line.
    const mistakes = fc.constantFrom(
      [[], /^/],
      [['--prot=80'], /--prot; did you mean --port/],
      [['--port', 'x'], /--port must be a whole number, got "x"/],
      [['--port'], /--port (needs a value|must be a whole number)/],
      [['-z'], /unknown option -z/],
      [['nosuch'], /unknown command "nosuch"/],
      [['--verbose=maybe'], /--verbose must be true or false, got "maybe"/],
      [['--show-config'], /^/],
      [['--help'], /Usage|Variable: APP_|no option or command|unknown command/],
      [['@none'], /none: there is no such file/],
    );
    const folder = folderWith();
    let failures = 0;
    holds(
      1500,
      secrets,
      checks,
      fc.boolean(),
      plantings,
      mistakes,
      fc.boolean(),
      (secret, check, attached, plant, [mistake, cause], isFirst) => {
        const {words = [], env = {}, files = {}} = plant(secret);
        addFiles(folder, {'app.json': files['app.yaml'] ? 'gone' : '', 'user.json': '', ...files});
        const program = programWith(check, attached);
        if (files['app.yaml']) program.configFile.search = 'app.yaml';
        const line = isFirst ? [...mistake, ...words] : [...words, ...mistake];
        // As a value, the args file is never read, so nothing marks the word after it as a secret.
        fc.pre(!(line[0] === '--port' && line[1] === '@more' && line.length > 2));
        const variables = {...env, XDG_CONFIG_HOME: folder};
        const {stdout, stderr} = runWith(program, line, {cwd: folder, env: variables});
        const {errors = [], warnings} = resolveIn(folder, program, line, variables);
        expect(stdout + stderr + warnings).not.to.match(PIECE, inspect({line, files}) + stdout + stderr);
        expect(everythingIn(errors)).not.to.match(PIECE, inspect({line, files}));
        if (isFirst) expect(stdout + stderr).to.match(cause, inspect({line, files}));
        failures += +(errors.length > 0);
      },
    );
    expect(failures).to.be.above(1000);
  });
});
