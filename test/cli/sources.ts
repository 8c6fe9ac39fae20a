// Values from stdin, from code, under a former name, and for a positional.
import Ajv from 'ajv/dist/2020';
import {expect} from 'chai';
import {Readable} from 'node:stream';
import {pathToFileURL} from 'node:url';
import optwright, {DefinitionError} from 'optwright';
import {toDescription, toJsonSchema, toMan, toMarkdown} from 'optwright/generate';
import {mainWith} from '../support/main';
import {edition2, flag, option} from '../support/notation';
import {runWith} from '../support/program';
import {folderWith, linkedFolderWith} from '../support/project';
import {offered} from '../support/tab';
import {Terminal} from '../support/terminal';
import {needs} from '../support/tools';
import {never, prints, typed, typedCases, warns} from '../support/typed';

const S = 'Zq8xWv3Kp7Lm';
const hidden = never(/Zq8x/);
const app = (...options) => ({
  ...edition2(option('port', 'Port'), option('config', 'Path'), ...options),
  envPrefix: 'APP',
  configFile: {option: 'config', search: 'app.json', user: 'app.json'},
  builtIns: {showConfig: true},
});
const json = (data, more = {}) => ({files: {'app.json': data}, ...more});
const fitsSchema = (config, data) =>
  new Ajv({strict: true, allowUnionTypes: true}).validate(toJsonSchema(config), data);

describe('a value from stdin', () => {
  const fromStdin = {allowStdin: true};
  const config = {
    ...app(
      option('body', 'String', fromStdin),
      option('count', 'Int', {...fromStdin, implicit: 1, takesNext: true}),
      option('token', 'String', {...fromStdin, secret: true, validate: /^\w+\s*$/}),
      option('name', 'String'),
    ),
    positionals: [{name: 'words', type: '[String]', ...fromStdin}],
  };
  typedCases('under run', [
    [config, typed('--body -', {stdin: 'one\r\ntwo\r\n'}), {body: 'one\r\ntwo'}],
    [config, typed('--body=- --name -', {stdin: 'a\n\n'}), {body: 'a\n', name: '-'}],
    [config, typed('--body -', {stdin: ''}), {body: ''}],
    [config, typed('--body -', {stdin: '-'}), {body: '-'}],
    [config, typed('--body - --body last', {stdin: 'a'}), {body: 'last'}],
    [config, typed('--count -', {stdin: '5\n'}), {count: 5}],
    [config, typed('a - b', {stdin: 'x y\n'}), {words: ['a', 'x y', 'b']}],
    [config, typed('', {stdin: 'a', env: {APP_BODY: '-'}, ...json({token: 'b'})}), {body: '-'}],
    [config, typed('--count -', {stdin: 'x'}), prints(2, /stdin: --count must be a whole number, got "x"/)],
    [config, typed('--token -', {stdin: '\n'}), prints(2, /--token .* stdin, which is empty/)],
    [config, typed('--token -', {stdin: `${S}!`}), prints(2, /--token must match/, hidden)],
    [config, typed('--body - --token -', {stdin: S}), prints(2, /both --body and --token/, never(/error[^]*error/))],
    [config, typed('- -', {stdin: 'x'}), prints(2, /<words> asks for it twice/)],
    [config, typed('--body - --config -', {stdin: '{}'}), prints(2, /both --body and --config/)],
    [config, typed('--body - --show-config', {stdin: 'a'}), prints(0, /"body": "a", \/\/ stdin/)],
    [config, typed('--help'), prints(0, /--body <text> +\(- for stdin\)/)],
  ]);

  it('comes from any stream under main, which help leaves unread', async () => {
    const stdin = Readable.from(['a', 'b\n']);
    await mainWith(config, ['--body', '-', '--help'], {stdin});
    expect((await mainWith(config, ['--body', '-'], {stdin})).value.body).to.equal('ab');
  });

  describe('at a terminal', () => {
    needs('tmux');
    it('is refused for a secret, which would be shown', async () => {
      const secret = edition2(option('token', 'String', {...fromStdin, secret: true}));
      const cwd = linkedFolderWith({'app.cjs': `require('optwright/cli').run(${JSON.stringify(secret)});`});
      const script = '"$0" app.cjs --token -; echo "status $?"; read -r _';
      const terminal = new Terminal(['bash', '-c', script, process.execPath], cwd);
      try {
        await terminal.until(() => terminal.screen().includes('status'));
        expect(terminal.screen()).to.match(/--token .* terminal .* pipe it in[^]*status 2/);
      } finally {
        terminal.close();
      }
    });
  });

  it('is not what stringify writes for a dash', () => {
    expect(optwright(config).stringify({name: '-', body: 'a'})).to.deep.equal(['--name=-', '--body=a']);
    expect(() => optwright(config).stringify({body: '-'})).to.throw(/No command line gives --body/);
  });

  it('does not fit a flag', () =>
    expect(() => optwright(edition2(flag('a', fromStdin)))).to.throw(DefinitionError, /allowStdin needs/));
});

