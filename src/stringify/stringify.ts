// A result becomes words that parse back to it. Each line that might do so is parsed, and the first that does is returned.
import {runSync} from '../errors/run-sync';
import {mergeParts} from '../layers/dotted/merge';
import type {ParsedInput} from '../layers/layer';
import {resolveValues} from '../layers/resolve';
import {textAt} from '../model/input';
import {isStopped, type Problem} from '../model/problems/problem';
import {mayBeAbsent} from '../model/shape';
import {meansStdin, type CommandSpec, type OptionSpec} from '../model/spec/spec';
import {equal, isObject, ownValue, toArray, type Dictionary} from '../support/plain';
import {throwErrors} from '../wording/errors';
import {readInput, scanWords} from '../words/input';
import {DefaultsToWrite, isDefault} from './defaults';
import {linesFor} from './lines';
import {inexpressible, type OptionValue} from './options';
import {positionalWords} from './positionals';

/** What a line has to parse to. */
interface Goal {
  readonly command: CommandSpec;
  readonly values: readonly OptionValue[];
  readonly rest: readonly string[];
  readonly unknownCount: number;
}

/** Why the words do not parse to the goal. Empty if they do. */
function problemsOfLine(root: CommandSpec, words: string[], goal: Goal): Problem[] {
  const parsed = scanWords(root, words);
  if (isStopped(parsed)) return [parsed.problem];
  const {findings, entries} = runSync(resolveValues(parsed));
  if (findings.problems.length) return findings.problems;
  // Under `run`, that word would stand for stdin.
  const dash = findings.values.find(({option, at}) => meansStdin(option, textAt(at)));
  if (dash) return [inexpressible(dash.option, '-')];
  const hasOtherWords =
    parsed.command !== goal.command || findings.unknown.length !== goal.unknownCount || !equal(parsed.rest, goal.rest);
  if (hasOtherWords) return [inexpressible('rest', goal.rest)];
  const isKept = ([option, value]: OptionValue): boolean =>
    entries.has(option) ? equal(entries.get(option)!.value, value) : value === undefined || isDefault([option, value]);
  return goal.values.filter((each) => !isKept(each)).map(([option, value]) => inexpressible(option, value));
}

/** Checks the result as object input, and throws if it is none. */
function readResult(root: CommandSpec, result: Dictionary): ParsedInput {
  const parsed = isObject(result) ? readInput(root, result, 0) : {problem: inexpressible('result', result)};
  if (isStopped(parsed)) return throwErrors([parsed.problem], {command: root});
  const {command, layer, rest} = parsed;
  // A default need not be among the choices, and is not written.
  const problems = layer.findings.problems.filter(
    (problem) => !('refusal' in problem && isDefault([problem.option, ownValue(result, problem.option.key)])),
  );
  if (problems.length) throwErrors(problems, {command});

  const texts = [...toArray(rest), ...layer.findings.unknown.map((unknown) => unknown?.name)];
  if (!Array.isArray(rest) || texts.some((text) => typeof text !== 'string'))
    throwErrors([inexpressible('rest', texts)], {command});
  for (const entry of layer.entries.values()) if (entry.parts) mergeParts(entry, entry.parts);
  return parsed;
}

function valuesOf({command, layer}: ParsedInput, result: Dictionary): OptionValue[] {
  // Object input skips `undefined`, though a line can give it to a `Maybe`.
  const isGivenUndefined = ({key, type, default: preset}: OptionSpec): boolean =>
    Object.hasOwn(result, key) && result[key] === undefined && mayBeAbsent(type) && !preset;
  return [
    ...[...layer.entries.values()].map(({option, value}): OptionValue => [option, value]),
    ...command.options.filter(isGivenUndefined).map((option): OptionValue => [option, undefined]),
  ];
}

export function stringify(root: CommandSpec, result: Dictionary): string[] {
  const parsed = readResult(root, result);
  const {command, layer} = parsed;
  const values = valuesOf(parsed, result);
  const options = values.filter(([option]) => !option.positional);
  const positionals = positionalWords(parsed);
  const rest = [...positionals.plain, ...positionals.afterDashes];
  const goal: Goal = {command, values, rest, unknownCount: layer.findings.unknown.length};

  const defaults = new DefaultsToWrite(command, options);
  let firstProblems: Problem[] | undefined;
  // Where no choice keeps the rules, the line with no defaults shows which rule is broken.
  let chosen: OptionSpec[] | undefined = defaults.choose() ?? [];
  while (chosen) {
    const written = options.filter((each) => !isDefault(each) || chosen!.includes(each[0]));
    let problems: Problem[] | undefined;
    for (const words of linesFor(parsed, written, positionals)) {
      const found = problemsOfLine(root, words, goal);
      if (!found.length) return words;
      if (!problems || found.length < problems.length) problems = found;
      firstProblems ??= found;
    }
    chosen = defaults.learn(problems!, chosen) ? defaults.choose() : undefined;
  }
  return throwErrors(firstProblems!, {command});
}
