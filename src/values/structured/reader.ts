// Text that may have structure becomes a value of a type.
import {
  deeperRefusal,
  isFatal,
  isRefusal,
  prefixPath,
  refuse,
  withSpan,
  type Path,
  type Refusal,
  type Span,
} from '../../model/refusal';
import {allows, isOnly, isStructure, mayBeAbsent} from '../../model/shape';
import {
  ANY_FIELDS,
  ANY_LIST,
  typeOf,
  type Alternative,
  type Fields,
  type List,
  type Structure,
  type Tuple,
  type Type,
} from '../../model/type';
import type {TextTree} from '../../support/libraries';
import {MAX_DEPTH, MAX_TEXT} from '../../support/limits';
import {isRegExp, type Dictionary} from '../../support/plain';
import type {Casts} from '../form';
import {isJsonOpener, JsonCheck} from './damage';
import {refuseGrouping} from './grouping';
import {Items} from './items';
import {readKey} from './keys';
import {castRegExp} from './literals';
import {Memo} from './memo';

const OWN_BRACKET = {list: '[', tuple: '(', fields: '{'};
/** Custom types with these tags take brackets as part of their text. */
const TEXT_TAGS = ['String', 'Number', 'Boolean', 'BigInt', 'Date', 'RegExp', 'URL'];

// What the `cast` of any other custom type gets: text, or lists and objects of the same.
const TEXT_TREE = typeOf({kind: 'String'});
const TREE_LIST: Structure = {kind: 'list', item: TEXT_TREE};
const TREE_FIELDS: Structure = {kind: 'fields', fields: new Map(), rest: TEXT_TREE};
TEXT_TREE.alternatives.push(TREE_LIST, TREE_FIELDS);

/** The structure that the alternative sees in this bracket. `[…]` and `(…)` both serve for lists and tuples. */
function structureFor(alternative: Alternative, bracket: string): Structure | undefined {
  const braces = bracket === '{';
  if (alternative.kind === '*') return braces ? ANY_FIELDS : ANY_LIST;
  if (alternative.kind === 'custom') {
    if (alternative.readAs || TEXT_TAGS.includes(alternative.definition.typeOf!)) return undefined;
    return braces ? TREE_FIELDS : TREE_LIST;
  }
  return isStructure(alternative) && braces === (alternative.kind === 'fields') ? alternative : undefined;
}

/**
 * Whether the other kind of bracket around the whole text is first taken to belong to the first item, as in `(1, 2)` for a
 * list of pairs. A tuple does so only if its first item can be a list.
 */
function mayBracketFirstItem(structure: Structure): boolean {
  if (structure.kind !== 'tuple') return structure.kind === 'list';
  return (['list', 'tuple', '*'] as const).some((kind) => allows(structure.items[0], kind));
}

/** Whether no other reading is to be tried: this is a value, or a refusal that holds for them all. */
const isFinal = (result: unknown): boolean => !isRefusal(result) || isFatal(result);

class Reader {
  private readonly items: Items;
  private readonly json: JsonCheck;
  private memo: Memo | undefined;
  /** Where each part of each list and object stands, if a caller asks. */
  spans: Map<unknown, Map<string | number, Span>> | undefined;

  constructor(
    private readonly text: string,
    type: Type,
    private readonly casts: Casts,
  ) {
    this.items = new Items(text, type);
    this.json = new JsonCheck(this.items);
  }

  /** The whole text, around which brackets may be left off. */
  whole(type: Type): unknown {
    const {text, items} = this;
    const start = items.skipSpace(0, text.length);
    const end = items.trimEnd(start, text.length);
    const isBlank = start === end;
    if (isBlank && (allows(type, 'String') || allows(type, '*'))) return text;
    // In a pattern a quote or a space is a character to match.
    if (isOnly(type, 'RegExp') || (isBlank && text && allows(type, 'RegExp'))) {
      return withSpan(this.casts.text(type, text, 'plain'), 0, text.length);
    }
    return this.refuseDamaged(type, start, end) ?? withSpan(this.bestReading(type, start, end), start, end);
  }

