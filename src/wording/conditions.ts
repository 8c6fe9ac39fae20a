// Dependency trees in words.
import type {Condition} from '../model/spec';
import {dashed, listOf} from '../text/phrases';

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
