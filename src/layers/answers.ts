// Answers to questions join the values after all the layers have been read.
import {INPUT, keyOrigin} from '../model/input';
import type {Problem} from '../model/problems/problem';
import {hasConflict, optionsIn} from '../model/spec/rules';
import type {OptionSpec} from '../model/spec/spec';
import type {Dictionary} from '../support/plain';
import type {Steps} from '../support/steps';
import {labelOf} from '../wording/names';
import {Findings} from './findings';
import {Layer, type ParsedInput} from './layer';
import {readText} from './read-word';
import {checkRules, finishEntry, type Resolved} from './resolve';
import {isMet, liftsRequirements, wantedBy} from './rules';

/**
 * What has a `prompt` and was not given, or nothing if the input has an error that no answer could mend.
 * Positionals come first, as an option's question may name them: "Drop users?"
 */
export function openQuestions({command, entries, findings}: Resolved): OptionSpec[] {
  if ([...entries.values()].some(liftsRequirements)) return [];
  const open = [...(command.positionals ?? []), ...command.options].filter(
    (option) => option.settings.prompt && !entries.has(option),
  );
  const mayBeMended = (problem: Problem): boolean => wantedBy(problem).some((option) => open.includes(option));
  return findings.problems.every(mayBeMended) ? open : [];
}

/** Whether the rules leave room for an answer, given the values so far and the questions that are still to come. */
export function mayBeGiven(option: OptionSpec, later: readonly OptionSpec[], {command, entries}: Resolved): boolean {
  if (hasConflict(option, command.exclusive, entries)) return false;
  const condition = command.dependencies.get(option);
  return !condition || isMet(condition, entries) || optionsIn(condition).some((each) => later.includes(each));
}

/** Reads and checks an answer as an entered word. It changes the values only if it finds no problem, and gives those it finds. */
export function* addAnswer(
  option: OptionSpec,
  text: string,
  parsed: ParsedInput,
  resolved: Resolved,
): Steps<Problem[]> {
  const layer = new Layer(new Findings());
  layer.setText(option, text, keyOrigin(INPUT, labelOf(option)), readText(option, text));
  const entry = layer.entries.get(option);
  const value: Dictionary = {};
  // `no`, `0` and `[]` have passed unchecked, as they do in data. An answer is checked all the same.
  const isEmpty = !!entry?.isLeftEmpty;
  if (isEmpty) entry!.isLeftEmpty = false;
  if (entry && (!isEmpty || layer.passes(option, entry.value, entry.origin)))
    yield* finishEntry(entry, value, {...parsed, layer}, resolved.resolveOptions);
  const {problems, warnings} = layer.findings;
  if (problems.length) return problems;

  // To the rules between options, "no" is not a use of the flag: it rules out nothing, and needs nothing.
  entry!.isLeftEmpty = isEmpty || (option.takes === 'flag' && entry!.value === false);
  parsed.layer.entries.set(option, entry!);
  Object.assign(resolved.value, value);
  resolved.findings.clearMissing(option);
  resolved.findings.warnings.push(...warnings);
  return [];
}

/** An answer may meet one rule and break another, so all are checked anew. */
export function checkRulesAgain(parsed: ParsedInput, {findings, value}: Resolved): void {
  // What is marked as failed is not called missing a second time, so that problem has to stay.
  findings.problems = findings.problems.filter(
    (problem) => problem.kind === 'missing option' && findings.hasFailed(problem.option),
  );
  checkRules(parsed, value);
}
