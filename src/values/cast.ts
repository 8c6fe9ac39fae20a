// One piece of text, with no structure left in it, becomes a value.
import {isRefusal, mismatch, miss, MISS, type Hint, type Refusal} from '../model/refusal';
import {allows} from '../model/shape';
import type {Alternative, Type} from '../model/type';
import {castCustom} from './custom/cast';
import {castDate} from './dates/cast';
import type {Form, Read} from './form';
import {isExactInteger, losesDigits, readBooleanWord, readNumber} from './scalars';
import {castRegExp, castUntyped} from './structured/literals';

function castInt(text: string): number | Refusal {
  const value = readNumber(text);
  if (!Number.isInteger(value)) return MISS;
  return isExactInteger(text, value) ? value : miss('too many digits');
}

function castAs(alternative: Alternative, text: string, form: Form, read: Read): unknown {
  switch (alternative.kind) {
    case 'String':
      return text;
    case 'Date':
      return castDate(text);
    case 'RegExp':
      // In quotes, `\b` has been taken for JSON's backspace.
      return castRegExp(form === 'quoted' ? text.replaceAll('\b', '\\b') : text);
    case 'custom':
      return castCustom(alternative, text, read);
    case 'unknown':
      return miss(alternative);
  }
  if (form === 'quoted') return MISS;
  switch (alternative.kind) {
    case 'Int':
      return castInt(text);
    case 'Number':
    case 'Float': {
      const value = readNumber(text);
      if (Number.isNaN(value)) return MISS;
      return losesDigits(text, value) ? miss('too many digits') : value;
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
export function castText(type: Type, text: string, form: Form, read: Read): unknown | Refusal {
  if (form === 'quoted' && (allows(type, 'String') || allows(type, '*'))) return text;
  let hint: Hint | undefined;
  for (const alternative of type.alternatives) {
    const value = castAs(alternative, text, form, read);
    if (!isRefusal(value)) return value;
    hint ??= value.hint;
  }
  // Last, so that `1` is a number under `Boolean | Int` and `on` is text under `Boolean | String`.
  if (form !== 'quoted' && allows(type, 'Boolean')) {
    return readBooleanWord(text) ?? mismatch(type, text, hint ?? 'boolean words');
  }
  return mismatch(type, text, hint ?? (form === 'quoted' ? 'quoted' : undefined));
}
