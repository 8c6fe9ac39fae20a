// The guard can fail: each change is planted in a copy of the build.
import {expect} from 'chai';
import fs from 'node:fs';
import path from 'node:path';
import {folderWith} from '../support/project';
import {LAST_RELEASE, lastReleaseOnTodaysBuild, runOwnTests} from './support/own-tests';
import {copyBuildTo} from './support/package-copy';
import {FAILING_TESTS, FAILING_TYPES} from './support/reasons';
import {typeFailures} from './support/type-fixtures';
import {complaints} from './support/verdict';

const unexplained = (failures, reasons) => complaints(failures, reasons, () => false).join('\n');

const USAGE_ERRORS_END_WITH_64 = `
const runAsBuilt = exports.run;
exports.run = (config, io = {}) =>
  runAsBuilt(config, {...io, exit: (status) => (io.exit ?? process.exit)(status === 2 ? 64 : status)});`;

describe('the guard', () => {
  it('catches a changed status', () => {
    const folder = lastReleaseOnTodaysBuild();
    const report = () => unexplained(runOwnTests(folder, {files: ['test/cli/run.ts']}).failures, FAILING_TESTS);
    expect(report()).to.equal('');
    fs.appendFileSync(path.join(folder, 'lib/cli.js'), USAGE_ERRORS_END_WITH_64);
    expect(report()).to.match(/^No reason for\n"test\/cli\/run\.ts: [^]*\b64\b/);
  });

  it('catches a changed type', () => {
    const folder = copyBuildTo(folderWith());
    const report = () => unexplained(typeFailures(LAST_RELEASE, folder, 'typescript-7'), FAILING_TYPES);
    expect(report()).to.equal('');
    fs.appendFileSync(path.join(folder, 'lib/model/context.d.ts'), 'export interface Output {flush(): void}\n');
    expect(report()).to.match(/^No reason for\n"\S+ uses\/[^]*'flush' is missing/);
  });

  it('takes a failure that has a reason, and refuses a reason that nothing needs', () => {
    const reasons = {'better wording': ['a.ts: fails', 'a.ts: passes']};
    expect(complaints([{name: 'a.ts: fails', message: ''}], reasons)).to.deep.equal([
      'Listed, but does not fail\n"a.ts: passes"',
    ]);
  });
});
