// What a config file may hold, and who reads it.
import {expect} from 'chai';
import optwright from 'optwright';
import * as yaml from 'yaml';
import {flag, option} from '../support/notation';
import {resolveIn, runWith} from '../support/program';
import {addFiles, folderWith} from '../support/project';
import {never, prints, typed, typedCases, warns} from '../support/typed';

const app = (settings = {}, more = {}) => ({
  configFile: {option: 'config', search: ['app.json', 'app.yaml'], loaders: {'.yaml': yaml.parse}, ...settings},
  builtIns: {showConfig: true},
  options: [
    option('config', 'Path'),
    option('port', 'Int'),
    option('hosts', '[{name: String}]'),
    option('shape', '{side: Int} | {radius: Int}'),
    flag('force', {configFile: false, env: 'FORCE'}),
    option('sudo', '{user: String}', {dotted: true, configFile: false}),
  ],
  commands: [
    {command: 'build', options: [option('jobs', 'Int', {required: true})]},
    {command: 'init', configFile: false, options: [flag('bare')], commands: [{command: 'ci'}]},
  ],
  ...more,
});
const holding = (content, words = '', env = {}) => typed(words, {files: {'app.json': content}, env});

describe('the keys of a config file', () => {
  const tolerant = app({unknownKeys: 'warn'});

  typedCases("unknownKeys: 'warn'", [
    [
      tolerant,
      holding('{"port": 1,\n"prot": 2}'),
      warns(
        {port: 1, _unknown: undefined},
        /^warning: app\.json, line 2: unknown key "prot"; did you mean "port"\?\n$/,
      ),
    ],
    [tolerant, holding({deploy: {to: 'a'}, build: {cache: 1}}), warns({}, /"deploy"/, /"build\.cache"/)],
    [tolerant, typed('', {files: {'app.yaml': 'port: 1\nnew: 2'}}), warns({port: 1}, /app\.yaml: unknown key "new"/)],
    [
      tolerant,
      holding('{"hosts": [{"name": "a"},\n{"name": "b", "zone": 1}]}'),
      warns({hosts: [{name: 'a'}, {name: 'b'}]}, /^warning: app\.json, line 2: hosts\[1\] has no key "zone"/),
    ],
    [tolerant, holding({shape: {radius: 1}}), {shape: {radius: 1}}],
    [tolerant, holding({shape: {radius: 1, side: 2}}), prints(2, /^error: .*shape/)],
    [tolerant, holding({apiToken: 'abcdef', hosts: [{name: 'a', password: 'abcdef'}]}), warns({}, never(/abcdef/))],
    [tolerant, holding({port: 'x'}), prints(2, /port must be/)],
    [tolerant, typed('--prot=2'), prints(2, /unknown option/)],
    [tolerant, holding({build: {jbos: 1}}, 'build'), prints(2, /^warning: .*"jobs".*\nerror: --jobs is required/)],
    [app({unknownKeys: 'warn'}, {allowUnknown: true}), holding({a: 1}), warns({_unknown: []}, /unknown key "a"/)],
    [app({unknownKeys: 'error'}, {allowUnknown: true}), holding({a: 1}), prints(2, /unknown key "a"/)],
    [app({}, {allowUnknown: true}), holding({a: 1}), {_unknown: [{name: 'a', value: 1}]}],
  ]);

  it('lists at most 10,000 unknown keys, and reads what follows them', () => {
    const keys = Object.fromEntries(Array.from({length: 12_000}, (_, index) => [`key${index}`, 1]));
    const {value, warnings} = resolveIn(folderWith({'app.json': {...keys, port: 1}}), tolerant);
    expect([value.port, warnings.length]).to.deep.equal([1, 10_000]);
  });

  typedCases('configFile: false on an option', [
    [
      app(),
      holding('{\n"force": true}'),
      prints(
        2,
        /app\.json, line 2: "force" cannot be set in a config file/,
        /--force on the command line, or in the variable FORCE/,
      ),
    ],
    [tolerant, holding({build: {force: true}}, '--force'), prints(2, /"build\.force" cannot be set/)],
    [app(), holding({'sudo.user': 'root'}), prints(2, /"sudo\.user" cannot be set/)],
    [app(), holding({forse: true}), prints(2, /unknown key/, never(/did you mean/))],
    [app(), holding({force: null}), {force: undefined}],
    [app(), holding({}, '--sudo.user a', {FORCE: '1'}), {force: true, sudo: {user: 'a'}}],
  ]);

  typedCases('configFile: false on a command', [
    [app(), holding('{"port', 'init'), {command: 'init'}],
    [app(), holding({port: 1}, 'init ci'), {command: 'init ci', port: undefined}],
    [app(), typed('init --config new.json'), {config: 'new.json'}],
    [app({user: '~/a.json'}), typed('init', {files: {'home/a.json': '{'}, env: {FORCE: '1'}}), {force: true}],
    [app(), holding({port: 1, init: {bare: true}}), warns({port: 1}, /^warning: init in app\.json has no effect/)],
  ]);

  it('holds for the objects that the factory is handed', () => {
    const {safeParse} = optwright(tolerant);
    expect(safeParse('', {config: {force: true}}).errors[0]).to.include({code: 'CONFIG_FILE', option: 'force'});
    expect(safeParse({force: true}, {config: {prot: 1}}).warnings[0]).to.match(/unknown key "prot"/);
    expect(safeParse('init', {config: {port: 1}}).value).not.to.have.property('port');
  });

  it('shows, as comments, the settings that no file may hold', () => {
    for (const [words, port] of [
      ['--port 1 --force --sudo.user a', 1],
      ['init --port 1 --bare', undefined],
    ]) {
      const cwd = folderWith();
      const {stdout} = runWith(app(), [...words.split(' '), '--show-config'], {cwd});
      expect(stdout).to.match(/\/\/ "(force|bare)": true/);
      const {value, warnings} = resolveIn(addFiles(cwd, {'app.json': stdout}), app());
      expect([value.port, warnings]).to.deep.equal([port, []]);
    }
  });
});
