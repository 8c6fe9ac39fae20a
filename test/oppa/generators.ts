import fc from 'fast-check';
import {rarely, someOf, withoutUndefined} from '../support/property';

const NAMES = 'a b c f n x 1 é ? all file num dry-run dryRun no-all no-x naïve 日本 😀 a.b -a 12'.split(' ');
const TEXTS = ['a', 'b', 'file', 'true', 'false', '', ' ', 'a b', 'a=b', 'a,b', '"q"', '%s', '日本', '__proto__'];
const NUMBERS = ['0', '1', '2', '-1', '0.5', '-2.25', '1e+21', 'Infinity', '1a', '0x10', ' 1', '9007199254740993'];
const AWKWARD = '- -- --- -= --= -=a --=a --no- --no-no-all -a- -a-b --constructor --__proto__ -h -v --help --version';

const line = fc.oneof(
  fc.constantFrom(
    '',
    'Text',
    'two\nlines',
    'a\r\n\nb',
    '%s %d',
    '日本語 😀',
    '\x1b[31mred\x1b[39m\x1b[49m, \x1b[0mplain',
  ),
  fc.string({maxLength: 40}),
);
const description = fc.oneof(line, fc.array(line, {maxLength: 3}));
const text = fc.constantFrom(...TEXTS, ...NUMBERS);
// oppa crashes on a term with an empty list of lines.
const meaning = fc.oneof(line, fc.array(line, {minLength: 1, maxLength: 3}));
const terms = fc.dictionary(fc.constantFrom('a', 'b', 'file', '', '1', '2', '-f x'), meaning, {
  minKeys: 1,
  maxKeys: 3,
  noNullPrototype: true,
});
const glossary = fc.oneof(terms, fc.array(terms, {maxLength: 2}));
const anyDefault = fc.constantFrom('text', '', 0, 7, true, false, null, undefined, [], ['a', 'b'], [1]);
const hexPair = fc.nat(255).map((part) => part.toString(16).padStart(2, '0'));
export const color = fc.oneof(
  fc.constantFrom('red', 'black', 'white', 'gray', 'rebeccapurple', '#8ff', '#ABC', '#102030', ''),
  fc.tuple(hexPair, hexPair, hexPair).map((pairs) => `#${pairs.join('')}`),
  hexPair.map((pair) => `#${pair.repeat(3)}`),
);

const match = fc.constantFrom(
  /^[a1]/,
  /e/,
  (value) => value !== 'b' && value !== 2 && value !== false,
  (value, raw, argument) => (console.log(value, raw, {...argument}), true),
  (value) => {
    if (value === 'a' || value === 1) throw new RangeError(`Not\n${value}`);
    return 'truthy';
  },
);

const argumentNamed = ([name, ...aliases]) =>
  fc
    .tuple(
      fc.record({
        type: fc.constantFrom('boolean', 'boolean', 'boolean', 'string', 'string', 'number', 'number', undefined),
        alias: fc.constantFrom(aliases, aliases[0]),
        values: rarely(glossary),
        example: rarely(glossary),
        match: rarely(match),
      }),
      someOf({description, multi: fc.boolean(), argumentName: fc.constantFrom('N', 'some value', '')}),
      rarely(someOf({negatable: fc.constantFrom(true, false, undefined)}), 3),
      rarely(someOf({default: anyDefault, realDefault: anyDefault}), 2),
    )
    .map(([common, ...others]) => Object.assign({name}, withoutUndefined(common), ...others));

const group = fc
  .record({name: line, color, backgroundColor: color}, {requiredKeys: ['name']})
  .map((group) => ({group}));

/** Deals the names out to arguments, three at most to each, with a group here and there. */
const stepsFrom = (names) =>
  fc
    .tuple(names, fc.array(fc.integer({min: 1, max: 3}), {minLength: 1, maxLength: 6}))
    .chain(([pool, sizes]) => {
      const left = [...pool];
      const hands = sizes.map((size) => left.splice(0, size)).filter((hand) => hand.length);
      return fc.tuple(...hands.flatMap((hand) => [rarely(group, 4), argumentNamed(hand)]), rarely(group, 8));
    })
    .map((steps) => steps.filter(Boolean));

export const steps = stepsFrom(fc.shuffledSubarray(NAMES, {minLength: 12}));

export const clashingSteps = stepsFrom(
  fc.array(fc.constantFrom(...'a b h v all no-all no-no-all file no-file help version no-help'.split(' ')), {
    minLength: 4,
  }),
);

export const settings = someOf({
  name: fc.constantFrom('app', 'my app', '', undefined),
  version: fc.constantFrom('1.2.3', '%s', '', undefined),
  usage: line,
  description,
  // oppa ignores `true`, which corrected.ts shows.
  noHelp: fc.constant(false),
  noHelpAlias: fc.boolean(),
  noVersionAlias: fc.boolean(),
  allowUnknown: fc.boolean(),
  throwOnError: fc.boolean(),
  noExit: fc.boolean(),
});

export const namesOf = ({name, alias}) => [name, alias ?? []].flat();

/** Mostly what the program declares, so that a parse gets past its first words. */
export function wordsFor(steps) {
  const declared = steps.filter((step) => !step.group);
  const names = declared.flatMap(namesOf);
  const name = fc.oneof({arbitrary: fc.constantFrom(...names), weight: 4}, fc.constantFrom(...NAMES));
  const letter = fc.constantFrom(...names.filter((each) => each.length === 1), 'z', 'h');
  const dashed = fc.oneof(
    fc.tuple(fc.constantFrom('--', '--no-', '---'), name).map((parts) => parts.join('')),
    fc.array(letter, {minLength: 1, maxLength: 4}).map((letters) => `-${letters.join('')}`),
  );
  const wellFormed = declared.map((argument) => {
    const option = fc.constantFrom(...namesOf(argument).map((each) => (each.length === 1 ? '-' : '--') + each));
    const value = argument.type === 'number' ? fc.constantFrom(...NUMBERS.slice(0, 8)) : text;
    if (argument.type === 'boolean') return option.map((word) => [word]);
    return fc.oneof(
      fc.tuple(option, value),
      fc.tuple(option, value).map((parts) => [parts.join('=')]),
      argument.multi ? fc.tuple(option, value, value) : fc.tuple(option, value),
    );
  });
  const anyWord = fc.oneof(
    dashed,
    fc.tuple(dashed, text).map((parts) => parts.join('=')),
    text,
    fc.constantFrom(...AWKWARD.split(' ')),
  );
  const piece = fc.oneof({arbitrary: fc.oneof(...wellFormed), weight: 3}, {arbitrary: fc.tuple(anyWord), weight: 2});
  return fc.array(piece, {maxLength: 6}).map((pieces) => pieces.flat());
}
