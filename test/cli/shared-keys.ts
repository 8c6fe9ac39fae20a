import Ajv from 'ajv/dist/2020';
import {expect} from 'chai';
import optwright, {DefinitionError} from 'optwright';
import {toDescription, toJsonSchema, toMarkdown} from 'optwright/generate';
import {mainWith} from '../support/main';
import {option} from '../support/notation';
import {folderWith} from '../support/project';
import {never, prints, typed, typedCases} from '../support/typed';

const remote = [option('pin', 'String', {secret: true}), option('max-tries', 'Int', {formerly: 'retries'})];
const tool = (shared, extra = {}) => ({
  edition: 2,
  configFile: {search: 'app.json', shared},
  commands: [
    {command: 'push', options: remote},
    {command: 'site', commands: [{command: 'add', options: remote}, {command: 'list'}]},
    {command: 'status'},
  ],
  ...extra,
});
const sharing = tool(['pin', 'max-tries']);
const file = (data) => ({files: {'app.json': data}});

describe('configFile.shared', () => {
  typedCases('a key above the commands', [
    [sharing, typed('push', file({pin: 'a', maxTries: 1})), {pin: 'a', maxTries: 1}],
    [sharing, typed('site add', file({site: {pin: 'b'}, pin: 'a', 'max-tries': 1})), {pin: 'b', maxTries: 1}],
    [sharing, typed('site add', file({pin: 'a', site: {pin: 'b', add: {pin: 'c'}}})), {pin: 'c'}],
    [sharing, typed('push', file({pin: 'a', site: {pin: 'b'}})), {pin: 'a'}],
    [sharing, typed('status', file({pin: 'a', retries: 'x'})), {pin: undefined}],
    [tool('pin', {options: [option('pin', 'String')]}), typed('push', file({pin: 'a'})), {pin: 'a'}],
    [sharing, typed('push', file({maxTries: 'x'})), prints(2, /app\.json, line 1: maxTries must be/)],
    [sharing, typed('status', file({pni: 'Zq8x'})), prints(2, /did you mean "pin"/, never(/Zq8x/))],
    [sharing, typed('push', file({status: {pin: 'a'}})), prints(2, /unknown key "status\.pin"/)],
    [tool(), typed('push', file({maxTries: 1})), prints(2, /move it[^]*\{"push":\s+\{"maxTries":\s+\.\.\.\}\}/)],
    [sharing, typed('push --help pin'), prints(0, /at the top of a config file/)],
  ]);

  describe('of commands that are not loaded', () => {
    async function start(args, data, shared = ['pin']) {
      const loaded = [];
      const lazy = (command, options) => ({command, load: () => (loaded.push(command), {options, action() {}})});
      const config = tool(shared, {
        envPrefix: 'APP',
        options: [option('min', 'Int')],
        commands: [lazy('push', remote), lazy('status')],
      });
      return {loaded, ...(await mainWith(config, args, {cwd: folderWith(file(data).files)}))};
    }

    it('loads none to check it', async () => {
      expect(await start(['push'], {pin: 'a'})).to.deep.include({loaded: ['push'], value: {command: 'push', pin: 'a'}});
      expect(await start(['status'], {pin: 'a'})).to.deep.include({loaded: ['status'], stderr: '', status: undefined});
    });

    it('is an unknown key if it is misspelt', async () => {
      for (const command of ['push', 'status'])
        expect((await start([command], {max_tries: 1}, ['max-tries'])).stderr).to.match(
          /unknown key "max_tries"; did you mean .*"max-tries"/,
        );
      for (const [key, listed] of [
        ['maxTries', 'max-tries'],
        ['max-tries', 'maxTries'],
      ])
        expect(await start(['status'], {[key]: 1}, [listed])).to.include({stderr: ''});
    });

    it('may be a secret', async () =>
      expect((await start(['status'], {pin: 'Zq8x', min: 'x'})).stderr)
        .to.match(/min must be/)
        .and.not.match(/Zq8x/));

    it('may be a secret on the command line too', async () => {
      for (const words of [['APP_PIN=Zq8x'], ['--pin', 'Bearer', 'Zq8x']])
        expect((await start(['status', ...words], {})).stderr)
          .to.match(/^error/)
          .and.not.match(/Zq8x/);
    });

    it('is told where to go, if it is not shared', async () =>
      expect((await start(['status'], {maxTries: 1}, [])).stderr).to.match(/move it into that command's section/));
  });

  it("must be some command's option", () =>
    expect(() => optwright(tool(['pni']))).to.throw(
      DefinitionError,
      /no command has the option 'pni'; did you mean 'pin'/,
    ));

  it('has its variable once in the pages', () =>
    expect(toMarkdown({...sharing, envPrefix: 'APP'}).match(/`APP_PIN` sets.*/g)).to.deep.equal([
      '`APP_PIN` sets `push --pin, site add --pin`',
    ]));

  it('is in the schema and the description', () => {
    const fits = new Ajv({strict: true, allowUnionTypes: true}).compile(toJsonSchema(sharing));
    const files = [{pin: 'a', site: {maxTries: 1}}, {maxTries: true}, {status: {pin: 'a'}}];
    expect(files.map((data) => fits(data))).to.deep.equal([true, false, false]);
    expect(toDescription(sharing).configFile.shared).to.deep.equal(['pin', 'max-tries']);
  });
});