  /** The whole text is either one item, or the inside of a structure whose brackets are left off. */
  private bestReading(type: Type, start: number, end: number): unknown {
    const bracket = this.items.isBracketed(start, end) ? this.text[start] : undefined;
    const lackingBrackets = type.alternatives.filter(isStructure).filter(({kind}) => OWN_BRACKET[kind] !== bracket);
    if (type.alternatives.length === 1 && lackingBrackets.length) {
      const [structure] = lackingBrackets;
      if (!bracket) return this.withoutBrackets(structure, start, end);
      if (mayBracketFirstItem(structure)) return this.firstItemOrWhole(type, structure, start, end);
    }

    const item = this.item(type, start, end, 0);
    // A pattern keeps the spaces at its ends.
    if (isRegExp(item) && allows(type, 'RegExp') && this.items.formOf(start, end) !== 'quoted')
      return castRegExp(this.text);
    if (isFinal(item) || !lackingBrackets.length) return item;
    // The item's refusal is worth reporting only if it is about something inside its brackets.
    let refusal = bracket && (item as Refusal).path.length ? (item as Refusal) : undefined;
    for (const structure of lackingBrackets) {
      const result = this.withoutBrackets(structure, start, end);
      if (isFinal(result)) return result;
      refusal = deeperRefusal(refusal, result as Refusal);
    }
    return refusal;
  }

  /** The brackets around the text are its first item's, or else the structure's own. */
  private firstItemOrWhole(type: Type, structure: Structure, start: number, end: number): unknown {
    const first = this.withoutBrackets(structure, start, end);
    if (isFinal(first)) return first;
    const second = this.item(type, start, end, 0);
    if (isFinal(second)) return second;
    // Blame the reading that got further.
    const reach = (refusal: unknown): number => (refusal as Refusal).span?.[0] ?? 0;
    return reach(second) > reach(first) ? second : first;
  }

