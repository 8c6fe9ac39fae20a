// Text becomes a value of a type.
import {isRefusal, refuse, type Refusal} from '../model/refusal';
import {isOnly, pathKindOf} from '../model/shape';
import type {Type} from '../model/type';
import {MAX_TEXT} from '../support/limits';
import {isSpace} from '../text/characters';
import {castText} from './cast';
import {castCustom} from './custom/cast';
import type {Casts} from './form';
import {readWhole} from './structured/reader';

export const CASTS: Casts = {
  whole: readValue,
  text: (type, text, form) => castText(type, text, form, readValue),
  tree: (custom, tree) => castCustom(custom, tree, readValue),
};

/** No bracket, quote, literal or space can open or end it, so there is nothing to split or trim. */
function isBareWord(text: string): boolean {
  return text !== '' && !'[({"\'/'.includes(text[0]) && !isSpace(text, 0) && !isSpace(text, text.length - 1);
}

export function readValue(type: Type, text: string): unknown | Refusal {
  if (text.length > MAX_TEXT) return refuse({kind: 'limit', limit: 'text'});
  if (isOnly(type, 'String')) return text;
  const [first, second] = type.alternatives;
  // A path is taken to the letter too.
  if (!second && pathKindOf(first)) return castText(type, text, 'plain', readValue);
  if (isBareWord(text) && !isOnly(type, 'list') && !isOnly(type, 'fields')) {
    const value = castText(type, text, 'plain', readValue);
    if (!isRefusal(value)) return value;
  }
  return readWhole(type, text, CASTS);
}
