import assert from 'node:assert/strict';
import fc from 'fast-check';
import {holds, rarely, someOf, withoutUndefined} from '../support/property';
import {observe, original, ours} from './observe';

const one = fc.constantFrom;
/** A callback whose calls show in what was printed. */
const asked =
  (answer) =>
  (...args) => (console.log(structuredClone(args)), answer(...args));
const flag = (type, value, shortFlag, alias) =>
  fc
    .oneof(
      someOf({
        default: one(value),
        shortFlag: one(shortFlag),
        aliases: one([alias]),
        isRequired: one(
          false,
          false,
          true,
          asked((given, input) => given.force === true || input.length > 1),
        ),
        choices: rarely(one([value])),
        isMultiple: one(false),
      }),
      someOf({
        default: one([value], []),
        choices: one([value]),
        shortFlag: one(shortFlag),
        isRequired: one(
          false,
          true,
          asked(() => false),
        ),
      }).map((rest) => ({...rest, isMultiple: true})),
    )
    .map((rest) => withoutUndefined({type, ...rest}));
const flags = someOf({
  fooBar: flag('string', 'a', 's', 'other-name'),
  force: flag('boolean', true, 'f', 'hard'),
  port: flag('number', 3, 'p', 'at'),
  baseURL: flag('string', 'a', 'U', 'apiURL'),
  loose: someOf({default: one('a'), shortFlag: one('l', 'ls')}),
  '--': one({}),
});
const words = one(
  ...`--foo-bar --fooBar --foo-bar=a --foo-bar= --no-foo-bar -s -fs -sf -s=a --other-name --force -f --no-force --hard
  --base-url=a --baseURL --baseUrl=b -U --api-u-r-l=a --_x --loose --loose=3 -l --ls -ls --no-loose -s5 --port= --no-port --force=false --port=8 -p5 --at=0x10 --x --x=2 --no-x -xy -y7 --two-words --d.e=2 --- --Up-per --a_b -z/x -z- -Z -1e3 --help --version -- - -5 a run 2 2.5 07 true false é`.split(
    /\s+/,
  ),
  '',
  'a b',
);
const help = fc.array(one('a', 'b c', '\n', '\n', '\t', '  ')).map((parts) => parts.join(''));
const options = someOf({
  flags,
  help,
  description: one(false, '', 'About', '  Two\n    lines\n'),
  helpIndent: one(0, 4),
  version: one('9', '', false),
  pkg: one({name: '@a/b', bin: 'b.js'}, {name: 'b', version: '2.0.0', bin: {c: 'c.js'}}, {name: '@a/b', bin: {}}),
  autoHelp: one(true, false, null),
  autoVersion: one(true, false, 0),
  inferType: fc.boolean(),
  booleanDefault: one(true, false, undefined),
  allowUnknownFlags: one(true, true, false),
  commands: one(['run', 'a']),
  input: one(
    'number',
    'string',
    'boolean',
    'array',
    {type: 'number-array'},
    {isRequired: true},
    {isRequired: asked((input) => !input.length)},
  ),
});

// Each of these is a row of the table in docs/switching/from-meow.md.
function confusesMeow({commands, flags, input, allowUnknownFlags}, argv) {
  const line = ` ${argv.join(' ')} `;
  const isNumeric = input === 'number' || input?.type === 'number-array';
  if (commands && (flags?.['--'] || isNumeric)) return true;
  if (!flags?.fooBar && line.includes('--fooBar') && line.includes('foo-bar')) return true;
  if (!flags?.baseURL && new Set(line.match(/--base(URL|Url|-url)/g)).size > 1) return true;
  if (allowUnknownFlags !== false) return false;
  return (
    isNumeric ||
    (flags?.loose && !Object.keys(flags.loose).length && line.includes('loose')) ||
    / (---|-1e3) /.test(line) ||
    (commands && / (-|-5|--|-fs|-sf) /.test(line)) ||
    (Object.values(flags ?? {}).some((flag) => flag.isMultiple) && / (--foo-?bar|--baseURL|-U|-f?s|-ls) -/i.test(line))
  );
}

const use = one(
  undefined,
  undefined,
  undefined,
  (cli) => cli.showHelp(),
  (cli) => cli.showHelp(0),
  (cli) => cli.showHelp('x'),
  (cli) => cli.showVersion(),
);
const calls = fc.record({text: rarely(help, 3), then: use});

const anyValue = one('a', 1, true, null, [], ['a'], [1], [true], {});
const looseFlag = someOf({
  type: one('string', 'number', 'boolean', 'text'),
  default: anyValue,
  choices: one(['a'], [1, 'a'], [true], [], 'a', null),
  isMultiple: fc.boolean(),
  isRequired: one(false, () => 'yes'),
}).filter((flag) => flag.type || flag.isMultiple || !Array.isArray(flag.default));
const looseOptions = fc
  .tuple(
    someOf({
      flags: someOf({fooBar: looseFlag, baseURL: looseFlag}),
      booleanDefault: one(true, undefined, null, 'no'),
      inferType: fc.boolean(),
    }),
    rarely(
      fc.oneof(
        fc.record({flags: one(null, 'a', [], {'a-b': {}, 'c-d': {choices: 1}})}),
        fc.record({input: one(null, 1, [], 'text', {type: 'text'}, {isRequired: 'yes'}, {isRequired: () => 1})}),
        fc.record({commands: one(null, 'a', [], [''], ['a b'], ['-a'], [1])}),
        fc.record({importMeta: one(undefined, {}, {url: ''})}),
      ),
      3,
    ),
  )
  .map((parts) => Object.assign({}, ...parts));

const key = fc
  .array(one('a', 'bc', 'D', 'EF', '1', '_'), {minLength: 1, maxLength: 5})
  .map((parts) => parts.join(''))
  .filter((name) => /^_?[a-z]/i.test(name))
  // A row of the table in docs/switching/from-meow.md.
  .filter((name) => !/_.*[A-Z]|[A-Z].*_|.[A-Z]{2}[a-z]/.test(name));

describe('optwright/meow against meow', () => {
  it('gives the same results, messages and exit codes', () => {
    holds(1500, options, fc.array(words, {maxLength: 6}), calls, (settings, argv, call) => {
      fc.pre(!confusesMeow(settings, argv));
      const actual = observe(ours, argv, settings, call);
      actual.printed = actual.printed.filter(([, text]) => !/^did you mean/.test(text));
      assert.deepEqual(actual, observe(original, argv, settings, call));
    });
  });

  it('refuses the same definitions, with the same errors', () => {
    const messages = new Set();
    holds(600, looseOptions, (settings) => {
      const actual = observe(ours, [], settings);
      assert.deepEqual(actual, observe(original, [], settings));
      messages.add(actual.message);
    });
    assert.ok(messages.size > 30 && messages.has(undefined));
  });

  it('gives a flag the same keys, however it is spelt', () => {
    holds(300, key, fc.boolean(), (name, isDeclared) => {
      const [actual, expected] = [ours, original].map((meow) =>
        observe(meow, [`--${name}=v`], isDeclared ? {flags: {[name]: {type: 'string'}}} : {}),
      );
      assert.deepEqual(actual.flags, expected.flags);
    });
  });
});
