// A value becomes text that reads back as the same value.
import type {Type} from '../../model/type';
import {equal, isPlainObject, isRegExp, tagOf} from '../../support/plain';
import {asText} from '../../text/printable';
import {readValue} from '../read';

const PLAIN_WORD = /^[\w@./+*~-]+(?: [\w@./+*~-]+)*$/;

/** How much is spelled out, from what a person would type to what can only be read in one way. */
const enum Care {
  Little,
  QuotedText,
  QuotedRegExps,
}

function writeItem(value: unknown, care: Care): string {
  if (typeof value === 'string') return care === Care.Little && PLAIN_WORD.test(value) ? value : JSON.stringify(value);
  if (typeof value === 'number') {
    if (Object.is(value, -0)) return '-0';
    return care !== Care.Little && Number.isInteger(value) ? BigInt(value).toString() : String(value);
  }
  if (typeof value !== 'object' || value === null) return asText(value);
  if (tagOf(value) === 'Date') return `#${(value as Date).toJSON()}#`;
  if (isRegExp(value)) return care === Care.QuotedRegExps ? JSON.stringify(String(value)) : String(value);
  if (Symbol.iterator in value)
    return `[${Array.from(value as Iterable<unknown>, (item) => writeItem(item, care)).join(',')}]`;
  if (isPlainObject(value) || value.toString === Object.prototype.toString) {
    const pairs = Object.entries(value).map(([key, field]) => `${writeItem(key, care)}: ${writeItem(field, care)}`);
    return `{${pairs.join(', ')}}`;
  }
  return writeItem(asText(value), care);
}

function* spellings(value: unknown): Generator<string> {
  if (typeof value === 'string') yield value;
  if (tagOf(value) === 'Date') yield String((value as Date).toJSON());
  for (const care of [Care.Little, Care.QuotedText, Care.QuotedRegExps]) {
    const text = writeItem(value, care);
    if (Array.isArray(value) && value.length) yield text.slice(1, -1);
    yield text;
    if (Array.isArray(value)) yield `(${text.slice(1, -1)})`;
  }
}

/** The plainest text that reads as the value; `undefined` if no text does. */
export function writeValue(type: Type, value: unknown): string | undefined {
  for (const text of spellings(value)) if (equal(readValue(type, text), value)) return text;
  return undefined;
}

/** A value as help and messages show it. */
export function showValue(value: unknown): string {
  return typeof value === 'string' ? value : writeItem(value, Care.Little);
}