  private withoutBrackets(structure: Structure, start: number, end: number): unknown {
    // An object that starts with a quote, and a list that has lost only its first bracket.
    const startsAsJson =
      structure.kind === 'fields'
        ? /^(?:\\?"|[“„])/.test(this.text.slice(start, start + 2))
        : this.text[start] === '"' && this.text[end - 1] === ']';
    return (startsAsJson && this.json.refuseDamaged(start, end)) || this.structure(structure, start, end, 1);
  }

  /** Where the type would read a structure, damaged JSON may not pass for text. */
  private refuseDamaged(type: Type, start: number, end: number): Refusal | undefined {
    const bracket = this.text[start];
    if (start === end || !isJsonOpener(bracket) || this.json.hasPassed(start)) return undefined;
    const structures = type.alternatives.map((each) => each.kind !== 'custom' && structureFor(each, bracket));
    return structures.some(Boolean) ? this.json.refuseDamaged(start, end, structures.includes(ANY_LIST)) : undefined;
  }

  private recordSpan(holder: object, key: string | number, start: number, end: number): void {
    this.spans?.set(holder, (this.spans.get(holder) ?? new Map()).set(key, [start, end]));
  }

  /** One item, which needs its brackets to be a list or an object. */
  item(type: Type, start: number, end: number, depth: number): unknown {
    const damage = this.refuseDamaged(type, start, end);
    if (damage) return damage;
    if (!this.items.isBracketed(start, end)) return this.scalar(type, start, end);
    if (!type.recursive) return this.bracketed(type, start, end, depth);
    return (this.memo ??= new Memo()).get(type, start, () => this.bracketed(type, start, end, depth));
  }

  private scalar(type: Type, start: number, end: number): unknown {
    const form = this.items.formOf(start, end);
    return withSpan(this.casts.text(type, this.items.textOf(start, end, form), form), start, end);
  }

  /** A structure where an alternative can read one, and otherwise text that happens to have brackets. */
  private bracketed(type: Type, start: number, end: number, depth: number): unknown {
    let refusal: Refusal | undefined;
    for (const alternative of type.alternatives) {
      const structure = structureFor(alternative, this.text[start]);
      if (!structure) continue;
      let result = withSpan(this.structure(structure, start + 1, end - 1, depth + 1), start, end);
      if (alternative.kind === 'custom' && !isRefusal(result)) {
        result = this.casts.tree(alternative, result as TextTree);
        if (isRefusal(result)) continue;
      }
      if (isFinal(result)) return result;
      refusal = deeperRefusal(refusal, result as Refusal);
    }
    const text = this.scalar(type, start, end);
    return isRefusal(text) ? (refusal ?? text) : text;
  }

  /** `from` and `to` lie inside the brackets, if there are any. */
  private structure(structure: Structure, from: number, to: number, depth: number): unknown {
    if (depth > MAX_DEPTH) return refuse({kind: 'limit', limit: 'depth'});
    return structure.kind === 'fields'
      ? this.fields(structure, from, to, depth)
      : this.list(structure, from, to, depth);
  }

  private list(structure: List | Tuple, from: number, to: number, depth: number): unknown {
    const items: unknown[] = [];
    const first = this.items.skipSpace(from, to);
    for (let start = first; start < to;) {
      const type = structure.kind === 'list' ? structure.item : structure.items[items.length];
      if (!type)
        return withSpan(refuse({kind: 'surplus items', allowed: items.length}), start, this.items.trimEnd(start, to));
      const comma = this.items.itemEnd(type, start, to);
      const end = this.items.trimEnd(start, comma);
      const item = this.item(type, start, end, depth);
      if (isRefusal(item)) return prefixPath(items.length, item);
      this.recordSpan(items, items.length, start, end);
      items.push(item);
      // A tuple fixes the count, which tells one number from two.
      const mayBeGrouped = structure.kind === 'list' && !this.casts.trustsCommas;
      const grouped = mayBeGrouped && refuseGrouping(this.text, items, first, start, end);
      if (grouped) return grouped;
      start = this.items.skipSpace(comma + 1, to);
    }
    return structure.kind === 'tuple' ? this.completeTuple(structure, items) : items;
  }

  /** The items at the end may be left out if their types allow it. */
  private completeTuple({items: types}: Tuple, items: unknown[]): unknown {
    const missing = types.findIndex((type, index) => index >= items.length && !mayBeAbsent(type));
    if (missing >= 0) return refuse({kind: 'missing part', type: types[missing]}, undefined, [missing]);
    while (items.length && items.at(-1) === undefined) items.pop();
    return items;
  }

  private fields(structure: Fields, from: number, to: number, depth: number): unknown {
    const result: Dictionary = {};
    for (let start = this.items.skipSpace(from, to); start < to;) {
      const key = readKey(this.items, structure, start, to);
      if (isRefusal(key)) return key;
      const {name, type} = key;
      const valueStart = this.items.skipSpace(key.after, to);
      const comma = this.items.itemEnd(type, valueStart, to, this.text[key.after - 1] === '=');
      const valueEnd = this.items.trimEnd(valueStart, comma);
      const value = this.item(type, valueStart, valueEnd, depth);
      if (isRefusal(value)) return prefixPath(name, value);
      this.recordSpan(result, name, valueStart, valueEnd);
      result[name] = value;
      start = this.items.skipSpace(comma + 1, to);
    }
    for (const [key, type] of structure.fields) {
      if (!Object.hasOwn(result, key) && !mayBeAbsent(type))
        return refuse({kind: 'missing part', type}, undefined, [key]);
    }
    return result;
  }
}

export function readWhole(type: Type, text: string, casts: Casts): unknown | Refusal {
  return new Reader(text, type, casts).whole(type);
}

/** Like `readWhole`, but a list or an object needs its brackets. */
export function readExplicit(type: Type, text: string, casts: Casts): unknown | Refusal {
  return text.length > MAX_TEXT
    ? refuse({kind: 'limit', limit: 'text'})
    : new Reader(text, type, casts).item(type, 0, text.length, 0);
}

/** Where in the text, which `readValue` has taken, the part at this path stands. */
export function spanOf(type: Type, text: string, path: Path, casts: Casts): Span | undefined {
  const reader = new Reader(text, type, casts);
  const spans = (reader.spans = new Map());
  let part = reader.whole(type);
  let span: Span | undefined;
  for (const key of path) {
    span = spans.get(part)?.get(key) ?? span;
    part = (part as Dictionary | undefined)?.[key];
  }
  return span;
}
