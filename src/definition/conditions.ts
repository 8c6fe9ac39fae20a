// Dependency trees in words.
import {dashed, listOf} from '../text/phrases';
import type {Condition, OptionSpec} from '../model/spec';

/** `--token, or --user and no --anonymous`. */
export function describeCondition(condition: Condition, nested = false): string {
  if (condition.kind === 'given') return dashed(condition.name);
  if (condition.kind === 'equals') return `${dashed(condition.option.name)}=${condition.text}`;
  const {kind, of} = condition;
  const parts = of.map(
    (part) => (kind === 'not' ? 'no ' : '') + describeCondition(part, nested || kind === 'not' || of.length > 1),
  );
  const text = listOf(parts, kind === 'or' ? 'or' : 'and');
  return nested && of.length > 1 ? `(${text})` : text;
}

export function optionsIn(condition: Condition): OptionSpec[] {
  if ('of' in condition) return condition.of.flatMap(optionsIn);
  return condition.option ? [condition.option] : [];
}
