// A type as the shape of what is entered: `<file>`, `<integer>,...`, `host=<text>[,port=<port>]`.
import {isStructure, leastLengthOf, mayBeAbsent} from '../../model/shape';
import {variableStem} from '../../model/spec/variables';
import type {Alternative, Fields, Structure, Type} from '../../model/type';
import {membersOf} from './labels';

const WORDS = {
  '*': 'value',
  String: 'text',
  Int: 'integer',
  Number: 'number',
  Float: 'number',
  Boolean: 'true|false',
  Date: 'date',
  RegExp: 'pattern',
  Null: 'null',
  Undefined: 'undefined',
  NaN: 'NaN',
};
const BRACKETS = {list: '[]', tuple: '()', fields: '{}'};
/** A type may contain itself, and nobody reads deeper than this. */
const DEEPEST = 3;

function wordFor(alternative: Exclude<Alternative, Structure>): string {
  if (alternative.kind !== 'custom' && alternative.kind !== 'unknown') return WORDS[alternative.kind];
  const label = alternative.kind === 'custom' ? alternative.readyMade?.label : undefined;
  return label ?? variableStem(alternative.name).toLowerCase().replaceAll('_', '-');
}

/** `a,b[,c]`. */
function commaList(required: string[], optional: string[]): string {
  return required.join(',') + optional.map((part, index) => `[${index || required.length ? ',' : ''}${part}]`).join('');
}

function pairs({fields, rest}: Fields, inner: (type: Type) => string): string {
  const pair = ([key, type]: [string, Type]): string => `${key}=${inner(type)}`;
  const required = [...fields].filter(([, type]) => !mayBeAbsent(type)).map(pair);
  const optional = [...fields].filter(([, type]) => mayBeAbsent(type)).map(pair);
  const others = rest ? [`<key>=${inner(rest)},...`] : [];
  return fields.size ? commaList(required, [...optional, ...others]) : others.join('');
}

function contentsOf(structure: Structure, label: string | undefined, depth: number): string {
  const inner = (type: Type): string => placeholderOf(type, label, depth + 1);
  if (structure.kind === 'list') return `${inner(structure.item)},...`;
  if (structure.kind === 'fields') return pairs(structure, inner);
  const items = structure.items.map(inner);
  const least = leastLengthOf(structure);
  return commaList(items.slice(0, least), items.slice(least));
}

/**
 * @param name Stands for the value, or for each item of a list, in place of the type's own labels.
 * @param depth The outermost brackets are left off, as users may leave them off.
 */
export function placeholderOf(type: Type, name?: string, depth = 0): string {
  const words = new Set<string>();
  const shapes = new Set<string>();
  for (const {label: own, alternative} of membersOf(type)) {
    const label = name ?? own;
    if (!isStructure(alternative)) {
      words.add(label ?? wordFor(alternative));
    } else if (depth === DEEPEST || (label && alternative.kind !== 'list')) {
      words.add(label ?? WORDS['*']);
    } else {
      const [open, close] = depth ? BRACKETS[alternative.kind] : ['', ''];
      shapes.add(open + contentsOf(alternative, label, depth) + close);
    }
  }
  return [...(words.size ? [`<${[...words].join('|')}>`] : []), ...shapes].join(depth ? '|' : ' | ');
}

/** The shape of an object or a tuple, whatever its label. */
export function formOf(type: Type): string | undefined {
  const [{alternative}, other] = membersOf(type);
  if (other) return undefined;
  return alternative.kind === 'tuple' || alternative.kind === 'fields'
    ? contentsOf(alternative, undefined, 0)
    : undefined;
}
