import {execFileSync} from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import {expectToWork} from '../support/installed';
import {folderWith, install, root} from '../support/project';

function repositoryOfThisTree() {
  const git = (cwd, ...args) => execFileSync('git', args, {cwd, encoding: 'utf8'});
  const names = git(root, 'ls-files', '--cached', '--others', '--exclude-standard').split('\n');
  const present = names.filter((name) => name && fs.existsSync(path.join(root, name)));
  const folder = folderWith(Object.fromEntries(present.map((name) => [name, fs.readFileSync(path.join(root, name))])));
  git(folder, 'init', '--quiet');
  git(folder, 'add', '.');
  git(folder, '-c', 'user.name=test', '-c', 'user.email=test@example.com', 'commit', '--quiet', '--message', 'Test');
  return folder;
}

describe('the package', () => {
  it('works from a git URL', () =>
    expectToWork(install({dependencies: {optwright: `git+file://${repositoryOfThisTree()}`}}), 'optwright'));
});
