// Exclusive groups, dependencies and requirements.
import {definitionError} from '../definition/error';
import type {Problem} from '../model/problems/problem';
import {itemTypeOf} from '../model/shape';
import {countsFor, optionsIn} from '../model/spec/rules';
import type {CommandSpec, Condition, ExclusiveRule, OptionSpec} from '../model/spec/spec';
import {equal, ownValue, type Dictionary} from '../support/plain';
import {isThenable} from '../support/steps';
import type {Findings} from './findings';
import {isEntered, type Entry, type ParsedInput} from './layer';

export type Entries = ReadonlyMap<OptionSpec, Entry>;

/** A default and `false` do not count. */
function isGiven(entries: Entries, option: OptionSpec | undefined): boolean {
  const entry = entries.get(option!);
  return !!entry && !entry.isLeftEmpty && (entry.value ?? false) !== false;
}

export function checkExclusive(rules: readonly ExclusiveRule[], entries: Entries, findings: Findings): void {
  for (const rule of rules) {
    const [first, second] = rule.groups.flatMap(
      (group) => group.map((option) => entries.get(option)).find((entry) => countsFor(rule, entry)) ?? [],
    );
    if (second)
      findings.report({
        kind: 'used together',
        option: second.option,
        origin: second.origin,
        rival: first.option,
        rivalLabel: first.origin.label,
        rule,
      });
  }
}

export function isMet(condition: Condition, entries: Entries): boolean {
  if ('of' in condition) {
    if (condition.kind === 'and') return condition.of.every((part) => isMet(part, entries));
    return condition.of.some((part) => isMet(part, entries)) === (condition.kind === 'or');
  }
  if (condition.kind === 'given') return isGiven(entries, condition.option);
  const {option, value} = condition;
  const given = entries.get(option)?.value;
  const current = given === undefined ? option.default?.value : given;
  return itemTypeOf(option.type) && Array.isArray(current)
    ? current.some((item) => equal(item, value))
    : equal(current, value);
}

function unmetPart(condition: Condition, entries: Entries): Condition {
  if (condition.kind !== 'and') return condition;
  return {
    kind: 'and',
    of: condition.of.filter((part) => !isMet(part, entries)).map((part) => unmetPart(part, entries)),
  };
}

export function checkDependencies({dependencies}: CommandSpec, entries: Entries, findings: Findings): void {
  for (const entry of entries.values()) {
    const condition = !entry.isLeftEmpty && dependencies.get(entry.option);
    if (!condition || isMet(condition, entries) || optionsIn(condition).some((option) => findings.hasFailed(option)))
      continue;
    findings.report({
      kind: 'unmet dependency',
      option: entry.option,
      origin: entry.origin,
      unmet: unmetPart(condition, entries),
    });
  }
}

/** optionator counts `--no-help` too. A `false` in an object or a file is only a setting left off. */
export function liftsRequirements({option, value, origin, isLeftEmpty}: Entry): boolean {
  return !!option.settings.overrideRequired && !isLeftEmpty && (value !== false || isEntered(origin));
}

export function checkRequired(
  {command, layer: {findings}, rest, uncertain}: ParsedInput,
  entries: Entries,
  value: Dictionary,
): void {
  if ([...entries.values()].some(liftsRequirements)) return;
  // A function would be deciding from values that are not all there.
  const complete =
    !command.options.some((option) => findings.hasFailed(option)) &&
    !command.positionals?.some((each) => findings.hasFailed(each));
  if (command.commandRequired && !uncertain)
    findings.report({kind: 'missing command', command, tooLate: command.byCommand.get(rest[0])});
  const mayHaveBeenTried = (option: OptionSpec): boolean =>
    findings.hasFailed(option) || (uncertain && option.positional);
  for (const group of command.requiredGroups) {
    if (!group.members.some((member) => isGiven(entries, member) || mayHaveBeenTried(member)))
      findings.report({kind: 'missing group', group});
  }
  const unset = command.required.filter((option) => {
    // What a transform makes of a value, even `null`, does not take back that it was given.
    const given = option.transform ? (entries.get(option) ?? option.default)?.value : ownValue(value, option.key);
    const isSet = given != null && (entries.has(option) || !!option.default);
    return !isSet && !mayHaveBeenTried(option);
  });
  for (const option of unset) {
    const {required} = option.settings;
    let isRequired: unknown;
    try {
      isRequired = typeof required !== 'function' || (complete && required(value));
    } catch (error) {
      // A function may count on a required value. If that is missing, the user is told so.
      if (unset.every(({settings}) => typeof settings.required === 'function')) throw error;
    }
    if (isThenable(isRequired)) throw definitionError('waiting requirement', option.name);
    if (isRequired) findings.report({kind: 'missing option', option, emptyFile: findings.emptyFiles.get(option.name)});
  }
}

/** The options of which a value may mend the problem. */
export function wantedBy(problem: Problem): readonly OptionSpec[] {
  if (problem.kind === 'unmet dependency') return optionsIn(problem.unmet);
  if (problem.kind === 'missing group') return problem.group.members;
  return problem.kind === 'missing option' ? [problem.option] : [];
}