describe('an option that was renamed', () => {
  const config = app(
    option('out-dir', 'String', {formerly: ['dest-dir', 'd']}),
    flag('color', {formerly: 'colour'}),
    option('db', '{host: String}', {dotted: true, formerly: 'base'}),
    option('pin', 'String', {secret: true, formerly: 'code'}),
  );
  typedCases('under each name', [
    [config, typed('--dest-dir a'), warns({outDir: 'a'}, /^warning: --dest-dir has been renamed; write --out-dir\n$/)],
    [config, typed('-da'), warns({outDir: 'a'}, /-d has been renamed/)],
    [config, typed('--no-colour'), warns({color: false}, /write --no-color\n/)],
    [config, typed('--base.host a'), warns({db: {host: 'a'}}, /write --db\.host/)],
    [config, typed('', json({destDir: 'a'})), warns({outDir: 'a'}, /destDir in app\.json .* write outDir/)],
    [config, typed('', json({'base.host': 'a'})), warns({db: {host: 'a'}}, /write db\.host/)],
    [config, typed('', {env: {APP_DEST_DIR: 'a'}}), warns({outDir: 'a'}, /APP_DEST_DIR .* write APP_OUT_DIR\n/)],
    [config, typed('', {env: {APP_BASE_HOST: 'a'}}), warns({db: {host: 'a'}}, /write APP_DB_HOST/)],
    [config, typed('', {env: {APP_CODE_FILE: 'a'}, files: {a: S}}), warns({pin: S}, /write APP_PIN_FILE/, hidden)],
    [config, typed('', {env: {APP_DEST_DIR: 'a', APP_OUT_DIR: 'b'}}), {outDir: 'b'}],
    [config, typed('--out-dir a --no-color', json({db: {host: 'a'}})), {outDir: 'a'}],
    [config, typed('', json({destDir: 'a', outDir: 'b'})), prints(2, /are the same option/)],
    [config, typed(`--code ${S} --dest-di`), prints(2, hidden, never(/did you mean --dest-dir/))],
    [config, typed('--help'), prints(0, /--out-dir/, never(/dest|colour|base/i))],
  ]);

  it('has its former names only in the schema and the description', async () => {
    const pages = [
      toMan(config),
      toMarkdown(config),
      optwright(config).generateHelp(),
      ...(await offered(config, '-')),
    ];
    expect(pages.join())
      .to.match(/--color/)
      .and.not.match(/dest|colour|base/i);
    const {outDir, destDir, 'dest-dir': dashed} = toJsonSchema(config).properties;
    expect([outDir.deprecated, destDir.deprecated, dashed.deprecated]).to.deep.equal([undefined, true, true]);
    expect(toDescription(config).options[2].formerly).to.deep.equal(['dest-dir', 'd']);
    expect(optwright(config).stringify(optwright(config).parse(['-da']))).to.deep.equal(['--out-dir=a']);
  });

  it('cannot have had the name of another option', () =>
    expect(() => optwright(app(option('a', 'Int', {formerly: 'port'})))).to.throw(DefinitionError, /'port' already/));
});

describe('a positional from a variable or a file', () => {
  const spec = {name: 'spec', type: '[String]', required: true, configFile: true, env: true};
  const config = {...app(), positionals: [spec]};
  const closed = {...app(), positionals: [{name: 'spec'}]};
  typedCases('under run', [
    [config, typed('', json({spec: ['a', 'b']})), {spec: ['a', 'b']}],
    [config, typed('', json({spec: 'test/**/*.{js,ts}'})), {spec: ['test/**/*.{js,ts}']}],
    [config, typed('c', json({spec: ['a']}, {env: {APP_SPEC: 'b'}})), {spec: ['c']}],
    [config, typed('', json({spec: ['c']}, {env: {APP_SPEC: 'a,b'}})), {spec: ['a', 'b']}],
    [config, typed(''), prints(2, /<spec> is required/, /APP_SPEC/)],
    [config, typed('', json({spek: []})), prints(2, /did you mean "spec"/)],
    [config, typed('a --show-config'), prints(0, /^ {2}"spec": \["a"\]/m)],
    [config, typed('--help'), prints(0, /<spec>\.\.\. +\(env: APP_SPEC\)/)],
    [{...config, commands: [{command: 'init'}]}, typed('init', json({spec: ['a']})), {spec: undefined}],
    [closed, typed('', {env: {APP_SPEC: 'a'}}), {spec: undefined}],
    [closed, typed('', json({spec: 'a'})), prints(2, /unknown key "spec"/)],
  ]);

  it('is in the generated files', () => {
    expect([config, closed].map((each) => fitsSchema(each, {spec: null}))).to.deep.equal([true, false]);
    expect(toMarkdown(config)).to.contain('`APP_SPEC` sets `<spec>`');
    expect(toDescription(config).positionals[0]).to.deep.include({variables: ['APP_SPEC'], configFile: true});
  });
});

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

    for (const [source, cause] of [
      ['export const port = 1', /has no default export/],
      [`export default () => ({token: '${S}'})`, /must be an object of options, got a function/],
      [`export default {token: ${S}}`, /is not defined/],
      [`export default {token: '${S}' port: 1}`, /Unexpected identifier/],
      ["export {default} from './b.mjs'", /: \*{8} is not defined/],
      ['export default {token: hunter}', /: \*{8} is not defined/],
      [
        "import fs from 'node:fs'; JSON.parse(fs.readFileSync(new URL('c.json', import.meta.url)))",
        /^(?!.*hunter).*JSON/,
      ],
      ["throw new Error('Please set DATABASE_URL first')", /Please set DATABASE_URL first/],
      ['export default {port: "http"}', /port must be/],
    ]) {
      it(`name the file for ${source}`, async () => {
        const {status, stderr} = await load(source);
        expect(status).to.equal(2);
        expect(stderr)
          .to.match(/^error: a\.mjs: /)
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
