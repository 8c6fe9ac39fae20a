import assert from 'node:assert/strict';
import fc from 'fast-check';
import {holds, someOf} from '../support/property';
import {observe, original, ours} from './observe';

const one = fc.constantFrom;
const flag = (type, value, shortFlag, alias) =>
  fc
    .oneof(
      someOf({
        default: one(value),
        shortFlag: one(shortFlag),
        aliases: one([alias]),
        isRequired: one(false, false, true, (given, input) => given.force === true || input.length > 1),
      }),
      someOf({default: one([value]), choices: one([value])}).map((rest) => ({...rest, isMultiple: true})),
    )
    .map((rest) => ({type, ...rest}));
const flags = someOf({
  fooBar: flag('string', 'a', 's', 'other-name'),
  force: flag('boolean', true, 'f', 'hard'),
  port: flag('number', 3, 'p', 'at'),
  loose: someOf({default: one('a'), shortFlag: one('l', 'ls')}),
  '--': one({}),
});
const words = one(
  ...`--foo-bar --fooBar --foo-bar=a --foo-bar= --no-foo-bar -s -fs -sf -s=a --other-name --force -f --no-force --hard
  --loose --loose=3 -l --ls -ls --no-loose -s5 --port= --no-port --force=false --port=8 -p5 --at=0x10 --x --x=2 --no-x -xy -y7 --two-words --d.e=2 --- --Up-per --a_b -z/x -z- -Z -1e3 --help --version -- - -5 a run 2 2.5 07 true false é`.split(
    /\s+/,
  ),
  '',
  'a b',
);
const help = fc.array(one('a', 'b c', '\n', '\n', '\t', '  ')).map((parts) => parts.join(''));
const options = someOf({
  flags,
  help,
  description: one(false, 'About'),
  helpIndent: one(0, 4),
  version: one('9'),
  autoHelp: fc.boolean(),
  autoVersion: fc.boolean(),
  inferType: fc.boolean(),
  booleanDefault: one(true, false, undefined),
  allowUnknownFlags: one(true, true, false),
  commands: one(['run', 'a']),
  input: one('number', {isRequired: true}),
});

// Each of these is a row of the table in docs/from-meow.md.
function confusesMeow({commands, flags, input, allowUnknownFlags}, argv) {
  const line = ` ${argv.join(' ')} `;
  if (commands && (flags?.['--'] || input === 'number')) return true;
  if (!flags?.fooBar && line.includes('--fooBar') && line.includes('foo-bar')) return true;
  if (allowUnknownFlags !== false) return false;
  return (
    input === 'number' ||
    (flags?.loose && !Object.keys(flags.loose).length && line.includes('loose')) ||
    / (---|-1e3) /.test(line) ||
    (commands && / (-|-5|--|-fs) /.test(line)) ||
    (flags?.fooBar?.isMultiple && /--foo-?bar -/i.test(line))
  );
}

describe('optwright/meow against meow', () => {
  it('gives the same results, messages and exit codes', () => {
    holds(1500, options, fc.array(words, {maxLength: 6}), (settings, argv) => {
      fc.pre(!confusesMeow(settings, argv));
      const actual = observe(ours, argv, settings);
      actual.printed = actual.printed.filter(([, text]) => !text.startsWith('did you mean'));
      assert.deepEqual(actual, observe(original, argv, settings));
    });
  });
});
