// The generators leave out the kinds of input that docs/switching/from-optionator.md lists as put right; corrected.ts has those.
import {expect} from 'chai';
import fc from 'fast-check';
import optionator from 'optionator';
import optwright from 'optwright';
import {holds, outcome, rarely, withoutUndefined} from '../support/property';

const NAMES = ['a', 'b', 'c', 'all', 'dry-run', 'max-count', 'out', 'x2', 'NUM'];
const ALIASES = ['d', 'e', 'f', 'every', 'dry', 'o-o'];

/** For each type: text that it takes, text that it refuses, and values for object input. */
const SAMPLES = {
  Boolean: [['true', 'false'], [], [true]],
  Int: [
    ['1', '42', '0x10', '1e3', ' 7 '],
    ['1.5', 'abc', '1 2'],
    [1, 42],
  ],
  Number: [['1.5', '3', '.5', 'Infinity'], ['1,2', 'NaN', 'x'], [1.5]],
  String: [['abc', 'a b', '1', '"q"', '[x]', 'a=b', '-', 'a,b'], [], ['abc']],
  'Maybe Int': [['5', '6'], ['five'], [5]],
  'Int | String': [['5', 'five', '"6"', "'a b'"], [], [5, 'five']],
  '[Int]': [
    ['1,2', '[3]', '4', '[]', '1, 2,'],
    ['1,x', '[1.5]'],
    [[1, 2], []],
  ],
  '[String]': [['a,b', '[a, b]', '"a,b",c', 'a b'], [], [['a']]],
  '(Int, String)': [['1,a', '(2, b)'], ['a,1', '1,a,2', '1'], [[1, 'a']]],
  '{x: Int, y: Maybe String}': [['x:1', '{x: 2, y: b}'], ['x:a', 'y:b', 'x:1,z:2'], [{x: 1}]],
  Object: [['a:1', 'b: [2, double], c: {d: null}', '{e: true}', 'a: "x, y"'], ['abc'], [{a: 1}]],
  Array: [['1,a,true', '[[1], {a: 2}]'], [], [[1, 'a']]],
  '*': [['1', 'abc', 'true', '[1, a]', '{a: 1}', '/a/g'], [], [1, 'a']],
  Date: [['2011-11-11', '#2011-11-11T10:00:00Z#', 'Nov 11 2011'], ['soon'], [new Date(5)]],
  RegExp: [['/a+/i', 'a|b'], ['+'], [/a/]],
  'file::Filename': [[], ['x'], []],
  Count: [['3'], ['x'], [3]],
};
const takes = (type) => SAMPLES[type][0];
const someText = (type) => fc.constantFrom(...takes(type), ...takes(type), ...SAMPLES[type][1]);

const name = fc.constantFrom(...NAMES);
const dependency = fc.oneof(
  name,
  fc.tuple(fc.constantFrom('and', 'or', 'OR'), fc.array(name, {maxLength: 3})).map((tree) => tree.flat()),
);
const type = fc.oneof(fc.constant('Boolean'), fc.constantFrom(...Object.keys(SAMPLES)));

