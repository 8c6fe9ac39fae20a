import {expect} from 'chai';
import fc from 'fast-check';
import {oppa as original, Oppa as OriginalOppa} from 'oppa';
import {oppa, Oppa} from 'optwright/oppa';
import {node} from '../support/project';
import {holds} from '../support/property';
import {clashingSteps, color, namesOf, settings, steps, wordsFor} from './generators';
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

  for (const level of [0, 1, 2, 3]) {
    it(`shows the same help and version at colour level ${level}`, () => {
      holds(250, settings, steps, fc.constantFrom(true, false, undefined), (settings, steps, exit) => {
        for (const method of ['showHelp', 'showVersion']) {
          const [ours, theirs] = [oppa, original].map((each) =>
            observe(() => build(each, settings, steps)[method](exit), {level}),
          );
          expect(ours).to.deep.equal(theirs);
        }
      });
    });
  }

  it('reduces each colour in the same way', () => {
    holds(600, color, color, fc.constantFrom(1, 2), (color, backgroundColor, level) => {
      const [ours, theirs] = [oppa, original].map((each) =>
        observe(() => each().group({name: 'A', color, backgroundColor}).showHelp(), {level}),
      );
      expect(ours).to.deep.equal(theirs);
    });
  });

  it('answers any series of calls in the same way, from the function and from the class', () => {
    const calls = fc.array(fc.constantFrom('words', 'commandLine', 'showHelp', 'showVersion', 'add', 'group'), {
      maxLength: 5,
    });
    const script = fc.constantFrom('/usr/bin/tool', '/a/cli.js', 'b.test.ts');
    holds(
      400,
      settings,
      stepsAndWords,
      calls,
      script,
      fc.boolean(),
      (settings, {steps, words}, calls, script, byClass) => {
        fc.pre(!observe(() => build(original, settings, steps)).error);
        const answers = (make, steps) => {
          const parser = build(make, {...settings}, steps);
          const methods = {
            words: () => parser.parse(words),
            commandLine: () => parser.parse(),
            add: () => parser.add({name: 'later', type: 'number', default: 1}) === parser,
            group: () => parser.group({name: 'Later'}) === parser,
          };
          return calls.map((call) =>
            observe(methods[call] ?? (() => parser[call]()), {argv: ['node', script, ...words]}),
          );
        };
        const ours = answers(byClass ? (given) => new Oppa(given) : oppa, steps);
        const theirs = answers(byClass ? (given) => new OriginalOppa(given) : original, steps.map(withValuesEnforced));
        // After a refused `add`, oppa's help lists the option all the same.
        const sound = ours.findIndex(({error}) => /already added/.test(error)) + 1 || Infinity;
        expect(ours.slice(0, sound)).to.deep.equal(theirs.slice(0, sound).map(withErrorStatus));
      },
    );
  });

  it('reads the same words and colours from a real process', () => {
    const env = {
      FORCE_COLOR: '1',
      TERM: 'xterm-256color',
      COLORTERM: undefined,
      TERM_PROGRAM: undefined,
      CI: undefined,
    };
    const [ours, theirs] = ['optwright/oppa', 'oppa'].map((name) => {
      const source = `require(${JSON.stringify(require.resolve(name))}).oppa().group({name: 'A', color: 'teal'}).parse()`;
      return node(['-e', source, 'first', '-h'], {env}).stdout;
    });
    expect(ours).to.equal(theirs).and.contain('Usage: first [options]').and.contain('38;5;37m');
  });

  it('refuses the same clashing names', () => {
    holds(500, settings, clashingSteps, (settings, steps) => {
      const [ours, theirs] = [oppa, original].map((each) => observe(() => void build(each, settings, steps)));
      expect(ours).to.deep.equal(theirs);
    });
  });
});
