import {expect} from 'chai';
import {node, root} from '../support/project';
import '../../examples/deploy/program.test';

describe('the deploy example, from outside', () => {
  const success = (stdout) => ({status: 0, stdout, stderr: ''});

  it('compiles', () => {
    expect(node(['node_modules/typescript-7/bin/tsc', '-p', 'examples/deploy'], {cwd: root})).to.deep.equal(
      success(''),
    );
  });

  it('explains its staging and live profiles', () => {
    const shown = (stage) =>
      node([`${root}/node_modules/.bin/jiti`, 'cli.ts', 'check', '--stage', stage, '--show-config'], {
        cwd: `${root}/examples/deploy`,
      }).stdout;
    expect(shown('staging'))
      .to.match(/"store": ".*releases.staging", \/\/ deploy\.json, profile staging\n/)
      .and.match(/"timeout": \S+, \/\/ deploy\.json\n/);
    expect(shown('live'))
      .to.contain('"store": "${LIVE_STORE:-releases/live}", // deploy.json, profile live\n')
      .and.match(/"timeout": \S+, \/\/ deploy\.json, profile live\n/);
  });

  it('starts through jiti', () => {
    const args = ['node_modules/.bin/jiti', 'examples/deploy/cli.ts', 'ship', 'docs', '--dry-run'];
    expect(node(args, {cwd: root})).to.deep.equal(success('Would ship docs as release 1.\n'));
  });
});
