import {expect} from 'chai';
import fc from 'fast-check';
import {stripVTControlCharacters} from 'node:util';
import * as theirs from 'oppa';
import * as ours from 'optwright/oppa';
import {observe} from '../support/observe';
import {holds, someOf} from '../support/property';

const text = fc.oneof(fc.stringMatching(/^[a-z ]{0,30}$/), fc.constantFrom('two\nlines', '50%s'));
const description = fc.oneof(text, fc.array(text, {minLength: 1, maxLength: 3}));
const row = fc.dictionary(fc.constantFrom('a', 'bcd', '-f x', '1'), description, {maxKeys: 2, noNullPrototype: true});
const table = fc.oneof(row, fc.array(row, {maxLength: 2}));
const name = fc.constantFrom(
  'file',
  'force',
  'no-force',
  'num',
  'dry-run',
  'help',
  'version',
  'a',
  'b',
  'c',
  'f',
  'h',
  'v',
  '5',
);

const argument = fc
  .tuple(
    fc.record({name, type: fc.constantFrom('string', 'number', 'boolean', 'boolean')}),
    someOf({
      alias: fc.oneof(name, fc.array(name, {maxLength: 2})),
      multi: fc.boolean(),
      negatable: fc.boolean(),
      description,
      argumentName: fc.constantFrom('path', 'n'),
      default: fc.constantFrom('x', '', 0, false, ['a', 'b'], undefined),
      realDefault: fc.constantFrom('real', 0),
      example: table,
      match: fc.constantFrom(/^[a1]/, (value) => value !== 1 && String(value).length < 5),
      values: table,
    }),
  )
  // oppa does not enforce `values`, so it is compared only beside `match`.
  .map(([needed, {values, ...rest}]) => ({...needed, ...rest, ...(values && rest.match && {values})}));
const group = fc.record(
  {name: text, color: fc.constantFrom('red', '#8ff'), backgroundColor: fc.constant('navy')},
  {requiredKeys: ['name']},
);
const steps = fc.array(
  fc.oneof(
    {arbitrary: argument.map((each) => ['add', each]), weight: 4},
    {arbitrary: group.map((each) => ['group', each]), weight: 1},
  ),
  {maxLength: 4},
);
const flag = fc.boolean();
const settings = someOf({
  name: text,
  version: fc.constantFrom('1.2', ''),
  usage: text,
  description,
  noHelpAlias: flag,
  noVersionAlias: flag,
  allowUnknown: flag,
  throwOnError: flag,
  noExit: flag,
});

const value = fc.constantFrom(
  'a',
  'abc',
  '1',
  '-1',
  '1.5',
  '1e3',
  '1e+21',
  '0x10',
  '007',
  '-0',
  '.5',
  'Infinity',
  '9007199254740993',
  '',
  'a=b',
  'true',
);
const option = fc.oneof(
  fc.tuple(fc.constantFrom('--', '--', '-', '--no-'), name).map((parts) => parts.join('')),
  fc.stringMatching(/^-[abcfvz]{1,3}$/),
  fc.constantFrom('--', '-', '---', '--toString'),
);
const word = fc.oneof(
  option,
  option,
  value,
  fc.tuple(option, value).map((parts) => parts.join('=')),
);

function outcomeOf({oppa}, given, calls, use) {
  const seen = observe(() => use(calls.reduce((parser, [method, each]) => parser[method](each), oppa(given))));
  return {...seen, stdout: stripVTControlCharacters(seen.stdout)};
}

describe('optwright/oppa equals oppa', () => {
  it('in help and version', () => {
    holds(
      1500,
      settings,
      steps,
      fc.constantFrom('showHelp', 'showVersion'),
      fc.option(flag, {nil: undefined}),
      (given, calls, method, exit) => {
        const [mine, original] = [ours, theirs].map((library) =>
          outcomeOf(library, given, calls, (parser) => parser[method](exit)),
        );
        expect(mine).to.deep.equal(original, JSON.stringify([mine, original]));
      },
    );
  });

  it('in results and errors', () => {
    let parsed = 0;
    holds(5000, settings, steps, fc.array(word, {maxLength: 5}), (given, calls, words) => {
      const added = calls.filter(([method]) => method === 'add').map(([, each]) => each);
      const takesValue = (letter) =>
        added.some(({type, name: own, alias}) => type !== 'boolean' && [own, alias].flat().includes(letter));
      // Put right: a negated long alias, and a value option inside a cluster.
      fc.pre(!added.some(({alias}) => [alias].flat().some((each) => words.includes(`--no-${each}`))));
      fc.pre(!words.some((each) => /^-[^-]/.test(each) && [...each.split('=')[0].slice(1, -1)].some(takesValue)));

      const [mine, original] = [ours, theirs].map((library) =>
        outcomeOf(library, given, calls, (parser) => parser.parse(words)),
      );
      // Put right: the status after an error.
      if (original.stderr && original.status === 0) original.status = 2;
      expect(mine).to.deep.equal(original, JSON.stringify([mine, original]));
      if (Object.keys(mine.value?.args ?? {}).length) parsed++;
    });
    expect(parsed).to.be.above(400);
  });
});
