import {prefixPath, refuse, type Refusal} from '../model/refusal';
import type {Range} from '../model/spec/spec';
import type {Type} from '../model/type';
import {tagOf} from '../support/plain';

export type Ordered = number | bigint | Date;

/** Only values on one scale can be compared. */
export function scaleOf(tag: string | undefined): 'number' | 'date' | undefined {
  if (tag === 'Date') return 'date';
  return tag === 'Number' || tag === 'BigInt' ? 'number' : undefined;
}

export function isBelow(one: unknown, other: unknown): boolean {
  return scaleOf(tagOf(one)) === scaleOf(tagOf(other)) && (one as Ordered) < (other as Ordered);
}

/** `2m` for 120000, if the type's first alternative is a ready-made one that has this value. */
export function readyMadeText({alternatives: [first]}: Type, value: unknown): string | undefined {
  const readyMade = first.kind === 'custom' ? first.readyMade : undefined;
  return readyMade?.typeOf === tagOf(value) && readyMade.validate(value) ? readyMade.write(value) : undefined;
}

/** What is on another scale, such as the text of an `Int | String`, is not bounded. */
export function refuseRange(range: Range, value: unknown): Refusal | undefined {
  if (Array.isArray(value)) {
    for (const [index, item] of value.entries()) {
      const refusal = refuseRange(range, item);
      if (refusal) return prefixPath(index, refusal);
    }
    return undefined;
  }
  const {min, max} = range;
  const side = min && isBelow(value, min.value) ? 'min' : max && isBelow(max.value, value) ? 'max' : undefined;
  if (!side) return undefined;
  const text = readyMadeText(range.type, value);
  const got = text === undefined || text === String(value) ? value : text;
  return refuse({kind: 'out of range', got, side, bound: range[side]!.text});
}
