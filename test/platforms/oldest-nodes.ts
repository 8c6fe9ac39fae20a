// Whole programs on the oldest Node of each line that `engines` admits.
import {expect} from 'chai';
import {execFileSync, spawnSync} from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import {minVersion} from 'semver';
import {PROGRAMS, SOURCES} from '../support/bundled';
import {folderWith, linkedFolderWith, plainEnv, root} from '../support/project';
import {needs} from '../support/tools';

const {engines} = require('../../package.json');

/** conda-forge lacks some patch releases, so this takes any of that minor version. */
function nodeOf(version) {
  const folder = path.resolve(process.env.OPTWRIGHT_TOOLS ?? path.join(root, '.tools'), `node-${version}`);
  const program = path.join(folder, 'bin/node');
  const flags = ['--yes', '--quiet', '--prefix', folder, '--override-channels', '--channel', 'conda-forge'];
  if (!fs.existsSync(program)) execFileSync('micromamba', ['create', `nodejs=${version}`, ...flags], {stdio: 'pipe'});
  return program;
}

for (const {major, minor} of engines.node.split('||').map((range) => minVersion(range))) {
  describe(`on Node ${major}.${minor}`, () => {
    needs('micromamba');

    for (const [title, [entry, runs]] of Object.entries(PROGRAMS)) {
      it(title, () => {
        const [node, project] = [nodeOf(`${major}.${minor}`), linkedFolderWith(SOURCES)];
        const options = {cwd: folderWith({'ship.json': {waitFor: '1m'}}), env: plainEnv, encoding: 'utf8'};
        for (const [line, status, pattern] of runs) {
          const ended = spawnSync(node, [path.join(project, entry), ...line.split(' ').filter(Boolean)], options);
          expect(ended.stdout + ended.stderr, line).to.match(pattern);
          expect(ended.status, line).to.equal(status);
        }
      });
    }
  });
}
