import {expect} from 'chai';
import {DefinitionError} from 'optwright';
import {toDescription, toMan, toMarkdown} from 'optwright/generate';
import {option} from '../support/notation';
import {resolveIn, runWith} from '../support/program';
import {folderWith} from '../support/project';
import {fitsSchema} from '../support/schema';
import {appWith, hidden, S} from '../support/settings';
import {offered} from '../support/tab';
import {never, prints, typed, typedCases} from '../support/typed';

const staged = (stage = {}, more = {}) =>
  appWith(
    {
      profiles: {option: 'stage'},
      configFile: {option: 'config', search: 'app.json', user: 'app.json', extends: true},
      envFile: {search: ['.env.{profile}.local', '.env.local', '.env.{profile}', '.env']},
      ...more,
    },
    option('stage', 'String', stage),
    option('config', 'Path'),
  );
const app = staged();
const STAGES = {'app.json': {host: 'base', port: 1, profiles: {test: {host: 'test'}, live: {host: 'live'}}}};
const given = (words, files = {}, env = {}) => typed(words, {files: {...STAGES, ...files}, env});
const withCommands = staged(
  {},
  {
    commands: [
      {command: 'go', options: [option('tag', 'String')]},
      {command: 'init', configFile: false},
    ],
  },
);

describe('a profile', () => {
  typedCases('is stronger than any file without it', [
    [app, given(''), {host: 'base'}],
    [app, given('--stage test', {'.env.local': 'APP_HOST=mine\nAPP_PORT=2'}), {host: 'test', port: 2}],
    [app, given('--stage test', {'.env.test': 'APP_HOST=near'}), {host: 'near', port: 1}],
    [app, given('--stage test', {'.env.test': 'APP_HOST=a', '.env.test.local': 'APP_HOST=b'}), {host: 'b'}],
    [app, given('--stage test', {'.env.test': 'APP_HOST=near'}, {APP_HOST: 'real'}), {host: 'real'}],
    [app, given('--stage own', {'home/.config/app.json': {profiles: {own: {host: 'own'}}}}), {host: 'own'}],
    [app, given('--stage eu', {'.env.eu': 'APP_HOST=eu'}), {host: 'eu'}],
    [app, given('', {'.env.{profile}': 'APP_HOST=a', '.env.': 'APP_HOST=b'}), {host: 'base'}],
    [
      withCommands,
      given('go --stage a', {'app.json': {go: {tag: 'x', port: 2}, profiles: {a: {port: 3, go: {tag: 'y'}}}}}),
      {tag: 'y', port: 3},
    ],
    [
      app,
      given('--stage a', {'app.json': {extends: './b.json', host: 'own'}, 'b.json': {profiles: {a: {host: 'a'}}}}),
      {host: 'a'},
    ],
    [
      app,
      given('--stage a', {'app.json': {host: 'own', profiles: {a: {extends: './b.json'}}}, 'b.json': {host: 'b'}}),
      {host: 'b'},
    ],
    [
      staged({}, {profiles: {option: 'stage', key: 'env'}}),
      given('--stage a', {'app.json': {env: {a: {port: 2}}}}),
      {port: 2},
    ],
  ]);

  typedCases('is chosen', [
    [app, given('', {}, {APP_STAGE: 'live'}), {host: 'live'}],
    [app, given('', {'.env': 'APP_STAGE=live', '.env.live': 'APP_STAGE=live\nAPP_PORT=2'}), {host: 'live', port: 2}],
    [
      app,
      given('--stage test', {'.env': 'APP_STAGE=live', '.env.test': 'APP_STAGE=other'}),
      {host: 'test', stage: 'test'},
    ],
    [staged({formerly: 'env'}, {profiles: {option: 'env'}}), given('--stage live'), {host: 'live'}],
    [staged({default: 'test'}), given(''), {host: 'test'}],
    [staged({default: 'dev'}), given(''), {host: 'base', stage: 'dev'}],
    [staged({default: 'dev'}), given('--stage dev'), {host: 'base'}],
    [withCommands, given('init --stage live'), {host: undefined}],
    [
      app,
      given('', {'app.json': {stage: 'live', profiles: {live: {}}}}),
      prints(2, /app\.json, line 1: "stage" cannot be set/),
    ],
    [
      app,
      given('', {'.env': 'APP_STAGE=live', '.env.live': 'APP_STAGE=test'}),
      prints(2, /\.env\.live, line 1: APP_STAGE .* cannot choose another/),
    ],
  ]);

  const needy = {...app, options: [...app.options, option('key', 'String', {required: true})]};
  typedCases('mistakes', [
    [
      needy,
      given('--stage tset'),
      prints(2, /profile, but no file has "tset"; did you mean test\?/, never(/required/)),
    ],
    [app, given('--stage other', {'.env.eu': '', '.env.local': ''}), prints(2, /hint: choose test, live, or eu\n/)],
    [app, given('--stage constructor'), prints(2, /no file has "constructor"/)],
    [app, given('--stage live --no-config'), prints(2, /no file has "live"/)],
    [app, given('--stage a/../b', {'.env.a/x': '', b: 'APP_PORT=x'}), prints(2, /cannot be a path/, never(/APP_PORT/))],
    [
      staged({enum: ['test', 'live']}),
      given('--stage tset'),
      prints(2, /must be test or live/, never(/error[^]*error/)),
    ],
    [app, given('--stage live', {'app.json': '{'}), prints(2, /not valid JSON/, never(/profile/))],
    [app, given('--stage a', {'app.json': {profiles: {a: {}, b: {prot: 'x'}, c: 5}}}), {stage: 'a'}],
    [
      app,
      given('--stage b', {'app.json': `{"profiles": {\n"b": {"token": "${S}", "port": "x"}}}`}),
      prints(2, /app\.json, line 2: profiles\.b\.port must be/, hidden),
    ],
    [app, given('--stage c', {'app.json': {profiles: {c: 5}}}), prints(2, /profiles\.c must be an object/)],
    [app, given('', {'app.json': {profiles: ['a']}}), prints(2, /profiles must be an object/)],
    [app, given('', {'app.json': {profils: {}}}), prints(2, /did you mean "profiles"/)],
    [app, given('', {'app.json': {extend: 'b.json'}}), prints(2, /did you mean "extends"/)],
    [{...app, edition: undefined, strict: false}, given('--stage live'), prints(2, /unknown key "profiles"/)],
  ]);

  it('is named by sources and by --show-config', () => {
    const cwd = folderWith({...STAGES, '.env.live': 'APP_OUT=a'});
    expect(resolveIn(cwd, app, ['--stage=live']).sources).to.deep.include({
      host: {kind: 'config', name: 'app.json', profile: 'live'},
      out: {kind: 'env', name: 'APP_OUT', file: '.env.live', profile: 'live'},
      port: {kind: 'config', name: 'app.json'},
    });
    expect(runWith(app, ['--stage=live', '--show-config'], {cwd}).stdout)
      .to.contain('"host": "live", // app.json, profile live')
      .and.contain('"out": "a", // APP_OUT in .env.live, profile live')
      .and.contain('// "stage": "live",');
  });

  it('is offered by Tab', async () => {
    const cwd = folderWith({...STAGES, '.env.lab': '', '.env.local': '', '.env.lab.local': '', '.env.late.bak': ''});
    expect(await offered(app, '--stage l', undefined, {cwd})).to.deep.equal(['live', 'lab']);
  });

  it('is in the generated files', () => {
    const files = [
      STAGES['app.json'],
      {profiles: {a: {extends: 'b'}}},
      {profiles: {a: {prot: 1}}},
      {stage: 'a'},
      {profiles: {a: {profiles: {}}}},
    ];
    expect(files.map((data) => fitsSchema(app, data))).to.deep.equal([true, true, false, false, false]);
    expect(toDescription(app).profiles).to.deep.equal({option: 'stage', key: 'profiles'});
    for (const page of [toMarkdown(app), toMan(app), runWith(app, ['--help']).stdout])
      expect(page).to.match(/chooses a profile/);
  });

  for (const [config, message] of [
    [staged({}, {profiles: {option: 'stag'}}), /profiles: there is no option 'stag'; did you mean 'stage'/],
    [staged({}, {profiles: {key: 'env'}}), /'option' must name an option/],
    [staged({prompt: true}, {strict: false}), /has no 'prompt'/],
    [staged({}, {commands: [{command: 'profiles'}]}), /set 'profiles\.key'/],
    [staged({type: '[String]'}), /that takes one word/],
    [staged({}, {profiles: {option: 'stage', key: 'host'}}), /'host' has a meaning of its own in a config file/],
    [staged({}, {edition: undefined}), /'profiles' needs 'edition: 2'/],
  ])
    it(`tells the author: ${message.source}`, () =>
      expect(() => runWith(config, [])).to.throw(DefinitionError, message));
});
