// The last release's tests, doc samples and examples pass on today's build, but for those with a reason.
import {expect} from 'chai';
import {LAST_RELEASE, lastReleaseOnTodaysBuild, runOwnTests} from './support/own-tests';
import {FAILING_TESTS} from './support/reasons';
import {complaints, expectNoComplaints} from './support/verdict';

describe(`the tests of ${LAST_RELEASE}`, () => {
  it("pass on today's build, or have a reason", function () {
    this.timeout('1h');
    const {passed, failures} = runOwnTests(lastReleaseOnTodaysBuild());
    expectNoComplaints(complaints(failures, FAILING_TESTS));
    const files = passed.map(({name}) => name.split(':')[0]);
    expect(files).to.include.members(['test/cli/main.ts', 'test/package/docs.ts', 'examples/deploy/program.test.ts']);
  });
});
