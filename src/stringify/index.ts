// A result becomes words that parse back to it.
import {withoutWaiting} from '../errors/no-waiting';
import type {UnknownOption} from '../layers/findings';
import type {Reading} from '../layers/layer';
import {settle} from '../layers/settle';
import {isStopped, type Problem} from '../model/problem';
import {optionsIn} from '../model/rules';
import {mayBeAbsent} from '../model/shape';
import {isNegatable, type CommandSpec, type OptionSpec} from '../model/spec';
import {equal, isObject, own, toArray, type Dictionary} from '../support/plain';
import {isOneCharacter} from '../text/phrases';
import {asText} from '../text/printable';
import {writeValue} from '../values/write/index';
import {wording} from '../wording/door';
import {readInput, scanWords} from '../words/input';

// Each doubles the number of lines to try.
const MOST_OPTIONAL_DEFAULTS = 12;

const inexpressible = (option: OptionSpec | 'result' | 'rest', given: unknown): Problem => ({
  kind: 'inexpressible',
  option,
  given,
});

function textFor(option: OptionSpec, value: unknown, type = option.type): string {
  return writeValue(type, value) ?? wording().throwErrors([inexpressible(option, value)]);
}

const flagFor = (name: string): string => (isOneCharacter(name) && name !== '-' ? `-${name}` : `--${name}`);

function optionWords({byName}: CommandSpec, option: OptionSpec, value: unknown): string[] {
  const shadows = (name: string): boolean =>
    name.startsWith('no-') && byName.has(name.slice(3)) && isNegatable(byName.get(name.slice(3))!);
  const name = option.names.find((each) => !shadows(each)) ?? option.name;
  const flag = flagFor(name);
  if (option.takes === 'flag' || (value === false && isNegatable(option)))
    return [value ? flag : name.startsWith('no-') ? `${flag}=false` : `--no-${name}`];
  if (option.takes === 'implicit' && equal(value, option.implicit)) return [flag];
  if (!option.wordType || !Array.isArray(value)) return [`${flag}=${textFor(option, value)}`];
  if (!value.length) return [`${flag}=`];
  // Under `Maybe`, one item such as `null` would be taken for the whole value.
  if (option.takes !== 'words' && option.type.alternatives.length > 1) {
    return [`${flag}=[${value.map((item) => textFor(option, [item]).replace(/^\[([^]*)\]$/, '$1'))}]`];
  }
  return value.flatMap((item) => {
    const text = textFor(option, item, option.wordType);
    return text === '' ? [flag, ''] : [`${flag}=${text}`];
  });
}

function positionalWords({command, layer, rest}: Reading): string[] {
  const positionals = command.positionals ?? [];
  if (!positionals.length) return rest;
  const valueOf = (option: OptionSpec): unknown => layer.entries.get(option)?.value;
  // `_` holds the words as they were typed, unless the caller has changed a named value since.
  const typed = scanWords(command, ['--', ...rest]) as Reading;
  const agrees = (option: OptionSpec): boolean =>
    valueOf(option) === undefined ||
    equal(
      valueOf(option),
      typed.layer.entries.has(option) ? typed.layer.entries.get(option)!.value : option.default?.value,
    );
  if (positionals.every(agrees)) return rest;
  const last = positionals.findLastIndex((option) => valueOf(option) !== undefined);
  return positionals.slice(0, last + 1).flatMap((option) => {
    const value = valueOf(option) === undefined ? option.default?.value : valueOf(option);
    return option.wordType && Array.isArray(value)
      ? value.map((item) => textFor(option, item, option.wordType))
      : [textFor(option, value)];
  });
}

function lineFor(reading: Reading, options: [OptionSpec, unknown][], positionals: string[]): string[] {
  const {command} = reading;
  const unknown = reading.layer.findings.unknown.map(({name, value}: UnknownOption) =>
    value === true ? (/^\d/.test(name) ? `-${name}` : flagFor(name)) : `${flagFor(name)}=${asText(value)}`,
  );
  const inOrder = options.toSorted(
    ([one], [other]) => +!!one.settings.restPositional - +!!other.settings.restPositional,
  );
  const words = [
    ...command.path,
    ...unknown,
    ...inOrder.flatMap(([option, value]) => optionWords(command, option, value)),
  ];
  // With no word before them, `parse` would take the first two positionals for Node and the script.
  const plain =
    words.length &&
    !command.commands.length &&
    inOrder.at(-1)?.[0].takes !== 'words' &&
    positionals.every((word) => /^[\w./]/.test(word));
  return words.concat(plain || !positionals.length ? [] : ['--'], positionals);
}

function faultsOf(root: CommandSpec, words: string[], wanted: [OptionSpec, unknown][]): Problem[] {
  const reading = scanWords(root, words);
  if (isStopped(reading)) return [reading.problem];
  const {
    findings: {problems},
    entries,
  } = withoutWaiting(settle(reading));
  const got = (option: OptionSpec): unknown =>
    entries.has(option) ? entries.get(option)!.value : option.default?.value;
  const lost = problems.length ? [] : wanted.filter(([option, value]) => !equal(got(option), value));
  return [...problems, ...lost.map(([option, value]) => inexpressible(option, value))];
}

export function stringify(root: CommandSpec, result: Dictionary): string[] {
  const reading = isObject(result) ? readInput(root, result, 0) : {problem: inexpressible('result', result)};
  if (isStopped(reading)) return wording().throwErrors([reading.problem]);
  const {command, layer} = reading;
  const isDefault = ([option, value]: [OptionSpec, unknown]): boolean =>
    !!option.default && equal(option.default.value, value);
  // A default need not be among the choices, and is not written.
  const problems = layer.findings.problems.filter(
    (problem) => !('refusal' in problem && isDefault([problem.option, own(result, problem.option.key)])),
  );
  if (problems.length) wording().throwErrors(problems);

  const texts = [...toArray(reading.rest), ...layer.findings.unknown.map((unknown) => unknown?.name)];
  if (!Array.isArray(reading.rest) || texts.some((text) => typeof text !== 'string'))
    wording().throwErrors([inexpressible('rest', texts)]);

  const wanted = [...layer.entries.values()].map(({option, value}): [OptionSpec, unknown] => [option, value]);
  for (const option of command.options) {
    const isExplicit = Object.hasOwn(result, option.key) && result[option.key] === undefined;
    if (isExplicit && mayBeAbsent(option.type) && !option.default) wanted.push([option, undefined]);
  }
  const options = wanted.filter(([option]) => !option.positional);
  const positionals = positionalWords(reading);

  // Rules tell a given value from a default, so a value equal to its default is written only where a rule needs it.
  const inRules = new Set([...command.dependencies.values()].flatMap(optionsIn));
  const optional = options
    .filter((pair) => isDefault(pair) && (inRules.has(pair[0]) || pair[0].settings.overrideRequired))
    .slice(0, MOST_OPTIONAL_DEFAULTS);
  let firstFaults: Problem[] | undefined;
  for (let subset = 0; subset < 2 ** optional.length; subset++) {
    const chosen = optional.filter((_, index) => subset & (1 << index));
    const words = lineFor(
      reading,
      options.filter((pair) => !isDefault(pair) || chosen.includes(pair)),
      positionals,
    );
    const faults = faultsOf(root, words, wanted);
    if (!faults.length) return words;
    firstFaults ??= faults;
  }
  return wording().throwErrors(firstFaults!);
}
