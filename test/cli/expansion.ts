// Variables inside the values of env files and config files.
import {expect} from 'chai';
import fc from 'fast-check';
import {toDescription, toMarkdown} from 'optwright/generate';
import {mainWith} from '../support/main';
import {option} from '../support/notation';
import {resolveIn, runWith} from '../support/program';
import {addFiles, folderWith} from '../support/project';
import {holds} from '../support/property';
import {fitsSchema} from '../support/schema';
import {appWith, hidden, S} from '../support/settings';
import {never, prints, typed, typedCases, warns} from '../support/typed';

const MORE = [
  option('tags', '[String]'),
  option('db', '{host: String, port: Port}', {dotted: true}),
  option('config', 'Path'),
];
const expanding = (expand, options = MORE) =>
  appWith(
    {envFile: {search: ['.env.local', '.env'], expand}, configFile: {option: 'config', search: 'app.json', expand}},
    ...options,
  );
const app = expanding(true);
const inEnv = (text, env = {}, words = '', files = {}) => [app, typed(words, {files: {'.env': text, ...files}, env})];
const inJson = (data, env = {}, words = '', files = {}) => [
  app,
  typed(words, {files: {'app.json': data, ...files}, env}),
];
const host = (written, value) => [...inEnv(`APP_HOST=${written}\nDB=db\nNONE=`, {ZONE: 'eu'}), {host: value}];

