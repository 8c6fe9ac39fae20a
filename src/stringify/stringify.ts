// A result becomes words that parse back to it.
import {runSync} from '../errors/run-sync';
import {mergeParts} from '../layers/dotted/merge';
import type {ParsedInput} from '../layers/layer';
import {resolveValues} from '../layers/resolve';
import {isStopped, type Problem} from '../model/problems/problem';
import {mayBeAbsent} from '../model/shape';
import {optionsIn} from '../model/spec/rules';
import type {CommandSpec, OptionSpec} from '../model/spec/spec';
import {equal, isObject, ownValue, toArray, type Dictionary} from '../support/plain';
import {throwErrors} from '../wording/errors';
import {readInput, scanWords} from '../words/input';
import {linesFor, type Wanted} from './lines';
import {inexpressible} from './options';
import {positionalWords} from './positionals';

// Each doubles the number of lines to try.
const MOST_OPTIONAL_DEFAULTS = 12;

function faultsOf(
  root: CommandSpec,
  words: string[],
  wanted: Wanted[],
  {command, layer}: ParsedInput,
  rest: string[],
): Problem[] {
  const parsed = scanWords(root, words);
  if (isStopped(parsed)) return [parsed.problem];
  const {
    findings: {problems},
    entries,
  } = runSync(resolveValues(parsed));
  if (
    !problems.length &&
    (parsed.command !== command ||
      parsed.findings.unknown.length !== layer.findings.unknown.length ||
      !equal(parsed.rest, rest))
  )
    return [inexpressible('rest', rest)];
  const got = (option: OptionSpec): unknown =>
    entries.has(option) ? entries.get(option)!.value : option.default?.value;
  const lost = problems.length ? [] : wanted.filter(([option, value]) => !equal(got(option), value));
  return [...problems, ...lost.map(([option, value]) => inexpressible(option, value))];
}

export function stringify(root: CommandSpec, result: Dictionary): string[] {
  const parsed = isObject(result) ? readInput(root, result, 0) : {problem: inexpressible('result', result)};
  if (isStopped(parsed)) return throwErrors([parsed.problem], {command: root});
  const {command, layer} = parsed;
  const isDefault = ([option, value]: Wanted): boolean => !!option.default && equal(option.default.value, value);
  // A default need not be among the choices, and is not written.
  const problems = layer.findings.problems.filter(
    (problem) => !('refusal' in problem && isDefault([problem.option, ownValue(result, problem.option.key)])),
  );
  if (problems.length) throwErrors(problems, {command});

  const texts = [...toArray(parsed.rest), ...layer.findings.unknown.map((unknown) => unknown?.name)];
  if (!Array.isArray(parsed.rest) || texts.some((text) => typeof text !== 'string'))
    throwErrors([inexpressible('rest', texts)], {command});

  for (const entry of layer.entries.values()) if (entry.parts) mergeParts(entry, entry.parts);
  const wanted = [...layer.entries.values()].map(({option, value}): Wanted => [option, value]);
  for (const option of command.options) {
    const isExplicit = Object.hasOwn(result, option.key) && result[option.key] === undefined;
    if (isExplicit && mayBeAbsent(option.type) && !option.default) wanted.push([option, undefined]);
  }
  const options = wanted.filter(([option]) => !option.positional);
  const positionals = positionalWords(parsed);

  // Rules tell a given value from a default, so a value equal to its default is written only where a rule needs it.
  const inRules = new Set([...command.dependencies.values()].flatMap(optionsIn));
  const optional = options
    .filter((pair) => isDefault(pair) && (inRules.has(pair[0]) || pair[0].settings.overrideRequired))
    .slice(0, MOST_OPTIONAL_DEFAULTS);
  let firstFaults: Problem[] | undefined;
  for (let subset = 0; subset < 2 ** optional.length; subset++) {
    const chosen = optional.filter((_, index) => subset & (1 << index));
    const written = options.filter((pair) => !isDefault(pair) || chosen.includes(pair));
    for (const words of linesFor(parsed, written, positionals)) {
      const faults = faultsOf(root, words, wanted, parsed, [...positionals.plain, ...positionals.last]);
      if (!faults.length) return words;
      firstFaults ??= faults;
    }
  }
  return throwErrors(firstFaults!, {command});
}
