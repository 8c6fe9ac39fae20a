// Questions about the rules between options.
import type {CommandSpec, Condition, ExclusiveRule, OptionSpec, RequiredGroup} from './spec';

export function optionsIn(condition: Condition): OptionSpec[] {
  if ('of' in condition) return condition.of.flatMap(optionsIn);
  return condition.option ? [condition.option] : [];
}

/** The options that may not be given together with this one. */
export function conflictsOf(option: OptionSpec, rules: readonly ExclusiveRule[]): OptionSpec[] {
  const ruled = rules.filter(({groups}) => groups.some((group) => group.includes(option)));
  return [...new Set(ruled.flatMap(({groups}) => groups.filter((group) => !group.includes(option)).flat()))];
}

export function groupsWith(option: OptionSpec, {requiredGroups}: CommandSpec): RequiredGroup[] {
  return requiredGroups.filter(({members}) => members.includes(option));
}

interface Given {
  readonly value: unknown;
  readonly isLeftEmpty?: boolean;
}

export function countsFor({isExactlyOne}: ExclusiveRule, given: Given | undefined): boolean {
  return !!given && !given.isLeftEmpty && !(isExactlyOne && given.value === false);
}

/** Whether an option is given that excludes this one, with this value if that is known. */
export function hasConflict(
  option: OptionSpec,
  rules: readonly ExclusiveRule[],
  entries: ReadonlyMap<OptionSpec, Given>,
  value?: unknown,
): boolean {
  return rules.some(
    (rule) =>
      countsFor(rule, {value}) && conflictsOf(option, [rule]).some((rival) => countsFor(rule, entries.get(rival))),
  );
}
