// A value becomes text that reads back as the same value.
import {hasReadyMade} from '../model/shape';
import type {Type} from '../model/type';
import {asText, equal, isPlainObject, isRegExp, tagOf} from '../support/plain';
import {mapReadyMade} from './data/parts';
import {readValue} from './read';
import {quote} from './structured/escapes';

const PLAIN_WORD = /^[\w@./+*~-]+(?: [\w@./+*~-]+)*$/;

/** The text of a ready-made type goes without quotes if it can, since in a union with String they would make it text. */
const ONE_ITEM = /^[^\s,"'()[\]{}]+$/;

/** In the copy of a value that is written, an object with this key stands for the text of a ready-made type: `2m`. */
const READY_MADE_TEXT = Symbol();
const readyMadeTextOf = (value: unknown): string | undefined =>
  (value as {[READY_MADE_TEXT]?: string} | null | undefined)?.[READY_MADE_TEXT];

/** From what a person would type to what can only be read in one way. */
const enum Quoting {
  WhereNeeded,
  AllText,
  AllTextAndPatterns,
}

function writeItem(value: unknown, quoting: Quoting): string {
  if (typeof value === 'string')
    return quoting === Quoting.WhereNeeded && PLAIN_WORD.test(value) ? value : quote(value);
  if (typeof value === 'number') {
    if (Object.is(value, -0)) return '-0';
    // `String` would round the digits of a long integer, which an `Int` refuses.
    return quoting !== Quoting.WhereNeeded && Number.isInteger(value) ? BigInt(value).toString() : String(value);
  }
  if (typeof value !== 'object' || value === null) return asText(value);
  const readyMadeText = readyMadeTextOf(value);
  if (readyMadeText !== undefined) return ONE_ITEM.test(readyMadeText) ? readyMadeText : JSON.stringify(readyMadeText);
  if (tagOf(value) === 'Date') return `#${(value as Date).toJSON()}#`;
  if (isRegExp(value)) return quoting === Quoting.AllTextAndPatterns ? JSON.stringify(String(value)) : String(value);
  if (Symbol.iterator in value)
    return `[${Array.from(value as Iterable<unknown>, (item) => writeItem(item, quoting)).join(',')}]`;
  if (isPlainObject(value) || value.toString === Object.prototype.toString) {
    const pairs = Object.entries(value).map(
      ([key, field]) => `${writeItem(key, quoting)}: ${writeItem(field, quoting)}`,
    );
    return `{${pairs.join(', ')}}`;
  }
  return writeItem(asText(value), quoting);
}

/** The texts that may read as the value, the plainest first. */
function* candidateTexts(value: unknown): Generator<string> {
  const word = typeof value === 'string' ? value : readyMadeTextOf(value);
  if (word !== undefined) yield word;
  if (tagOf(value) === 'Date') yield String((value as Date).toJSON());
  for (const quoting of [Quoting.WhereNeeded, Quoting.AllText, Quoting.AllTextAndPatterns]) {
    const text = writeItem(value, quoting);
    if (Array.isArray(value) && value.length) yield text.slice(1, -1);
    yield text;
    if (Array.isArray(value)) yield `(${text.slice(1, -1)})`;
  }
}

/** The plainest text that reads as the value; `undefined` if no text does. */
export function writeValue(type: Type, value: unknown): string | undefined {
  const toWrite = hasReadyMade(type)
    ? mapReadyMade(type, value, (readyMade, part) =>
        typeof part === 'string' ? part : {[READY_MADE_TEXT]: readyMade.write(part)},
      )
    : value;
  for (const text of candidateTexts(toWrite)) if (equal(readValue(type, text), value)) return text;
  return undefined;
}

/** A value as help and messages show it. */
export function showValue(value: unknown): string {
  return typeof value === 'string' ? value : writeItem(value, Quoting.WhereNeeded);
}
