import {expect} from 'chai';
import {spawnSync} from 'node:child_process';
import {tool} from '../../.ci/tools';
import {blocksIn} from '../support/pages';
import {linkedFolderWith, plainEnv, root} from '../support/project';

describe('on a Node that strips types', () => {
  function start(cwd, ...args) {
    const {status, stdout, stderr} = spawnSync(tool('node'), args, {cwd, env: plainEnv, encoding: 'utf8'});
    expect({status, stderr}).to.deep.equal({status: 0, stderr: ''});
    return stdout;
  }

  it('the deploy example runs as it is', () =>
    expect(start(root, 'examples/deploy/cli.ts', 'ship', 'docs', '--dry-run')).to.equal(
      'Would ship docs as release 1.\n',
    ));

  it("the README's program runs as cli.ts", () => {
    const cwd = linkedFolderWith({'package.json': {type: 'module'}, 'cli.ts': blocksIn('README.md')[0].code});
    expect(start(cwd, 'cli.ts', '.', '--open'))
      .to.match(/folder: '\.'/)
      .and.match(/open: true/);
  });
});
