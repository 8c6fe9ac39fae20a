// One piece of text, with no structure left in it, becomes a value.
import {levnCast, type TextTree, type TypeNode} from '../libraries';
import {messageOf, printable} from '../text/printable';
import {dateFault, NOT_A_DATE} from './dates';
import {mismatch, type Refusal} from './refusal';
import {isExactInteger, readBooleanWord, readNumber} from './scalars';
import {allows, unknownNameHint} from './shape';
import type {Alternative, Custom, Type} from './type';

/** An alternative does not take the text. */
export class Miss {
  constructor(readonly hint?: string) {}
}
const MISS = new Miss();

const REGEXP_LITERAL = /^\/([^]*)\/([dgimsuvy]*)$/;
// Stricter, as untyped text is often a path: one part only, and `/mnt/d` or `/data/v` is not taken for flags.
const UNTYPED_FLAGS = /^[gimsuy]*$/;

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

function castDate(text: string): unknown {
  const inner = dateLiteral(text) ?? text;
  const fault = dateFault(inner);
  if (fault) return new Miss(fault);
  const date = byLevn(inner, {type: 'Date'});
  return date instanceof Miss ? new Miss(NOT_A_DATE) : date;
}

function castRegExp(text: string): RegExp | Miss {
  if (text === '') return MISS;
  const [, source = text, flags] = REGEXP_LITERAL.exec(text) ?? [];
  try {
    return new RegExp(source, flags);
  } catch (error) {
    const message = messageOf(error);
    return new Miss(printable(message.slice(message.lastIndexOf(': ') + 1).trim(), 200).toLowerCase());
  }
}

function castInt(text: string): number | Miss {
  const value = readNumber(text);
  if (!Number.isInteger(value)) return MISS;
  return isExactInteger(text, value) ? value : new Miss('it has more digits than a JavaScript number can hold');
}

function untypedRegExp(text: string): RegExp | Miss {
  return UNTYPED_FLAGS.test(text.slice(text.lastIndexOf('/') + 1)) ? castRegExp(text) : MISS;
}

/** Whether the type takes this `/…/` or `#…#` as one item, whatever commas it holds. */
export function takesLiteral(type: Type, literal: string): boolean {
  if (literal[0] === '/')
    return allows(type, 'RegExp') || (allows(type, '*') && untypedRegExp(literal) instanceof RegExp);
  return (allows(type, 'Date') || allows(type, '*')) && dateFault(dateLiteral(literal)!) !== NOT_A_DATE;
}

/** How the text stood in the value. `regexp` is a whole `/…/` with no bare slash inside. */
export type Form = 'plain' | 'quoted' | 'regexp' | 'broken structure';

function castUntyped(text: string, form: Form): unknown {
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

export function castCustom({name, node, customTypes}: Custom, tree: TextTree): unknown {
  const custom = customTypes[name];
  if (custom.cast) return byLevn(tree, node, customTypes);
  const plain = {kind: custom.typeOf ?? 'String'} as Alternative;
  const value = typeof tree === 'string' ? castAs(plain, tree, 'plain') : byLevn(tree, {type: '*'});
  return value instanceof Miss ? value : byLevn([], node, {[name]: {...custom, cast: () => ({type: 'Just', value})}});
}

function castAs(alternative: Alternative, text: string, form: Form): unknown {
  switch (alternative.kind) {
    case 'String':
      return text;
    case 'Date':
      return castDate(text);
    case 'RegExp':
      return castRegExp(text);
    case 'custom':
      return castCustom(alternative, text);
    case 'unknown':
      return new Miss(unknownNameHint(alternative));
  }
  if (form === 'quoted') return MISS;
  switch (alternative.kind) {
    case 'Int':
      return castInt(text);
    case 'Number':
    case 'Float': {
      const value = readNumber(text);
      return Number.isNaN(value) ? MISS : value;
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
export function castText(type: Type, text: string, form: Form): unknown | Refusal {
  if (form === 'quoted' && (allows(type, 'String') || allows(type, '*'))) return text;
  let hint: string | undefined;
  for (const alternative of type.alternatives) {
    const value = castAs(alternative, text, form);
    if (!(value instanceof Miss)) return value;
    hint ??= value.hint;
  }
  // Last, so that `1` is a number under `Boolean | Int` and `on` is text under `Boolean | String`.
  if (form !== 'quoted' && allows(type, 'Boolean')) {
    return readBooleanWord(text) ?? mismatch(type, text, hint ?? 'write true or false, yes or no, on or off, 1 or 0');
  }
  return mismatch(type, text, hint ?? (form === 'quoted' ? 'quotes make it text' : undefined));
}
