// npm run test:last-release -- [FILE…] [-g PATTERN]
// Runs some or all of the last release's tests against today's build, and shows every failure, with a reason or without.
import {parseArgs} from 'node:util';
import {LAST_RELEASE, lastReleaseOnTodaysBuild, runOwnTests} from './own-tests';
import {FAILING_TESTS} from './reasons';
import {complaints, reasonFor, showFailure} from './verdict';

const {values, positionals} = parseArgs({options: {grep: {type: 'string', short: 'g'}}, allowPositionals: true});
const {passed, failures} = runOwnTests(lastReleaseOnTodaysBuild(), {files: positionals, grep: values.grep});

for (const failure of failures) {
  const reason = reasonFor(FAILING_TESTS, failure.name);
  if (reason) console.log(`Listed: ${reason}\n${showFailure(failure)}\n`);
}
const isWhole = !positionals.length && !values.grep;
const texts = complaints(failures, FAILING_TESTS, (name) => isWhole || passed.some((test) => test.name === name));
for (const text of texts) console.log(`${text}\n`);
console.log(`${LAST_RELEASE}: ${passed.length} passed, ${failures.length} failed, ${texts.length} to mend or to list`);
process.exitCode = texts.length || !(passed.length + failures.length) ? 1 : 0;
