// Dependency trees in words.
import type {Condition, RequiredGroup} from '../model/spec/spec';
import {dashed, listOf} from '../text/phrases';
import {labelOf} from './names';
import {isSecret} from './secrets/options';
import {MASK} from './secrets/patterns';

/**
 * `--token, or --user and no --anonymous`.
 * @param guesses Whether a value that only looks secret is masked too.
 */
export function describeCondition(condition: Condition, guesses = true, nested = false): string {
  if (condition.kind === 'given') return dashed(condition.name);
  if (condition.kind === 'equals')
    return `${dashed(condition.option.name)}=${isSecret(condition.option, guesses) ? MASK : condition.text}`;
  const {kind, of} = condition;
  const parts = of.map(
    (part) =>
      (kind === 'not' ? 'no ' : '') + describeCondition(part, guesses, nested || kind === 'not' || of.length > 1),
  );
  const text = listOf(parts, kind === 'or' ? 'or' : 'and');
  return nested && of.length > 1 ? `(${text})` : text;
}

/** What must be given, and apart from that each thing that must not: "needs no -x" would read as a permission. */
export function describeDemands(condition: Condition): {needs: string; barred: string[]} {
  const parts = condition.kind === 'and' ? condition.of : [condition];
  return {
    needs: describeCondition({kind: 'and', of: parts.filter(({kind}) => kind !== 'not')}),
    barred: parts.flatMap((part) =>
      part.kind === 'not' ? part.of.map((each) => describeCondition(each, true, true)) : [],
    ),
  };
}

/** `exactly one of --name or <id>`. Hidden members stay out of it, unless there is no other. */
export function describeGroup({kind, members}: RequiredGroup): string {
  const shown = members.filter(({settings}) => !settings.hidden);
  return `${kind === 'exactlyOne' ? 'exactly' : 'at least'} one of ${listOf((shown.length ? shown : members).map(labelOf))}`;
}
