// Questions about the rules between options.
import type {Condition, ExclusiveRule, OptionSpec} from './spec';

export function optionsIn(condition: Condition): OptionSpec[] {
  if ('of' in condition) return condition.of.flatMap(optionsIn);
  return condition.option ? [condition.option] : [];
}

/** The options that may not be given together with this one. */
export function conflictsOf(option: OptionSpec, rules: readonly ExclusiveRule[]): OptionSpec[] {
  const ruled = rules.filter((rule) => rule.some((group) => group.includes(option)));
  return [...new Set(ruled.flatMap((rule) => rule.filter((group) => !group.includes(option)).flat()))];
}

/** Whether an option that excludes this one is given. */
export function hasConflict(
  option: OptionSpec,
  rules: readonly ExclusiveRule[],
  entries: ReadonlyMap<OptionSpec, {readonly isLeftEmpty?: boolean}>,
): boolean {
  return conflictsOf(option, rules).some((rival) => entries.has(rival) && !entries.get(rival)!.isLeftEmpty);
}
