// A value becomes text that reads back as the same value.
import {hasReadyMade} from '../model/shape';
import type {Type} from '../model/type';
import {asText, equal, isPlainObject, isRegExp, tagOf} from '../support/plain';
import {mapReadyMade} from './data/parts';
import {readValue} from './read';
import {quote} from './structured/escapes';

const PLAIN_WORD = /^[\w@./+*~-]+(?: [\w@./+*~-]+)*$/;

/** What needs no quotes in the text of a ready-made type, where they would make it a String if the type allows one. */
const ONE_ITEM = /^[^\s,"'()[\]{}]+$/;

/** Holds the text of a value of a ready-made type. */
const SPELLED = Symbol();
const spellingOf = (value: unknown): string | undefined =>
  (value as {[SPELLED]?: string} | null | undefined)?.[SPELLED];

/** How much is spelled out, from what a person would type to what can only be read in one way. */
const enum Care {
  Little,
  QuotedText,
  QuotedRegExps,
}

function writeItem(value: unknown, care: Care): string {
  if (typeof value === 'string') return care === Care.Little && PLAIN_WORD.test(value) ? value : quote(value);
  if (typeof value === 'number') {
    if (Object.is(value, -0)) return '-0';
    return care !== Care.Little && Number.isInteger(value) ? BigInt(value).toString() : String(value);
  }
  if (typeof value !== 'object' || value === null) return asText(value);
  const spelling = spellingOf(value);
  if (spelling !== undefined) return ONE_ITEM.test(spelling) ? spelling : JSON.stringify(spelling);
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
  const word = typeof value === 'string' ? value : spellingOf(value);
  if (word !== undefined) yield word;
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
  const spelled = hasReadyMade(type)
    ? mapReadyMade(type, value, (readyMade, part) =>
        typeof part === 'string' ? part : {[SPELLED]: readyMade.write(part)},
      )
    : value;
  for (const text of spellings(spelled)) if (equal(readValue(type, text), value)) return text;
  return undefined;
}

/** A value as help and messages show it. */
export function showValue(value: unknown): string {
  return typeof value === 'string' ? value : writeItem(value, Care.Little);
}
