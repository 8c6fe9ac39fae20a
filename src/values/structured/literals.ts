// Patterns, and text that has no type: each is read by its look.
import {isRefusal, miss, MISS, type Refusal} from '../../model/refusal';
import {allows} from '../../model/shape';
import type {Type} from '../../model/type';
import {messageOf} from '../../support/plain';
import {castDate} from '../dates/cast';
import type {Form} from '../form';
import {losesDigits} from '../scalars';

const REGEXP_LITERAL = /^\/([^]*)\/([dgimsuvy]*)$/;
// Untyped text between slashes is often a path. The flags that levn lacks (d, s, u and v) make it a pattern only if it has a
// special character too, so `/app/ui` stays text.
const UNTYPED_LITERAL = /\/[gimy]*$|^(?=[^]*[\\^$[(+?|])/;
// In `src: /app, out: dist/` and in `src=/app,out=dist/`, the slashes belong to two fields.
const NEXT_FIELD = /,\s*["']?[\w$-]+["']?\s*:/;
const NEXT_PAIR = /,\s*["']?[\w$-]+["']?\s*=/;
// Without the flag `u`, `\p{L}` would match the text "p{L}".
const UNICODE_ESCAPE = /\\[pPu]\{/;
const LEADING_ZERO = /^[+-]?0\d/;
const CONSTANTS = new Map([undefined, null, NaN, true, false].map((value) => [String(value), value]));

export function castRegExp(text: string): RegExp | Refusal {
  if (text === '') return MISS;
  // Space around a literal is no part of it, but without slashes every space is.
  const [, source = text, flags = ''] = REGEXP_LITERAL.exec(text.trim()) ?? [];
  const needsFlag = !/[uv]/.test(flags) && UNICODE_ESCAPE.test(source.replaceAll('\\\\', '-'));
  try {
    return new RegExp(source, needsFlag ? `${flags}u` : flags);
  } catch (error) {
    // The engine's message ends with the cause, after the pattern and a colon.
    const cause = messageOf(error).split(': ').at(-1)!;
    return miss({kind: 'said', said: cause.trim().toLowerCase()});
  }
}

function untypedRegExp(text: string): RegExp | Refusal {
  return UNTYPED_LITERAL.test(text) && !NEXT_FIELD.test(text) ? castRegExp(text) : MISS;
}

/** `undefined` for text between `#` marks that is not even meant as a date. */
function dateBetweenHashes(text: string): Date | Refusal | undefined {
  const date = text.length > 1 && text.endsWith('#') ? castDate(text) : undefined;
  return isRefusal(date) && date.hint === 'not a date' ? undefined : date;
}

/**
 * Whether the type takes this `/…/` or `#…#` as one item, whatever commas it holds.
 * @param afterEquals Whether it is the value of a `key=`, and not of a `key:`.
 */
export function takesLiteral(type: Type, literal: string, afterEquals: boolean): boolean {
  if (literal[0] === '/') {
    if (allows(type, 'RegExp')) return true;
    return allows(type, '*') && !(afterEquals && NEXT_PAIR.test(literal)) && !isRefusal(untypedRegExp(literal));
  }
  return (allows(type, 'Date') || allows(type, '*')) && !!dateBetweenHashes(literal);
}

export function castUntyped(text: string, form: Form): unknown {
  if (form === 'unread structure') return miss('open bracket');
  if (text === '') return MISS;
  if (text[0] === '/') {
    const regExp = form === 'regexp' ? untypedRegExp(text) : MISS;
    return isRefusal(regExp) ? text : regExp;
  }
  if (text[0] === '#') return dateBetweenHashes(text) ?? text;
  if (CONSTANTS.has(text)) return CONSTANTS.get(text);
  const number = Number(text);
  return Number.isNaN(number) || LEADING_ZERO.test(text) || losesDigits(text, number) ? text : number;
}
