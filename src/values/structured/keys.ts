// The keys of an object.
import {
  deeperRefusal,
  isFatal,
  isRefusal,
  mismatch,
  prefixPath,
  refuse,
  withSpan,
  type Refusal,
} from '../../model/refusal';
import {ANY_FIELDS, typeOf, type Fields, type Type} from '../../model/type';
import {MAX_TEXT} from '../../support/limits';
import type {Casts} from '../form';
import {Items} from './items';

interface Key {
  readonly name: string;
  readonly type: Type;
  /** The index just past its `:` or `=`. */
  readonly after: number;
}

export function readKey(items: Items, structure: Fields, start: number, to: number): Key | Refusal {
  const separator = items.separator(start, to, true);
  const end = items.trimEnd(start, separator);
  const form = items.formOf(start, end);
  const name = items.textOf(start, end, form);
  if (separator === to || items.text[separator] === ',') {
    // As from cmd.exe, which passes single quotes on.
    const holdsPairs = form === 'quoted' && /[:=]/.test(name);
    return withSpan(
      holdsPairs ? mismatch(typeOf(structure), name, 'quoted whole') : refuse({kind: 'no colon', got: name}),
      start,
      end,
    );
  }
  if (form === 'unread structure' && !items.isBracketed(start, end)) {
    return withSpan(refuse({kind: 'unclosed bracket'}), start, start + 1);
  }
  if (name === '__proto__') return withSpan(refuse({kind: 'unsafe key'}), start, end);
  const type = structure.fields.get(name) ?? structure.rest;
  if (!type) return withSpan(refuse({kind: 'unknown key', got: name, known: structure}), start, end);
  return {name, type, after: separator + 1};
}

function readPairAs(items: Items, structure: Fields, casts: Casts): unknown | Refusal {
  const {text} = items;
  const start = items.skipSpace(0, text.length);
  const key = readKey(items, structure, start, text.length);
  if (isRefusal(key)) return key;
  if (key.after === start + 1) return withSpan(refuse({kind: 'no key'}), start, key.after);
  const value = casts.whole(key.type, text.slice(key.after));
  if (!isRefusal(value)) return {[key.name]: value};
  const [from, to] = value.span ?? [0, text.length - key.after];
  return prefixPath(key.name, {...value, span: [key.after + from, key.after + to]});
}

/** One `key=value` of an object. All that follows the key is one whole word, and the other fields may be missing. */
export function readPair(type: Type, text: string, casts: Casts): unknown | Refusal {
  if (text.length > MAX_TEXT) return refuse({kind: 'limit', limit: 'text'});
  const items = new Items(text, type);
  let refusal: Refusal | undefined;
  for (const alternative of type.alternatives) {
    const structure = alternative.kind === '*' ? ANY_FIELDS : alternative;
    if (structure.kind !== 'fields') continue;
    const pair = readPairAs(items, structure, casts);
    if (!isRefusal(pair) || isFatal(pair)) return pair;
    refusal = deeperRefusal(refusal, pair);
  }
  return refusal ?? mismatch(type, text);
}
