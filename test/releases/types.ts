// Code that compiled against a release compiles today, but for the lines with a reason.
import {expect} from 'chai';
import path from 'node:path';
import {folderWith} from '../support/project';
import {COMPILERS} from '../support/typescript';
import {copyBuildTo} from './support/package-copy';
import {FAILING_TYPES} from './support/reasons';
import {typeFailures} from './support/type-fixtures';
import {complaints, expectNoComplaints} from './support/verdict';

const {VERSIONS, installRelease} = require('../../.ci/releases');

describe('the type fixtures', () => {
  for (const version of VERSIONS) {
    it(`of ${version} compile against that release`, () => {
      const release = path.join(installRelease(version), 'node_modules/optwright');
      expect(typeFailures(version, release, 'typescript-7')).to.deep.equal([]);
    });

    it(`of ${version} compile today, or have a reason`, () => {
      const today = copyBuildTo(folderWith());
      const failures = COMPILERS.flatMap((compiler) => typeFailures(version, today, compiler));
      const once = [...new Map(failures.map((failure) => [failure.name, failure])).values()];
      expectNoComplaints(complaints(once, FAILING_TYPES, (name) => name.startsWith(`${version} `)));
    });
  }
});