const optionNamed = (option) =>
  (option === 'NUM' ? fc.constantFrom('Int', 'Number') : type).chain((chosen) =>
    fc
      .record({
        option: fc.constant(option),
        type: fc.constant(chosen),
        alias:
          option === 'NUM'
            ? fc.constant(undefined)
            : rarely(fc.oneof(fc.constantFrom(...ALIASES), fc.subarray(ALIASES, {maxLength: 2})), 4),
        default: takes(chosen).length
          ? rarely(fc.constantFrom(...takes(chosen).filter((text) => text !== 'false')), 4)
          : fc.constant(undefined),
        enum: ['Int', 'String', 'Int | String', 'Object'].includes(chosen)
          ? rarely(fc.subarray(takes(chosen)))
          : fc.constant(undefined),
        // In optionator `--no-x` does not satisfy `required`.
        required: chosen === 'Boolean' ? fc.constant(undefined) : rarely(fc.boolean(), 8),
        overrideRequired: rarely(fc.boolean(), 8),
        boolean: chosen === 'Boolean' ? rarely(fc.constant(true), 8) : rarely(fc.constant(false), 8),
        hidden: rarely(fc.boolean(), 8),
        description: rarely(fc.constant('Some text'), 8),
        restPositional: rarely(fc.boolean(), 12),
        dependsOn: rarely(dependency, 8),
        concatRepeatedArrays:
          chosen === '(Int, String)'
            ? fc.constant(false)
            : rarely(
                fc.constantFrom(
                  true,
                  false,
                  [true],
                  ...(chosen === '[String]' ? [[true, {oneValuePerFlag: true}]] : []),
                ),
                3,
              ),
        mergeRepeatedObjects: chosen === '*' ? fc.constant(false) : rarely(fc.boolean(), 3),
      })
      .map(withoutUndefined),
  );

const definitions = fc
  .shuffledSubarray(NAMES, {minLength: 1, maxLength: 6})
  .chain((names) =>
    fc.record({
      options: fc.tuple(...names.map(optionNamed)),
      mutuallyExclusive: rarely(
        fc.array(fc.array(fc.oneof(name, fc.array(name, {maxLength: 2})), {maxLength: 3}), {maxLength: 2}),
        3,
      ),
      positionalAnywhere: rarely(fc.boolean()),
      defaults: rarely(fc.constantFrom({concatRepeatedArrays: true}, {mergeRepeatedObjects: true})),
      concatRepeatedArrays: rarely(fc.boolean(), 10),
      mergeRepeatedObjects: rarely(fc.boolean(), 10),
      typeAliases: fc.constant({Count: 'Int'}),
    }),
  )
  .map(withoutUndefined);

const namesOf = (option) => [option.option, option.alias ?? []].flat();

function wordsFor(option) {
  const spelled = fc.constantFrom(
    ...namesOf(option).flatMap((each) => (each.length === 1 ? [`-${each}`, `--${each}`] : `--${each}`)),
  );
  const attached = fc.tuple(spelled, someText(option.type)).map(([flag, text]) => [`${flag}=${text}`]);
  if (option.type === 'Boolean')
    return fc.oneof(fc.tuple(spelled), fc.tuple(spelled), attached, fc.constant([`--no-${option.option}`]));
  return fc.oneof(
    attached,
    fc.tuple(spelled, someText(option.type)),
    ...(option.option === 'NUM' ? [fc.constantFrom(['-5'], ['-2.5'])] : []),
  );
}

const stray = fc.oneof(
  fc.constantFrom(
    ['file.txt'],
    ['-'],
    ['---x'],
    ['-?'],
    ['--zzz'],
    ['--al'],
    ['--dryrun'],
    ['--no-out'],
    ['-z'],
    ['-7'],
    ['--out', '--all', '--zzz'],
    ['--no-zzz'],
  ),
  fc.stringMatching(/^-[a-f]{2,3}$/).map((cluster) => [cluster, '--zzz']),
);

const withWords = definitions.chain((definition) =>
  fc.tuple(
    fc.constant(definition),
    fc
      .tuple(
        fc.array(
          fc.oneof(
            {arbitrary: fc.oneof(...definition.options.map(wordsFor)), weight: 8},
            {arbitrary: stray, weight: 1},
          ),
          {maxLength: 6},
        ),
        fc.constantFrom([], [], [], ['x', 'y'], ['--', '--all', 'z'], ['--max-count']),
      )
      .map((parts) => parts.flat(2)),
  ),
);

