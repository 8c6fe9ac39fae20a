// One piece of text, with no structure left in it, becomes a value.
import {castCustom, castDate, castRegExp, castUntyped} from './cast-rich';
import type {Refusal} from './refusal';
import {mismatch, unknownNameHint} from './refusals';
import {isExactInteger, readBooleanWord, readNumber} from './scalars';
import {allows} from './shape';
import type {Alternative, Type} from './type';

/** An alternative does not take the text. */
export class Miss {
  constructor(readonly hint?: string) {}
}
export const MISS = new Miss();

function castInt(text: string): number | Miss {
  const value = readNumber(text);
  if (!Number.isInteger(value)) return MISS;
  return isExactInteger(text, value) ? value : new Miss('it has more digits than a JavaScript number can hold');
}

/** How the text stood in the value. `regexp` is a whole `/…/` with no bare slash inside. */
export type Form = 'plain' | 'quoted' | 'regexp' | 'broken structure';

function castAs(alternative: Alternative, text: string, form: Form): unknown {
  switch (alternative.kind) {
    case 'String':
      return text;
    case 'Date':
      return castDate(text);
    case 'RegExp':
      // In quotes, `\b` has been taken for JSON's backspace.
      return castRegExp(form === 'quoted' ? text.replaceAll('\b', '\\b') : text);
    case 'custom':
      return castCustom(alternative, text);
    case 'unknown':
      return new Miss(unknownNameHint(alternative));
  }
  if (form === 'quoted') return MISS;
  switch (alternative.kind) {
    case 'Int':
      return castInt(text);
    case 'Number':
    case 'Float': {
      const value = readNumber(text);
      return Number.isNaN(value) ? MISS : value;
    }
    case 'Boolean':
      return text === 'true' || (text === 'false' ? false : MISS);
    case 'Null':
      return text === 'null' ? null : MISS;
    case 'Undefined':
      return text === 'undefined' ? undefined : MISS;
    case 'NaN':
      return text === 'NaN' ? NaN : MISS;
    case '*':
      return castUntyped(text, form);
    default:
      return MISS;
  }
}

/** Tries each alternative in order. Quoted text comes without its quotes, and is text wherever the type allows text. */
export function castText(type: Type, text: string, form: Form): unknown | Refusal {
  if (form === 'quoted' && (allows(type, 'String') || allows(type, '*'))) return text;
  let hint: string | undefined;
  for (const alternative of type.alternatives) {
    const value = castAs(alternative, text, form);
    if (!(value instanceof Miss)) return value;
    hint ??= value.hint;
  }
  // Last, so that `1` is a number under `Boolean | Int` and `on` is text under `Boolean | String`.
  if (form !== 'quoted' && allows(type, 'Boolean')) {
    return readBooleanWord(text) ?? mismatch(type, text, hint ?? 'write true or false, yes or no, on or off, 1 or 0');
  }
  return mismatch(type, text, hint ?? (form === 'quoted' ? 'quotes make it text' : undefined));
}
