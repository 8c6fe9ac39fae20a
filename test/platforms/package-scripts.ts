// What real package managers do to the options of a script.
import {expect} from 'chai';
import {spawnSync} from 'node:child_process';
import {tool} from '../../.ci/tools';
import {linkedFolderWith, plainEnv} from '../support/project';

const PROGRAM = `console.log(JSON.stringify(require('optwright/cli').run({
  edition: 2,
  options: [
    {option: 'dry-run', type: 'Boolean'},
    {option: 'watch', type: 'Boolean', default: true},
    ...['verbose', 'yes', 'force', 'color', 'audit'].map((option) => ({option, type: 'Maybe Boolean'})),
    ...['cache', 'prefix', 'registry', 'user-agent'].map((option) => ({option, type: 'String'})),
  ],
  positionals: [{name: 'dirs', type: '[Path]'}],
})));`;

describe('a script of a package', () => {
  let cwd;
  before(() => (cwd = linkedFolderWith({'clean.js': PROGRAM, 'package.json': {scripts: {clean: 'node clean.js'}}})));

  function clean(manager, words) {
    const env = {...plainEnv, pnpm_config_verify_deps_before_run: 'false'};
    const {stdout, stderr} = spawnSync(manager, ['run', 'clean', ...words.split(' ')], {cwd, env, encoding: 'utf8'});
    const {dryRun, dirs} = JSON.parse(/^\{.*/m.exec(stdout)[0]);
    return {dryRun, dirs, warnings: (stderr.match(/^warning: .*/gm) ?? []).join('\n')};
  }
  const asMeant = {dryRun: true, dirs: ['dist'], warnings: ''};

  it('warns of the -- that pnpm passes on', () => {
    const {warnings, ...values} = clean(tool('pnpm'), '-- --dry-run dist');
    expect(values).to.deep.equal({dryRun: false, dirs: ['--dry-run', 'dist']});
    expect(warnings).to.match(/^warning: --dry-run is read as an argument[^\n]*$/);
    expect(clean(tool('pnpm'), '--dry-run dist')).to.deep.equal(asMeant);
  });

  it('warns of the options that npm keeps', () => {
    const {warnings, ...values} = clean('npm', '--dry-run --no-watch --verbose dist');
    expect(values).to.deep.equal({dryRun: false, dirs: ['dist']});
    expect(warnings.match(/\S+(?= was taken by npm)/g)).to.deep.equal(['--dry-run', '--no-watch', '--verbose']);
    expect(clean('npm', '-- --dry-run dist')).to.deep.equal(asMeant);
    expect(clean('npm', '-- -- --dry-run')).to.deep.equal({dryRun: false, dirs: ['--dry-run'], warnings: ''});
  });
});
