import {expect} from 'chai';
import {createJiti} from 'jiti';
import {pathToFileURL} from 'node:url';
import {mainWith} from '../support/main';
import {flag, option} from '../support/notation';
import {runWith} from '../support/program';
import {folderWith} from '../support/project';
import {offered} from '../support/tab';
import {fitsSchema} from '../support/schema';
import {hidden, json, S, withConfigFile as app} from '../support/settings';
import {never, prints, typed, typedCases} from '../support/typed';

describe('config files', () => {
  const pairs = app(option('define', '{String: String}', {repeatable: true}));
  const withLoaders = (search, loaders) => ({...app(), configFile: {option: 'config', search, loaders}});
  const ini = (text) => ({port: text.split('=')[1]});
  const everywhere = {files: {'app.json': {port: 1}, 'home/.config/app.json': {port: 2}, 'b.json': {port: 3}}};
  typedCases('under run', [
    [app(), typed('--no-config', everywhere), {port: undefined, config: undefined}],
    [app(), typed('--no-config', {...everywhere, env: {APP_CONFIG: 'b.json'}}), {port: undefined, config: undefined}],
    [app(), typed('--config b.json --no-config', everywhere), {port: undefined}],
    [app(), typed('--no-config --config b.json', everywhere), {port: 3, config: 'b.json'}],
    [app(flag('no-config')), typed('--no-config', everywhere), {port: 1, noConfig: true}],
    [app(flag('no-config')), typed('--help'), prints(0, /Config files/, never(/none with/))],
    [app(flag('no-config')), typed('--help config'), prints(0, never(/no-config/))],
    [app(), typed('--no-port'), prints(2, /no --no- form/)],
    [app(), typed('--help'), prints(0, /none with\s+--no-config/)],
    [pairs, typed('', json({define: ['a=1', 'b=2,3']})), {define: {a: '1', b: '2,3'}}],
    [pairs, typed('', json({define: ['a=1', 'b']})), prints(2, /line 1: define\[1\] must be key: value pairs/)],
    [withLoaders('.apprc', {'.ini': ini}), typed('', {files: {'.apprc': 'port=81'}}), {port: 81}],
    [withLoaders('.apprc', {'.ini': ini}), typed('', {files: {'.apprc': '{"port": 82}'}}), {port: 82}],
    [withLoaders('.apprc', {'.ini': ini, '.a': String}), typed('', {files: {'.apprc': 'port=81'}}), prints(2, /JSON/)],
    [withLoaders('Appfile', {Appfile: ini, '.a': String}), typed('', {files: {Appfile: 'port=81'}}), {port: 81}],
    [withLoaders('a.cjs', {'.cjs': {load: require}}), typed('', {files: {'a.cjs': 'exports.port = 81'}}), {port: 81}],
  ]);

  const coded = {
    ...withLoaders('a.cjs', {'.cjs': {load: require}}),
    options: app(option('token', 'String', {secret: true})).options,
  };
  const code = (text, words = '') => [coded, typed(words, {files: {'a.cjs': text}})];
  typedCases('of code that fails', [
    [
      ...code("exports.token = require('./secrets.json').token;"),
      prints(2, /line 1: Cannot find module '\.\/secrets\.json'/),
    ],
    [...code("module.exports = {token: require('./secrets.json')};"), prints(2, /'\.\/secrets\.json'/)],
    [...code("\n\nthrow new Error('set NPM_TOKEN first');"), prints(2, /a\.cjs, line 3: set NPM_TOKEN first/)],
    [...code(`module.exports = {\n  token: '${S}'\n  other: 1};`), prints(2, hidden, /a\.cjs, line 3: /)],
    [...code("const token = 'open sesame';\nthrow new Error(`bad ${token}`)"), prints(2, /line 2: bad \*{8} \*{8}\n/)],
    [...code('const t = ghp_16C7e42F292c6912E7; exports.port = t;'), prints(2, /ghp_\*{8} is not defined/)],
    [...code("module.exports = {token: 'it'sesame'};"), prints(2, /Unexpected/, never(/sesame/))],
    [
      ...code("exports.token = process.env.NPM_TOKEN;\nthrow new Error('set NPM_TOKEN in the env')"),
      prints(2, /set NPM_TOKEN in the env/),
    ],
    [...code("require('html2canvas')"), prints(2, /'html2canvas'/)],
    [...code("throw new Error('bad sesame')", '--token sesame'), prints(2, /: bad \*{8}\n/)],
  ]);

  it('offer --no-config on Tab, and have a list of pairs in the schema', async () => {
    expect(await offered(app(), '--no')).to.deep.equal(['--no-config']);
    expect([['a=1'], {a: '1'}, [1]].map((define) => fitsSchema(pairs, {define}))).to.deep.equal([true, true, false]);
  });

  describe('that are modules', () => {
    const config = {
      ...withLoaders('a.mjs', {'.mjs': {load: (file) => import(pathToFileURL(file).href)}}),
      options: app(option('token', 'String', {secret: true})).options,
    };
    const others = {'b.mjs': `export default {token: ${S}}`, 'c.json': '{"token": hunter}'};
    const load = (source) => mainWith(config, [], {cwd: folderWith({'a.mjs': source, ...others})});

    it('give their default export', async () => {
      expect((await load('export default {port: 80 + 1}')).value.port).to.equal(81);
      expect((await load('export default Promise.resolve({port: 82})')).value.port).to.equal(82);
    });

    it('may be a function of the variables and the profile', async () => {
      const files = {
        '.env': 'BASE=80',
        '.env.live': 'BASE=90',
        'a.mjs': 'export default async ({env, profile}, ...more) => ({port: +env.BASE + more.length, token: profile})',
      };
      const staged = {
        ...config,
        options: [...config.options, option('stage', 'String')],
        profiles: {option: 'stage'},
        envFile: {search: ['.env.{profile}', '.env']},
      };
      const valueFor = async (...args) => (await mainWith(staged, args, {cwd: folderWith(files)})).value;
      expect(await valueFor()).to.deep.equal({port: 80});
      expect(await valueFor('--stage=live')).to.deep.equal({port: 90, token: 'live', stage: 'live'});
    });

    it('are read through jiti, however they export', async () => {
      const jiti = createJiti(__filename, {fsCache: false});
      const read = (source) =>
        mainWith(withLoaders('a.ts', {'.ts': {load: (file) => jiti.import(file)}}), [], {
          cwd: folderWith({'a.ts': source}),
        });
      for (const source of [
        'module.exports = {port: 81 as number}',
        'export default {port: 81}',
        'module.exports = () => ({port: 81})',
      ])
        expect((await read(source)).value, source).to.deep.equal({port: 81});
      expect((await read('export const port = 81')).stderr).to.match(/no default export/);
      expect((await read('\nexport default {port: 81 a}')).stderr).to.match(/^error: a\.ts, line 2: /);
    });

    for (const [source, cause] of [
      ['export const port = 1', /has no default export/],
      [`export default () => () => ({token: '${S}'})`, /must be an object of options, got a function/],
      ["export default () => { throw new Error('no VPN') }", /line 1: no VPN/],
      [`export default {token: ${S}}`, /is not defined/],
      [`export default {token: '${S}' port: 1}`, /Unexpected identifier/],
      ["export {default} from './b.mjs'", /: \*{8} is not defined/],
      ['export default {token: hunter}', /: \*{8} is not defined/],
      [
        "import fs from 'node:fs'; JSON.parse(fs.readFileSync(new URL('c.json', import.meta.url)))",
        /^(?!.*hunter).*JSON/,
      ],
      ["throw new Error('Please set DATABASE_URL first')", /line 1: Please set DATABASE_URL first/],
      [
        'throw new Error(`no "region" in app2.json, not even eu-west-1`)',
        /no "region" in app2\.json, not even eu-west-1/,
      ],
      ['export default {port: "http"}', /port must be/],
    ]) {
      it(`name the file for ${source}`, async () => {
        const {status, stderr} = await load(source);
        expect(status).to.equal(2);
        expect(stderr)
          .to.match(/^error: a\.mjs(, line 1)?: /)
          .and.match(cause)
          .and.not.contain(S);
      });
    }

    it('are not mistaken for data with the key default', async () => {
      const [cwd, loaders] = [folderWith({'a.x': '-'}), {'.x': {load: () => ({default: {port: 1}})}}];
      const valueFor = async (...options) =>
        (await mainWith({...withLoaders('a.x', loaders), options: app(...options).options}, [], {cwd})).value;
      expect(await valueFor()).to.deep.equal({port: 1});
      expect(await valueFor(option('default', 'Object'))).to.deep.equal({default: {port: 1}});
    });

    it('need main', () =>
      expect(() => runWith(config, [], {cwd: folderWith({'a.mjs': 'export default {}'})})).to.throw(
        /Only main awaits/,
      ));
  });
});
