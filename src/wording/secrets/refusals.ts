// What other code says about a secret may quote it, whole or in part.
import type {Reason, Refusal, Span} from '../../model/refusal';
import {findWithin} from '../../model/shape';
import type {OptionSpec} from '../../model/spec/spec';
import {MAX_DEPTH} from '../../support/limits';
import {asText, isPlainObject} from '../../support/plain';
import {replaceSpans} from '../../text/spans';
import {joined, MASK} from './patterns';

const SHORTEST_PIECE = 4;
const LONGEST_READ = 10_000;

/** @param isNamed Whether a key is the type's, and so no part of the secret. */
function textsIn(value: unknown, isNamed: (key: string) => boolean, depth = 0): string[] {
  if (depth >= MAX_DEPTH || !(Array.isArray(value) || isPlainObject(value)))
    return value == null || typeof value === 'boolean' ? [] : [asText(value)];
  return Object.entries(value)
    .slice(0, LONGEST_READ)
    .flatMap(([key, part]) => [
      ...(Array.isArray(value) || isNamed(key) ? [] : [key]),
      ...textsIn(part, isNamed, depth + 1),
    ]);
}

/** Masks each run of the text that is also in one of the secrets, in any case. */
export function scrub(said: string, secrets: readonly string[]): string {
  const text = said.slice(0, LONGEST_READ);
  const all = secrets.join('\0').slice(0, LONGEST_READ).toLowerCase();
  const spans: Span[] = [];
  for (let at = 0; at + SHORTEST_PIECE <= text.length; at++)
    if (all.includes(text.slice(at, at + SHORTEST_PIECE).toLowerCase())) spans.push([at, at + SHORTEST_PIECE]);
  for (const {0: word, index} of text.matchAll(/[^\s"'`.,:;()]+/g))
    if (secrets.includes(word)) spans.push([index, index + word.length]);
  return replaceSpans(text, joined(spans), () => MASK);
}

/** @param got What stands for the part that was refused. */
export function scrubRefusal(refusal: Refusal, got: unknown, secrets: readonly string[]): Refusal {
  const {reason, hint} = refusal;
  const isSaid = typeof hint === 'object' && hint.kind === 'said';
  return {
    ...refusal,
    reason: {
      ...reason,
      ...('got' in reason && {got}),
      ...('said' in reason && reason.said && {said: scrub(reason.said, secrets)}),
    } as Reason,
    hint: isSaid ? {...hint, said: scrub(hint.said, secrets)} : hint,
  };
}

/** The refusal of a secret option's value. Its choices are values too, and so are the keys that its type does not name. */
export function maskRefusal(refusal: Refusal, {type}: OptionSpec, given: unknown): Refusal {
  const isNamed = (key: string): boolean =>
    !!findWithin(type, (each) => each.kind === 'fields' && each.fields.has(key));
  const masked = scrubRefusal(refusal, MASK, textsIn(given, isNamed));
  const path = refusal.path.map((step) => (typeof step === 'number' || isNamed(step) ? step : MASK));
  return {
    ...masked,
    path,
    reason: masked.reason.kind === 'not a choice' ? {...masked.reason, choices: [MASK]} : masked.reason,
  };
}
