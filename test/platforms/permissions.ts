// Paths that must exist, where the runtime limits what a program may read.
import {expect} from 'chai';
import {buildSync} from 'esbuild';
import {spawnSync} from 'node:child_process';
import path from 'node:path';
import {folderWith, plainEnv, root} from '../support/project';

const {tool} = require('../../.ci/tools');

const PROGRAM = "console.log(require('optwright/cli').run({options: [{option: 'in', type: 'ExistingFile'}]}).in)";

for (const [runtime, flagsFor] of Object.entries({
  node: (folder) => ['--permission', `--allow-fs-read=${folder}`],
  deno: (folder) => ['run', '--no-prompt', `--allow-read=${folder}`],
})) {
  describe(`an ExistingFile under the permissions of ${runtime}`, () => {
    let cwd;
    before(() => {
      cwd = folderWith({'inside.txt': ''});
      const stdin = {contents: PROGRAM, resolveDir: root};
      buildSync({stdin, bundle: true, platform: 'node', outfile: path.join(cwd, 'app.cjs')});
    });
    const start = (file) =>
      spawnSync(tool(runtime), [...flagsFor(cwd), 'app.cjs', '--in', file], {cwd, env: plainEnv, encoding: 'utf8'});

    it('is taken where it may be read', () => expect(start('inside.txt')).to.include({stdout: 'inside.txt\n'}));

    it('is still missing where it is not there', () => expect(start('lost').stderr).to.include('does not exist'));

    it('is refused elsewhere, with the cause', () => {
      const {status, stderr} = start(path.join(folderWith({'outside.txt': ''}), 'outside.txt'));
      expect(stderr).to.match(/has permission to read.*--allow-fs-read.*--allow-read/s);
      expect(status).to.equal(2);
    });
  });
}
