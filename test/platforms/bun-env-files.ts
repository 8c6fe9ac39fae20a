// Bun loads `.env` and its kin into `process.env` by itself.
import {expect} from 'chai';
import {spawnSync} from 'node:child_process';
import {tool} from '../../.ci/tools';
import {linkedFolderWith, plainEnv} from '../support/project';

const program = (settings) => `require('optwright/cli').main({
  edition: 2,
  envPrefix: 'APP',
  configFile: {search: 'app.json'},
  ...${JSON.stringify(settings)},
  options: [
    ...['dotenv', 'host', 'user'].map((option) => ({option, type: 'String'})),
    {option: 'yes', type: 'Boolean'},
    {option: 'force', type: 'Boolean', configFile: false},
  ],
  positionals: [{name: 'step'}],
  async action(args, {confirm}) {
    if (args.step) await confirm('Delete?', {flag: 'yes'});
    console.log(JSON.stringify(args));
  },
});`;
const READS_FILES = {envFile: {option: 'dotenv', search: '.env'}};

function onBun(files, {settings = {}, args = [], flags = [], env = {}} = {}) {
  const cwd = linkedFolderWith({'app.cjs': program(settings), ...files});
  const place = {cwd, env: {...plainEnv, NODE_ENV: '', ...env}, encoding: 'utf8'};
  const {status, stdout, stderr} = spawnSync(tool('bun'), [...flags, 'app.cjs', ...args], place);
  return {status, stderr, ...JSON.parse(stdout || '{}')};
}

describe('a variable that Bun has loaded', () => {
  const args = ['delete'];

  it('gives no consent', () => {
    for (const [name, text, env] of [
      ['.env', 'APP_YES=1'],
      ['.env', 'APP_YES=1#always'],
      ['.env', 'ON=1\nAPP_YES=${ON}'],
      ['.env', 'ON=1\nAPP_YES=${OFF:-${ON}}'],
      ['.env.local', 'APP_YES=1'],
      ['.env.development', 'APP_YES: 1'],
      ['.env.production.local', 'APP_YES=1', {NODE_ENV: 'production'}],
    ]) {
      const {status, stderr} = onBun({[name]: text}, {args, env});
      expect(status, `${name}: ${text}`).to.equal(2);
      expect(stderr).to.match(/does not count in a file/);
    }
    const late = {'.env': 'NODE_ENV=production', '.env.development': 'APP_YES=1'};
    expect(onBun(late, {args, env: {NODE_ENV: undefined}}).stderr).to.match(/does not count in a file/);
    expect(onBun({'.env': 'APP_YES=1'}, {args, flags: ['--env-file=.env']}).stderr).to.match(
      /does not count in a file/,
    );
    expect(onBun({'.env': 'APP_YES=1'}, {args, settings: READS_FILES}).stderr).to.match(/does not count in a file/);
  });

  it('is told from a real one by its value, and by the files that Bun reads', () => {
    expect(onBun({'.env': 'APP_YES=1'}, {args, env: {APP_YES: 'true'}})).to.include({status: 0});
    expect(onBun({'.env.production': 'APP_YES=1'}, {args, env: {APP_YES: '1'}})).to.include({status: 0});
    expect(onBun({'.env': 'APP_YES=1'}, {args, env: {APP_YES: '1'}, flags: ['--no-env-file']})).to.include({status: 0});
  });

  const files = {'.env': 'APP_HOST=usual\nAPP_USER=ann', 'test.env': 'APP_HOST=test'};
  const named = {settings: READS_FILES, args: ['--dotenv', 'test.env']};

  it('loses to the file that the user names, and holds where nothing else gives a value', () => {
    expect(onBun(files, named)).to.include({host: 'test', user: 'ann', stderr: ''});
    expect(onBun({...files, 'app.json': {user: 'bo'}}, named)).to.include({user: 'bo'});
    expect(onBun(files, {...named, env: {APP_HOST: 'real'}})).to.include({host: 'real'});
  });

  it('beats a config file where it would on Node, and where the program has no env files', () => {
    for (const settings of [READS_FILES, {}])
      expect(onBun({...files, 'app.json': {user: 'bo'}}, {settings})).to.include({user: 'ann', stderr: ''});
  });

  it('causes no error of its own', () => {
    const local = {'.env.local': 'APP_FORCE=1\nnot a line\nOTHER="open'};
    expect(onBun(local, {settings: READS_FILES})).to.include({force: true, stderr: ''});
  });
});
