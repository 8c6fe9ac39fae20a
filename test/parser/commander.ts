// commander is the oracle on the grammar that both have. What is left out is in docs/switching/from-commander.md.
import {expect} from 'chai';
import {Command} from 'commander';
import fc from 'fast-check';
import {resolve} from 'optwright/cli';
import {holds, outcome} from '../support/property';

const gather = (value, list = []) => [...list, value];
/** Each kind of option: ours, then commander's value and function. commander takes any word for a required value. */
const KINDS = {
  flag: [{type: 'Boolean'}, ''],
  count: [{type: 'Int', count: true}, '', (_, total = 0) => total + 1],
  value: [{type: 'String', allowDash: true}, ' <v>'],
  repeated: [{type: '[String]', repeatable: true, allowDash: true}, ' <v>', gather],
  variadic: [{type: '[String]', multi: true, allowDash: true}, ' <v...>'],
  optional: [{type: 'String', implicit: true, takesNext: true}, ' [v]'],
};
/** What edition 2 gives for an option that is not given, where commander gives nothing. */
const NOT_GIVEN = {flag: false, count: 0, repeated: [], variadic: []};
const ARGUMENTS = [[], ['<one>'], ['[one]'], ['<one>', '[two]'], ['[many...]'], ['<one>', '<many...>']];

const optionsNamed = (...names) =>
  fc.tuple(...names.map((name) => fc.record({name: fc.constant(name), kind: fc.constantFrom(...Object.keys(KINDS))})));
const programs = fc.record({
  edition: fc.constantFrom(undefined, 2),
  options: optionsNamed('all', 'base', 'cut'),
  own: optionsNamed('deep', 'end'),
  args: fc.constantFrom(...ARGUMENTS),
  shape: fc.constantFrom('plain', 'plain', 'commands', 'default command', 'wrapper', 'passes unknown'),
});

const text = fc.constantFrom('x', 'y.txt', 'p,q', 'k=v', '7', '-', 'two words', '', '[z]');
const attached = text.filter(Boolean);
const name = fc.constantFrom('all', 'base', 'cut', 'deep', 'end');
const word = fc.oneof(
  {arbitrary: text, weight: 3},
  {arbitrary: name.map((each) => `--${each}`), weight: 2},
  {arbitrary: fc.stringMatching(/^-[a-e]{1,3}$/), weight: 3},
  fc.tuple(name, attached).map(([each, value]) => `--${each}=${value}`),
  fc.tuple(fc.stringMatching(/^-[a-e]{1,2}$/), attached).map((parts) => parts.join('')),
  fc.constantFrom('--', '--', 'go', 'go', 'stop', '--zzz', '-z'),
);

const hasCommands = ({shape}) => shape.includes('command');

function ours(program, args) {
  const optionsOf = (list) => list.map(({name, kind}) => ({option: name, alias: name[0], ...KINDS[kind][0]}));
  const positionals = program.args.map((each) => ({
    name: /\w+/.exec(each)[0],
    required: each[0] === '<',
    type: each.includes('.') ? '[String]' : 'String',
  }));
  const {edition} = program;
  // Without the edition, these ask for what commander does: an error for a stray word, and for no command.
  const [noWords, needsCommand] = edition ? [] : [{positionals: []}, {commandRequired: true}];
  const words = positionals.length ? {positionals} : noWords;
  const commands = [
    {command: 'go', options: optionsOf(program.own), ...words},
    {command: 'stop', ...noWords},
  ];
  const config = hasCommands(program)
    ? {edition, options: optionsOf(program.options), commands, ...needsCommand}
    : {edition, options: optionsOf([...program.options, ...program.own]), ...words};
  const keys = {
    'default command': {defaultCommand: 'go'},
    wrapper: {positionalAnywhere: false},
    'passes unknown': {allowUnknown: 'positional'},
  };
  const {ok, value, errors} = resolve({...config, ...keys[program.shape]}, {args, env: {}});
  if (!ok) return {error: errors[0].summary};
  const {_, ...values} = value;
  return {value: edition ? value : values};
}

