import {expect} from 'chai';
import fc from 'fast-check';
import {inspect} from 'node:util';
import {flag, option} from '../support/notation';
import optwright from 'optwright';
import {resolveIn, runWith} from '../support/program';
import {addFiles, folderWith} from '../support/project';
import {holds, someOf} from '../support/property';
import {anyType, awkwardText} from '../support/typed-values';

const shown = {name: 'app', builtIns: {showConfig: true}, configFile: {search: 'app.json'}};
const folder = folderWith();

function expectSameValues(config, words, env = {}, path = []) {
  addFiles(folder, {'app.json': ''});
  const before = resolveIn(folder, config, words, env);
  fc.pre(before.ok);
  const {stdout, status} = runWith(config, [...path, '--show-config', ...words.slice(path.length)], {cwd: folder, env});
  expect(status).to.equal(0);
  const after = resolveIn(addFiles(folder, {'app.json': stdout}), config, path);
  expect(after.value, stdout + after.errors?.[0].summary).to.deep.equal(before.value);
}

/** JSON has no words for these, and inside an untyped value text stays text. */
const hasJsonForm = (type) => !/\*|Object|Array/.test(type);

describe('--show-config', () => {
  it('prints a key a line, with its source', () => {
    const config = {
      ...shown,
      envPrefix: 'APP',
      options: [
        option('wait', 'Duration', {default: '90s'}),
        option('token', 'String'),
        option('db', '{url: URL, size: Int}', {dotted: true}),
      ],
      commands: [{command: 'go', options: [flag('fast')], positionals: [{name: 'to'}]}],
    };
    const env = {APP_TOKEN: 'abc', APP_DB_URL: 'pg://ann:abc@db/x'};
    expect(
      runWith(config, ['go', 'home', '--fast', '--db.size=2', '--show-config'], {env}).stdout.split('\n'),
    ).to.deep.equal([
      '{',
      '  "wait": "1m30s", // default',
      '  // "token": "********", // APP_TOKEN',
      '  // "db.url": "pg://ann:********@db/x", // APP_DB_URL',
      '  "db.size": 2, // command line',
      '  "go": {',
      '    "fast": true, // command line',
      '    // "to": "home", // command line',
      '  },',
      '}',
      '',
    ]);
  });

  it('gives no key twice where an option is named as a command', () => {
    const commands = [{command: 'build', options: [option('jobs', 'Int', {default: 2})]}];
    expectSameValues({...shown, options: [flag('build')], commands}, ['build', '--build', '--jobs=3'], {}, ['build']);
    expectSameValues({...shown, options: [option('build', 'Object')], commands}, ['build', '--build=a:1'], {}, [
      'build',
    ]);
  });

  it('as the only config file, gives the same value of any type', () => {
    const typedValue = anyType
      .filter(({text}) => !/Path|Existing/.test(text))
      .chain((type) => fc.tuple(fc.constant(type.text), type.values));
    holds(500, typedValue, fc.constantFrom(undefined, 2), ([type, val], edition) => {
      // A password in a URL is masked, and so left out.
      fc.pre((hasJsonForm(type) || isJson(val)) && !/:\/\/\w+:\w+@/.test(inspect(val, {depth: 9})));
      const config = {...shown, edition, options: [option('val', type)]};
      // A flag is never null.
      fc.pre(!edition || type !== 'Maybe Boolean' || val !== null);
      // Under `Int | String`, no config file gives the text "5".
      fc.pre(typeof val !== 'string' || optwright(config).parse([], {config: {val}}).val === val);
      expectSameValues(config, optwright(config).stringify({val}));
    });
  });

  it('as the only config file, gives the same values of a whole program', () => {
    const config = {
      ...shown,
      envPrefix: 'APP',
      options: [
        option('store', 'String', {default: 'here'}),
        option('server', 'String', {key: 'host'}),
        option('level', 'Int', {default: 0, validate: (level) => level > 0}),
        flag('fast', {default: true, dependsOn: 'level'}),
        option('verbose', 'Int', {count: true}),
        option('tag', '[String]', {repeatable: true}),
        option('label', '{String: String}', {repeatable: true, dotted: true}),
        option('db', '{host: String, pool: {size: Int, wait: Maybe Duration}}', {
          dotted: true,
          default: 'host: a, pool: {size: 1}',
        }),
      ],
      mutuallyExclusive: [['store', 'server']],
      commands: [
        {
          command: 'a',
          commands: [
            {command: 'b', options: [option('verbose', 'Boolean | String', {implicit: true}), option('size', 'Bytes')]},
          ],
        },
      ],
    };
    const text = fc.oneof(awkwardText, fc.constantFrom('C:\new', '.\tmp', '*/ //', '\u2028'));
    const word = fc.oneof(
      fc
        .tuple(
          fc.constantFrom('--store=', '--server=', '--tag=', '--label=k=', '--label=a.b=', '--label.x=', '--db.host='),
          text,
        )
        .map((parts) => parts.join('')),
      fc.constantFrom(
        '--level=2',
        '--no-fast',
        '--verbose',
        '--db.pool.size=3',
        '--db.pool.wait=1.5s',
        '--size=2GiB',
        '--label=',
      ),
    );
    const env = someOf({APP_STORE: text, APP_DB_POOL_SIZE: fc.constant('4'), APP_LEVEL: fc.constant('1')});
    holds(400, fc.constantFrom([], ['a', 'b']), fc.array(word, {maxLength: 5}), env, (path, words, variables) =>
      expectSameValues(config, [...path, ...words], variables, path),
    );
  });
});

function isJson(value) {
  if (typeof value === 'number') return Math.abs(value) < 1e15 && !Object.is(value, -0);
  if (value === null || typeof value !== 'object') return value !== undefined && typeof value !== 'bigint';
  return (
    (Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype) && Object.values(value).every(isJson)
  );
}
