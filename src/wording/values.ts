// Words for types and values.
import {withoutMaybe} from '../model/shape';
import type {Alternative, Type} from '../model/type';
import {asText, isPlainObject} from '../support/plain';
import {listOf} from '../text/phrases';
import {printable, quoted} from '../text/printable';

const WORDS = {
  '*': 'a value',
  String: 'text',
  Int: 'a whole number',
  Number: 'a number',
  Float: 'a number',
  // Apart, so that a union reads "true, false, or a number".
  Boolean: ['true', 'false'],
  Date: 'a date',
  RegExp: 'a pattern',
  Null: 'null',
  Undefined: 'undefined',
  NaN: 'NaN',
  list: 'a list',
  fields: 'key: value pairs',
};

function wordsFor(alternative: Alternative): string | string[] {
  if (alternative.kind === 'tuple') return `a list of ${alternative.items.length}`;
  if (alternative.kind !== 'custom' && alternative.kind !== 'unknown') return WORDS[alternative.kind];
  const expected = alternative.kind === 'custom' && alternative.definition.expected;
  return expected || `${/^[aeio]/i.test(alternative.name) ? 'an' : 'a'} ${alternative.name}`;
}

/** What a value must be, in words: `a whole number or a list`. */
export function describeType(type: Type): string {
  const present = withoutMaybe(type);
  return listOf([...new Set((present.length ? present : type.alternatives).flatMap(wordsFor))]);
}

export function describeValue(value: unknown): string {
  if (typeof value === 'string') return value === '' ? 'nothing' : quoted(value);
  if (Array.isArray(value)) return 'a list';
  if (typeof value === 'function') return 'a function';
  if (value instanceof Date && !Number.isNaN(+value)) return value.toJSON();
  return isPlainObject(value) ? 'an object' : printable(asText(value), 60);
}
