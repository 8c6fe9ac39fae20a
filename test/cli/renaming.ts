import {expect} from 'chai';
import optwright, {DefinitionError} from 'optwright';
import {toDescription, toJsonSchema, toMan, toMarkdown} from 'optwright/generate';
import {mainWith, rejectionOf} from '../support/main';
import {folderWith} from '../support/project';
import {flag, option} from '../support/notation';
import {offered} from '../support/tab';
import {hidden, json, S, withConfigFile as app} from '../support/settings';
import {never, prints, typed, typedCases, warns} from '../support/typed';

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

describe('a command that was renamed', () => {
  const rest = {options: [option('tag', 'String'), option('pin', 'Int', {secret: true})]};
  const tool = (deploy) => ({
    ...app(),
    commands: [
      {command: 'deploy', formerly: ['publish'], ...deploy},
      {command: 'status', action: deploy.load && (() => {})},
    ],
  });
  const config = tool(rest);
  typedCases('under each name', [
    [
      config,
      typed('publish --tag a'),
      warns({command: 'deploy', tag: 'a'}, /^warning: the command publish has been renamed; write deploy\n$/),
    ],
    [
      config,
      typed('deploy', json({publish: {tag: 'a'}})),
      warns({tag: 'a'}, /publish in app\.json has been renamed; write deploy/),
    ],
    [config, typed('deploy', json({deploy: {tag: 'a'}})), {tag: 'a'}],
    [config, typed('deploy', json({deploy: {tag: 'a'}, publish: {tag: 'b'}})), warns({tag: 'a'}, /renamed/)],
    [config, typed('--help'), prints(0, never(/publish/))],
    [config, typed('--help publish'), prints(0, /app deploy/)],
    [config, typed('publsh'), prints(2, /choose deploy or status/)],
    [{commands: config.commands, strict: false}, typed('publish'), prints(2, /unknown command/)],
  ]);

  it('has its former name beside load', async () => {
    const lazy = tool({load: () => ({...rest, action() {}})});
    expect((await mainWith(lazy, ['publish'])).value).to.deep.equal({command: 'deploy'});
    const cwd = folderWith({'app.json': {publish: {pin: S}, port: 'x'}});
    expect((await mainWith(lazy, ['status'], {cwd})).stderr)
      .to.match(/port must be/)
      .and.not.contain(S);
    const late = {edition: 2, commands: [{command: 'a', load: () => ({formerly: 'b', action() {}})}]};
    expect((await rejectionOf(mainWith(late, ['a']))).message).to.match(/'formerly' belongs beside 'load'/);
  });

  it('has its former name only in the schema and the description', async () => {
    const pages = [toMan(config), toMarkdown(config), optwright(config).generateHelp(), ...(await offered(config, ''))];
    expect(pages.join())
      .to.match(/deploy/)
      .and.not.match(/publish/);
    const {deploy, publish} = toJsonSchema(config).properties;
    expect(publish).to.deep.equal({...deploy, deprecated: true});
    expect(toDescription(config).commands[0].formerly).to.deep.equal(['publish']);
    expect(optwright(config).stringify(optwright(config).parse('publish'))).to.deep.equal(['deploy']);
  });

  it('cannot have had the name of another command, and needs the edition', () => {
    expect(() => optwright(tool({formerly: 'status'}))).to.throw(DefinitionError, /'status' already/);
    expect(() => optwright({strict: true, commands: config.commands})).to.throw(/'formerly' needs 'edition: 2'/);
  });
});
