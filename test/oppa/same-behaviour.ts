import {expect} from 'chai';
import fc from 'fast-check';
import {oppa as original} from 'oppa';
import {oppa} from 'optwright/oppa';
import {holds} from '../support/property';
import {clashingSteps, namesOf, settings, steps, wordsFor} from './generators';
import {build, observe} from './support';

/** oppa enforces `values` only if a `match` does it. */
function withValuesEnforced(step) {
  const choices = [step.values ?? []].flat().flatMap(Object.keys);
  if (step.match || step.type === 'boolean' || !choices.length) return step;
  return {...step, match: (value, text) => choices.includes(text)};
}

/** oppa's exit after the help that follows an error has status 0. */
function withErrorStatus({calls, ...outcome}) {
  const error = calls.findIndex(([method]) => method === 'error');
  return {
    ...outcome,
    calls: calls.map((call, at) => (error >= 0 && at > error && call[0] === 'exit' ? ['exit', 2] : call)),
  };
}

/** A negated long alias, or a value option inside a cluster: corrected.ts has a property for each. */
function isCorrected(word, steps) {
  const cluster = /^-([^-=]+)(?:=|$)/.exec(word)?.[1] ?? '';
  return steps.some((step) => {
    if (step.group) return false;
    if (step.type === 'boolean') return namesOf(step).some((name, at) => at > 0 && word === `--no-${name}`);
    return namesOf(step).some((name) => name.length === 1 && cluster.slice(0, -1).includes(name));
  });
}

const stepsAndWords = steps.chain((steps) =>
  wordsFor(steps).map((words) => ({steps, words: words.filter((word) => !isCorrected(word, steps))})),
);

describe('optwright/oppa, beside oppa', () => {
  it('gives the same results, messages and output', () => {
    const seen = {results: 0, errors: 0};
    holds(2000, settings, stepsAndWords, (settings, {steps, words}) => {
      const ours = observe(() => build(oppa, settings, steps).parse(Object.freeze(words)));
      const theirs = observe(() => build(original, settings, steps.map(withValuesEnforced)).parse(words));
      expect(ours).to.deep.equal(withErrorStatus(theirs));
      expect(Object.keys(ours.value?.args ?? {})).to.deep.equal(Object.keys(theirs.value?.args ?? {}));
      seen[ours.value ? 'results' : 'errors']++;
    });
    expect(Math.min(seen.results, seen.errors)).to.be.above(400);
  });

  it('reads every short sequence of awkward words in the same way', () => {
    const steps = [
      {name: 'str', alias: 's', type: 'string'},
      {name: 'on', alias: 'o', type: 'boolean'},
      {name: 'list', alias: 'l', type: 'number', multi: true},
    ];
    const pool = ['', ...'- -- -s -os --str= --no-on -o=1 -l -l=1 1 -1 a -zo --z=1 -o-'.split(' ')];
    for (const allowUnknown of [false, true]) {
      const parsers = [oppa, original].map((each) => build(each, {allowUnknown, throwOnError: true}, steps));
      for (const words of pool.flatMap((one) => pool.flatMap((two) => pool.map((three) => [one, two, three])))) {
        const [ours, theirs] = parsers.map((parser) => observe(() => parser.parse(words)));
        expect(ours, JSON.stringify(words)).to.deep.equal(theirs);
      }
    }
  });

  it('takes an alias that spells out the negation as one', () => {
    const argument = {name: 'x', alias: 'no-x', type: 'boolean'};
    for (const each of [oppa, original]) expect(each().add(argument).parse(['--no-x']).args).to.deep.equal({x: false});
  });

  for (const color of [false, true]) {
    it(`shows the same help and version ${color ? 'with' : 'without'} colour`, () => {
      holds(500, settings, steps, fc.constantFrom(true, false, undefined), (settings, steps, exit) => {
        for (const method of ['showHelp', 'showVersion']) {
          const [ours, theirs] = [oppa, original].map((each) =>
            observe(() => build(each, settings, steps)[method](exit), {color}),
          );
          expect(ours).to.deep.equal(theirs);
        }
      });
    });
  }

  it('refuses the same clashing names', () => {
    holds(500, settings, clashingSteps, (settings, steps) => {
      const [ours, theirs] = [oppa, original].map((each) => observe(() => void build(each, settings, steps)));
      expect(ours).to.deep.equal(theirs);
    });
  });
});