function theirs(program, args) {
  let value;
  const root = new Command().exitOverride().configureOutput({writeErr() {}, writeOut() {}});
  const add = (command, list) =>
    list.forEach(({name, kind}) => command.option(`-${name[0]}, --${name}${KINDS[kind][1]}`, '', KINDS[kind][2]));
  const act = (command) =>
    command.action(() => {
      const given = command.registeredArguments.map((each, index) => [each.name(), command.processedArgs[index]]);
      const isAbsent = (each) => each === undefined || (!program.edition && Array.isArray(each) && !each.length);
      const present = given.filter(([, each]) => !isAbsent(each));
      const options = [...program.options, ...(command.name() === 'stop' ? [] : program.own)];
      const notGiven = options.filter(({kind}) => program.edition && kind in NOT_GIVEN);
      value = {
        ...Object.fromEntries(notGiven.map(({name, kind}) => [name, NOT_GIVEN[kind]])),
        ...(command.parent && {command: command.name()}),
        ...command.optsWithGlobals(),
        ...Object.fromEntries(present),
      };
    });
  add(root, program.options);
  const main = hasCommands(program) ? root.command('go', {isDefault: program.shape === 'default command'}) : root;
  if (hasCommands(program)) act(root.command('stop'));
  add(main, program.own);
  for (const each of program.args) main.argument(each);
  act(main)
    .passThroughOptions(program.shape === 'wrapper')
    .allowUnknownOption(program.shape === 'passes unknown');
  return outcome(() => (root.parse(args, {from: 'user'}), value));
}

/** The differences that the docs list, each by its row. */
function isListed(program, words) {
  const kindOf = (letter) => [...program.options, ...program.own].find(({name}) => name[0] === letter)?.kind;
  const isOwn = (letter) => 'de'.includes(letter);
  const isCommand = (each) => each === 'go' || each === 'stop';
  return words.some((each, index) => {
    const [, long, letters = long?.[0], rest] = /^(?:--([a-z]+)|-([a-e]+))(.*)$/.exec(each) ?? [];
    const later = words.slice(index + 1);
    const takerAt = [...(letters ?? '')].findIndex((letter) => !/flag|count/.test(kindOf(letter)));
    const named = takerAt < 0 ? (letters ?? '') : letters.slice(0, takerAt + 1);
    const kind = kindOf(named.at(-1));
    const hasValue = !!rest || named !== letters;
    if (each === '--')
      return (
        hasCommands(program) ||
        (program.shape === 'wrapper' && index > 0 && !program.args.some((one) => one.includes('.'))) ||
        (program.shape === 'passes unknown' && words.slice(0, index).some((one) => /^-./.test(one)))
      );
    if (!kind) return false;
    return [
      ['a flag with a value', long && rest && /flag|count/.test(kind)],
      ['a dash or a digit after a flag', !long && takerAt < 0 && /^[-\d]/.test(rest)],
      ['letters after an optional value', !long && kind === 'optional' && named !== letters],
      ['more words after an attached value', kind === 'variadic' && hasValue],
      ["a command's name after an optional value", kind === 'optional' && isCommand(later[0]) && hasCommands(program)],
      ['an unknown letter among known ones', program.shape === 'passes unknown' && !long && rest && takerAt < 0],
      [
        'a command after an option of the default command',
        hasCommands(program) && [...named].some(isOwn) && later.some(isCommand),
      ],
      [
        "a parent's option among a command's words",
        hasCommands(program) &&
          [...named].some(isOwn) &&
          ([...named].some((letter) => !isOwn(letter)) || (takerAt >= 0 && later.some((one) => /^--?[a-c]/.test(one)))),
      ],
    ].some(([, applies]) => applies);
  });
}

describe("results equal commander's", () => {
  it('on the grammar that both have, in both editions', () => {
    let successes = 0;
    holds(2500, programs, fc.array(word, {maxLength: 5}), fc.boolean(), (program, typed, namesCommand) => {
      const words = hasCommands(program) && namesCommand ? ['go', ...typed] : typed;
      fc.pre(!isListed(program, words));
      const [one, other] = [ours(program, words), theirs(program, words)];
      expect(one.value, JSON.stringify([one, other])).to.deep.equal(other.value);
      if (one.value) successes++;
    });
    expect(successes, 'lines that parse').to.be.above(500);
  });
});
