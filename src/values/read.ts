// Text becomes a value of a type.
import {MAX_TEXT, TOO_LONG} from '../support/limits';
import {castText} from './cast';
import {readWhole} from './reader';
import {Refusal} from './refusal';
import {overLimit} from './refusals';
import {isOnly} from './shape';
import type {Type} from './type';

/** No bracket, quote, literal or space can open or end it, so there is nothing to split or trim. */
function isBareWord(text: string): boolean {
  return text !== '' && !'[({"\'/'.includes(text[0]) && text.trim().length === text.length;
}

export function readValue(type: Type, text: string): unknown | Refusal {
  if (text.length > MAX_TEXT) return overLimit(TOO_LONG);
  if (isOnly(type, 'String')) return text;
  if (isBareWord(text) && !isOnly(type, 'list') && !isOnly(type, 'fields')) {
    const value = castText(type, text, 'plain');
    if (!(value instanceof Refusal)) return value;
  }
  return readWhole(type, text);
}