const withObject = definitions.chain((definition) => {
  const entry = (option) => {
    const key = fc.constantFrom(
      ...namesOf(option).flatMap((each) => [each, each.replace(/-(.)/g, (_, letter) => letter.toUpperCase())]),
    );
    return fc.tuple(
      key,
      fc.constantFrom(...SAMPLES[option.type][2], ...SAMPLES[option.type][2], 'text', [true], {z: 1}),
    );
  };
  // optionator checks neither `enum` nor `overrideRequired` on an object.
  const options = definition.options.map(({enum: choices, overrideRequired, ...rest}) => rest);
  const entries = fc.shuffledSubarray(options).chain((chosen) => fc.tuple(...chosen.map(entry)));
  const extra = fc.constantFrom([], [], [['_', ['x']]], [['maxCont', 1]], [['Out', 1]]);
  return fc.tuple(
    fc.constant({...definition, options}),
    fc.tuple(entries, extra).map((parts) => Object.fromEntries(parts.flat())),
  );
});

/** Once the options have ended, optionator drops a `--`. */
const keepsDashes = ({positionalAnywhere, options}, input) =>
  /(^|[ ,])--([ ,]|$)/.test(input) &&
  (positionalAnywhere === false || options.some(({restPositional}) => restPositional));

function compare(runs, arbitrary, call = (parser, input) => parser.parse(input, {slice: 0})) {
  let successes = 0;
  holds(runs, arbitrary, ([definition, input]) => {
    fc.pre(!keepsDashes(definition, input));
    const [ours, theirs] = [optwright, optionator].map((factory) =>
      outcome(() => call(factory(structuredClone(definition)), input)),
    );
    expect(ours).to.deep.equal(theirs, JSON.stringify([ours, theirs]));
    expect(Object.keys(ours.value ?? {})).to.deep.equal(Object.keys(theirs.value ?? {}));
    if (ours.value) successes++;
  });
  expect(successes, 'inputs that parse').to.be.above(runs / 10);
}

describe("results and messages equal optionator's", () => {
  it('for words', () => compare(3000, withWords));

  it('for parseArgv and each slice', () => {
    compare(200, withWords, ({parseArgv}, words) => parseArgv(['node', 'app', ...words]));
    compare(200, withWords, ({parse}, words) => parse(['node', 'app', ...words]));
    compare(200, withWords, ({parse}, words) => parse(['app', ...words], {slice: 1}));
  });

  it('for strings', () => {
    const quote = (word) => (/\s/.test(word) ? `"${word}"` : word);
    const simple = withWords.filter(([, words]) => !words.some((word) => /["']|=.*=/.test(word)));
    compare(
      800,
      simple.map(([definition, words]) => [definition, words.map(quote).join(' ')]),
    );
  });

  it('for objects', () => compare(1500, withObject));

  it('for broken definitions', () => {
    const broken = fc.record({
      option: fc.constantFrom('a', 'b', 'NUM'),
      type: fc.constantFrom(
        undefined,
        '',
        'Int',
        'Int',
        '[Int]',
        'Boolean',
        '[Int',
        '()',
        '{a}',
        'A -> B',
        '::Int',
        'Foo',
        'P',
        'Q',
      ),
      alias: rarely(fc.constantFrom('a', 'c', ['c', 'c'], [])),
      default: rarely(fc.constantFrom('x', '1', '1.5,x'), 3),
      enum: rarely(fc.constantFrom(['x'], ['1', 'y']), 3),
      dependsOn: rarely(fc.constantFrom(['a', 'b'], ['and', 'a'], [])),
    });
    const definition = fc.record({
      options: fc.option(fc.array(broken, {maxLength: 2}), {nil: undefined}),
      typeAliases: fc.constant({P: 'Int', Q: '{'}),
    });
    holds(1500, definition, (each) => {
      // `1` is a Boolean here.
      fc.pre(
        !each.options?.some((option) => option.type === 'Boolean' && [option.default, option.enum?.[0]].includes('1')),
      );
      const [ours, theirs] = [optwright, optionator].map((factory) => outcome(() => !!factory(structuredClone(each))));
      expect(ours).to.deep.equal(theirs, JSON.stringify([ours, theirs]));
    });
  });
});
