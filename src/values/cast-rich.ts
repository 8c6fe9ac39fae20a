// Dates, patterns, untyped text and custom types: the casts that go through levn or need its literals.
import {levnCast, type TextTree, type TypeNode} from '../support/libraries';
import {messageOf, printable} from '../text/printable';
import {Miss, MISS, type Form} from './cast';
import {dateFault, NOT_A_DATE} from './dates';
import {readValue} from './read';
import {Refusal} from './refusal';
import {allows} from './shape';
import type {Custom, Type} from './type';

const REGEXP_LITERAL = /^\/([^]*)\/([dgimsuvy]*)$/;
// Untyped text is more often a path. Flags beyond levn's count only after a sign of a pattern, so `/app/ui` stays text.
const UNTYPED_LITERAL = /\/[gimy]*$|^(?=[^]*[\\^$[(+?|])/;
// In `src: /app, out: dist/`, the slashes belong to two fields.
const NEXT_FIELD = /,\s*["']?[\w$-]+["']?\s*:/;

function byLevn(tree: TextTree, node: TypeNode, customTypes: object = Object.create(null)): unknown {
  try {
    return levnCast()(tree, [node], {explicit: false, customTypes});
  } catch (error) {
    const message = messageOf(error);
    return message.includes('does not type check against') ? MISS : new Miss(printable(message, 200));
  }
}

function dateLiteral(text: string): string | undefined {
  return text.length > 1 && text[0] === '#' && text.endsWith('#') ? text.slice(1, -1).trim() : undefined;
}

export function castDate(text: string): unknown {
  const inner = dateLiteral(text) ?? text;
  const fault = dateFault(inner);
  if (fault) return new Miss(fault);
  const date = byLevn(inner, {type: 'Date'});
  return date instanceof Miss ? new Miss(NOT_A_DATE) : date;
}

export function castRegExp(text: string): RegExp | Miss {
  if (text === '') return MISS;
  const [, source = text, flags] = REGEXP_LITERAL.exec(text) ?? [];
  try {
    return new RegExp(source, flags);
  } catch (error) {
    const message = messageOf(error);
    return new Miss(printable(message.slice(message.lastIndexOf(': ') + 1).trim(), 200).toLowerCase());
  }
}

function untypedRegExp(text: string): RegExp | Miss {
  return UNTYPED_LITERAL.test(text) && !NEXT_FIELD.test(text) ? castRegExp(text) : MISS;
}

/** Whether the type takes this `/…/` or `#…#` as one item, whatever commas it holds. */
export function takesLiteral(type: Type, literal: string): boolean {
  if (literal[0] === '/')
    return allows(type, 'RegExp') || (allows(type, '*') && untypedRegExp(literal) instanceof RegExp);
  return (allows(type, 'Date') || allows(type, '*')) && dateFault(dateLiteral(literal)!) !== NOT_A_DATE;
}

export function castUntyped(text: string, form: Form): unknown {
  if (form === 'broken structure') return new Miss('close the bracket, or put quotes around the text');
  if (text === '') return MISS;
  if (text[0] === '/') {
    const regExp = form === 'regexp' ? untypedRegExp(text) : MISS;
    return regExp instanceof Miss ? text : regExp;
  }
  if (text[0] === '#') {
    const date = dateLiteral(text) === undefined ? text : castDate(text);
    return date instanceof Miss && date.hint === NOT_A_DATE ? text : date;
  }
  // levn would strip quotes that are not a pair.
  return text[0] === '"' || text[0] === "'" ? text : byLevn(text, {type: '*'});
}

export function castCustom({name, node, customTypes, readAs}: Custom, tree: TextTree): unknown {
  if (!readAs) return byLevn(tree, node, customTypes);
  const value = readValue(readAs, tree as string);
  if (value instanceof Refusal) return new Miss(value.hint);
  return byLevn([], node, {[name]: {...customTypes[name], cast: () => ({type: 'Just', value})}});
}