describe('a variable inside a value', () => {
  typedCases('of an env file', [
    host('$DB.${ZONE}', 'db.eu'),
    host('"${GONE:-a b} ${NONE:-${DB}}${GONE:-}"', 'a b db'),
    host("'$DB'", '$DB'),
    host('\\$DB costs 5$ or $5', '$DB costs 5$ or $5'),
    host(String.raw`"a\\$DB\$DB"`, 'a\\db$DB'),
    host('${GONE:-}', undefined),
    host('${APP_HOST:-localhost}', 'localhost'),
    [...inEnv('APP_HOST=a', {}, '', {'.env.local': 'APP_HOST=$APP_HOST.b'}), {host: 'a.b'}],
    [...inEnv('DB=file\nAPP_HOST=$DB', {DB: '$REAL'}), {host: '$REAL'}],
    [...inEnv('DB=a\nAPP_HOST=$DB', {}, '', {'.env.local': 'DB=b$PORT\nPORT=1'}), {host: 'b1'}],
    [...inEnv('APP_CONFIG=$NAME.json', {NAME: 'b'}, '', {'b.json': {port: 2}}), {port: 2}],
    [...inEnv('OTHER=$GONE\nLOOP=$LOOP\nAPP_PORT=1'), {port: 1}],
    [...inEnv('APP_HOST=${GONE}', {}, '--host a'), {host: 'a'}],
    [...inEnv('A=1\nAPP_HOST=${GONE}'), prints(2, /\.env, line 2: APP_HOST: it needs GONE, which is not set/)],
    [...inEnv('A=$B\nB=$A\nAPP_HOST=$A'), prints(2, /line 3: APP_HOST: it needs A, which needs itself/)],
    [...inEnv('A="open\nAPP_HOST=$A'), prints(2, /needs A, whose line/)],
    [...inEnv('APP_HOST=${A:?set it}'), prints(2, /starts neither/)],
    [...inEnv(`APP_TOKEN=a$${S}`), prints(2, /needs a variable, which is not set/, hidden)],
    [...inEnv(`PASS=a$${S}\nAPP_HOST=$PASS`), prints(2, /not set/, hidden)],
    [...inEnv('APP_HOST=pg://app:x$K9X2@h/db'), prints(2, /needs a variable, which is not set/, never(/K9X2/))],
    [...inEnv('PASS=x$K9X2\nAPP_HOST=${PASS}'), prints(2, /not set.*\(see \.env, line 1\)/, never(/K9X2/))],
    [...inEnv('APP_HOST=$zone.db'), prints(2, /needs zone, which is not set/)],
  ]);

  typedCases('of a config file', [
    [...inJson({port: '${PORT}', host: '$${a} $b ${GONE:-c}'}, {PORT: '81'}), {port: 81, host: '${a} $b c'}],
    [
      ...inJson({tags: ['${A}', 'b'], db: {host: '${A}', port: '${P}'}}, {A: 'a,b'}, '', {'.env': 'P=1'}),
      {tags: ['a,b', 'b'], db: {host: 'a,b', port: 1}},
    ],
    [
      ...inJson({host: '${DB:-live}'}, {}, '', {'.env': 'DB=${GONE}:1'}),
      prints(2, /needs DB, whose line in an env file has a fault \(see \.env, line 1\)/),
    ],
    [...inJson({host: '${GONE}'}, {}, '--host a'), {host: 'a'}],
    [...inJson({db: {host: '${GONE}', port: 1}}, {APP_DB_HOST: 'a'}), {db: {host: 'a', port: 1}}],
    [
      {...app, commands: [{command: 'a'}, {command: 'b'}]},
      typed('a', {files: {'app.json': {host: '${GONE}', a: {host: 'a'}, b: {port: '${GONE}'}}}}),
      {host: 'a'},
    ],
    [...inJson('{\n"host": "${GONE}"}'), prints(2, /app\.json, line 2: host needs GONE, which is not set/, /\^/)],
    [...inJson({db: {host: '${GONE}', port: 1}}), prints(2, /db\.host needs GONE/, never(/required/))],
  ]);

  typedCases('is shown as it was written', [
    [...inJson({port: '${KEY}'}, {KEY: S}), prints(2, /got "\$\{KEY\}"/, hidden)],
    [...inEnv('APP_PORT=$KEY', {KEY: S}), prints(2, /got "\$KEY"/, hidden)],
    [...inEnv('APP_PORT=$KEY', {KEY: S}, '--port 1'), warns({port: 1}, /got "\$KEY"/, hidden)],
    [...inEnv('APP_CONFIG=$KEY.json', {KEY: S}), prints(2, /\$KEY\.json: there is no such file/, hidden)],
    [...inEnv('APP_TOKEN_FILE=./$KEY', {KEY: S}), prints(2, /APP_TOKEN_FILE/, hidden)],
    [
      ...inJson({host: '${KEY}', tags: ['$${a}'], db: {host: '${KEY}', port: 1}}, {KEY: S}, '--show-config'),
      prints(
        0,
        /^ {2}"host": "\$\{KEY\}",/m,
        /^ {2}"tags": \["\$\$\{a\}"\]/m,
        /^ {2}"db\.host": "\$\{KEY\}"/m,
        /"db\.port": 1/,
        hidden,
      ),
    ],
    [
      ...inEnv('APP_HOST=$KEY\nAPP_DB=host:$KEY,port:1', {KEY: S}, '--show-config'),
      prints(0, /\/\/ "host": "\$KEY",/, hidden),
    ],
  ]);

  it('is in no error, warning or --show-config, whatever the type and the check', () => {
    const quoting = (value) => `not ${JSON.stringify(value)}`;
    const types = [
      'String',
      'Int',
      'URL',
      'Date',
      'ExistingFile',
      'RegExp',
      '[Int]',
      '[ExistingFile]',
      '{a: Int}',
      '{a: String, b: Maybe Int}',
      '{String: Int}',
      'Object',
    ];
    const keys = [
      {},
      {validate: quoting},
      {validate: /^x/},
      {transform: (value) => expect.fail(quoting(value))},
      {dotted: true},
      {dotted: true, validate: quoting},
      {repeatable: true},
    ];
    const texts = ['${K}', 'a:${K}', '${K}=x', '1,${K}', '{"a": "${K}"', 'file:${K}', '/${K}/img', '1 ${K}'];
    const written = fc.constantFrom(...texts, ['${K}'], {a: '${K}'}, {a: 'x', b: '${K}'});
    const cwd = folderWith();
    let failures = 0;
    holds(
      1200,
      fc.constantFrom(...types),
      fc.constantFrom(...keys),
      written,
      fc.boolean(),
      (type, extra, value, isEnv) => {
        const config = {...expanding(true, [option('val', type, extra), option('config', 'Path')]), strict: false};
        const inEnvFile = isEnv && typeof value === 'string';
        addFiles(cwd, {'.env': inEnvFile ? `APP_VAL=${value}` : '', 'app.json': inEnvFile ? '' : {val: value}});
        const {errors = []} = resolveIn(cwd, config, [], {K: S});
        const {stdout, stderr} = runWith(config, ['--show-config'], {cwd, env: {K: S}});
        expect(stdout + stderr + JSON.stringify([errors, errors.map(({message}) => message)])).not.to.match(
          hidden.never,
        );
        if (errors.length) failures++;
      },
    );
    expect(failures).to.be.above(700);
  });

  it('is refused at the limits', () => {
    const lines = (count, value) =>
      Array.from({length: count}, (_, at) => `V${at + 1}=${value(`\${V${at}}`)}`)
        .reverse()
        .join('\n');
    const summaryOf = (text) => resolveIn(folderWith({'.env': `V0=0123456789\n${text}`}), app).errors[0];
    expect(summaryOf(`${lines(12, (name) => name.repeat(10))}\nAPP_HOST=$V12`)).to.include({code: 'LIMIT_EXCEEDED'});
    expect(summaryOf(`${lines(20_000, String)}\nAPP_HOST=$V20000`).summary).to.match(/more than 100 levels deep/);
  });

  it("is filled in in the action's env", async () => {
    let seen;
    await mainWith({...app, action: (_, {env}) => (seen = env)}, [], {
      cwd: folderWith({'.env': 'A=$B$B\nC=$GONE'}),
      env: {B: 'b'},
    });
    expect(seen).to.deep.equal({A: 'bb', B: 'b'});
  });

  it('is in the generated files', () => {
    const files = [{port: '${P}', db: {port: '${P}'}, tags: ['a']}, {port: true}, {db: {port: 'x'}}];
    expect(files.map((data) => fitsSchema(app, data))).to.deep.equal([true, false, false]);
    expect(fitsSchema(expanding(false), files[0])).to.equal(false);
    expect([toDescription(app).envFile.expand, toDescription(app).configFile.expand]).to.deep.equal([true, true]);
    expect(toMarkdown(app)).to.contain('stand for variables');
  });

  const plain = (files, words = '') => [expanding(false), typed(words, {files, env: {DB: 'db'}})];
  typedCases('without expand gets a warning, if that variable is set', [
    [...plain({'.env': 'APP_OUT=$DB/out'}), warns({out: '$DB/out'}, /^warning: APP_OUT in \.env has a [^\n]*\n$/)],
    [...plain({'.env': 'APP_OUT=${DB}/$DB'}), warns({}, /^warning: [^\n]*\n$/)],
    [...plain({'.env': "APP_TOKEN=$2b$10$abc\nAPP_HOST='$DB'\nOTHER=$DB"}), {token: '$2b$10$abc'}],
    [...plain({'app.json': {tags: ['${DB}']}}), warns({tags: ['${DB}']}, /tags in app\.json has a/)],
    [...plain({'app.json': {host: '${OWN:-a}'}, '.env': 'OWN=1'}), warns({}, /host in app\.json has a/)],
    [...plain({'app.json': {host: '${name}.js $DB'}}), {host: '${name}.js $DB'}],
    [...plain({'app.json': '{"host": "\\u0024{DB}"}'}), {host: '${DB}'}],
    [...plain({'app.json': {host: '${DB}'}}, '--host a'), {host: 'a'}],
    [{...app, edition: undefined, strict: false}, typed('', {files: {'.env': 'APP_HOST=$GONE'}}), {host: '$GONE'}],
  ]);
});
