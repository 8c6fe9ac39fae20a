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

  it('starts through jiti', () => {
    const args = ['node_modules/.bin/jiti', 'examples/deploy/cli.ts', 'ship', 'docs', '--dry-run'];
    expect(node(args, {cwd: root})).to.deep.equal(success('Would ship docs as release 1.\n'));
  });
});
