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
    const names = passed.map(({name}) => name);
    expect(names.map((name) => name.split(':')[0])).to.include.members(['test/cli/main.ts', 'test/package/docs.ts']);
    // The example's own tests are reported under the file that imports them.
    expect(names).to.include('test/package/deploy-example.ts: the deploy example ships, lists and rolls back');
  });
});
