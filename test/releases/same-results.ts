// All that a release took gives the same today, but for the corrections. `npm run test:releases` runs this.
import {expect} from 'chai';
import fs from 'node:fs';
import path from 'node:path';
import {root} from '../support/project';
import {scale} from '../support/property';
import {libraryIn} from './support/calls';
import {comparisons, show, smallest} from './support/compare';
import {CASES, correctionOf, CORRECTIONS} from './support/corrections';
import {startSeries} from './support/random';
import {definitionCalls, lineCalls, settingsCalls, stringCalls} from './support/samples';
import {factoryCalls, helpCalls, programCalls} from './support/seeded';
import {dataCalls, otherTextCalls, wordCalls} from './support/table';

const {VERSIONS, installRelease} = require('../../.ci/releases');

// A zone whose clocks skip an hour.
process.env.TZ = 'America/New_York';

const repeated = (times, callsOf) =>
  function* (version) {
    for (let round = 0; round < times * scale; round++) yield* callsOf(version);
  };

const GROUPS = {
  'each type and text, in a word': wordCalls,
  'each text, in a variable, a file, a default and a positional': otherTextCalls,
  'each type and value, in a file, an object and a default': dataCalls,
  'loose definitions': definitionCalls,
  'odd command lines': lineCalls,
  'odd strings and args files': stringCalls,
  'odd config files and variables': settingsCalls,
  'seeded configs, in parse and stringify': repeated(1000, factoryCalls),
  'seeded configs, in help': repeated(500, helpCalls),
  'seeded programs, with their files and variables': repeated(1200, programCalls),
};

const MOST_SHOWN = 5;
const usedCases = new Set();

async function expectTheSame(version, calls) {
  const release = libraryIn(installRelease(version));
  const isFault = (comparison) => comparison.differs && !correctionOf(version, comparison);
  const faults = [];
  const counts = {taken: 0, refused: 0};
  for await (const comparison of comparisons(release, calls)) {
    counts[comparison.before.refused || comparison.before.crashed ? 'refused' : 'taken']++;
    if (!comparison.differs) continue;
    const correction = correctionOf(version, comparison);
    if (correction) usedCases.add(correction);
    else faults.push(comparison);
  }
  const reports = [];
  for (const fault of faults.slice(0, MOST_SHOWN)) {
    const {call, before, now} = await smallest(release, fault, isFault);
    reports.push(`${show(call)}\n  ${version}: ${show(before)}\n  today: ${show(now)}`);
  }
  if (faults.length)
    expect.fail(`${faults.length} of ${counts.taken} calls differ, such as:\n\n${reports.join('\n\n')}`);
  // A refused call compares nothing, so a fault in how the calls are made must not pass for agreement.
  expect(counts.taken, 'calls that the release took').to.be.above(counts.refused / 3);
}

describe('the releases', () => {
  for (const version of VERSIONS) {
    for (const [title, callsOf] of Object.entries(GROUPS)) {
      it(`${version} and today agree on ${title}`, () => {
        startSeries(title);
        return expectTheSame(version, callsOf(version));
      });
    }
  }

  it('need every case of every correction, in the tests above', () =>
    expect(CASES.filter((each) => !usedCases.has(each)).map(({step, name}) => `${step}: ${name}`)).to.deep.equal([]));

  it('have a step in docs/reference/upgrading.md for each correction, and no other', () => {
    const page = fs.readFileSync(path.join(root, 'docs/reference/upgrading.md'), 'utf8');
    const steps = [...page.matchAll(/^## To (\S+)\n([^]*?)(?=^## |$(?![^]))/gm)].map(([, version, section]) => [
      version,
      section.match(/(?<=^\d+\. \*\*).*?(?=\.\*\*)/gm),
    ]);
    const corrections = Object.entries(CORRECTIONS).map(([version, cases]) => [version, Object.keys(cases)]);
    expect(Object.fromEntries(steps)).to.deep.equal(Object.fromEntries(corrections));
  });
});
