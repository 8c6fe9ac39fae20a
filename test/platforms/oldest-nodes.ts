// Whole programs on the oldest Node of each line that `engines` admits.
import {expect} from 'chai';
import {spawnSync} from 'node:child_process';
import path from 'node:path';
import {minVersion} from 'semver';
import {tool} from '../../.ci/tools';
import {PROGRAMS, SOURCES} from '../support/bundled';
import {folderWith, linkedFolderWith, plainEnv} from '../support/project';
import {needs} from '../support/tools';

const {engines} = require('../../package.json');

for (const {major, minor} of engines.node.split('||').map((range) => minVersion(range))) {
  describe(`on Node ${major}.${minor}`, () => {
    needs('micromamba');

    for (const [title, [entry, runs]] of Object.entries(PROGRAMS)) {
      it(title, () => {
        const [node, project] = [tool(`node-${major}.${minor}`), linkedFolderWith(SOURCES)];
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
