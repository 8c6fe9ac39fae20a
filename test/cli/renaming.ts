import {expect} from 'chai';
import optwright, {DefinitionError} from 'optwright';
import {toDescription, toJsonSchema, toMan, toMarkdown} from 'optwright/generate';
import {edition2, flag, option} from '../support/notation';
import {offered} from '../support/tab';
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
