// Questions about a type.
import type {Alternative, Fields, ReadyMadeType, Structure, Tuple, Type} from './type';

export function allows(type: Type, kind: Alternative['kind']): boolean {
  for (const alternative of type.alternatives) if (alternative.kind === kind) return true;
  return false;
}

export function isOnly(type: Type, kind: Alternative['kind']): boolean {
  return type.alternatives.length === 1 && type.alternatives[0].kind === kind;
}

export function isStructure(alternative: Alternative): alternative is Structure {
  return alternative.kind === 'list' || alternative.kind === 'tuple' || alternative.kind === 'fields';
}

export function mayBeAbsent(type: Type): boolean {
  return allows(type, 'Undefined') || allows(type, '*');
}

/** The fewest items that a tuple takes: those at its end may be left out if their types allow it. */
export function leastLengthOf({items}: Tuple): number {
  return items.findLastIndex((item) => !mayBeAbsent(item)) + 1;
}

/** The alternatives that `Maybe` did not add. */
export function withoutMaybe(type: Type): Alternative[] {
  return type.alternatives.filter(({kind}) => kind !== 'Undefined' && kind !== 'Null');
}

/** The `T` of `[T]` or `Maybe [T]`. */
export function itemTypeOf(type: Type): Type | undefined {
  const [only, ...others] = withoutMaybe(type);
  return only?.kind === 'list' && !others.length ? only.item : undefined;
}

function partsOf(alternative: Alternative): Type[] {
  if (alternative.kind === 'list') return [alternative.item];
  if (alternative.kind === 'tuple') return alternative.items;
  if (alternative.kind === 'fields')
    return [...alternative.fields.values(), ...(alternative.rest ? [alternative.rest] : [])];
  return [];
}

/** The first alternative, at any depth, that passes the test. */
export function findWithin(type: Type, test: (alternative: Alternative) => boolean): Alternative | undefined {
  const seen = new Set([type]);
  for (const {alternatives} of seen) {
    for (const alternative of alternatives) {
      if (test(alternative)) return alternative;
      for (const part of partsOf(alternative)) seen.add(part);
    }
  }
  return undefined;
}

export function hasReadyMade(type: Type): boolean {
  return !!findWithin(type, (each) => each.kind === 'custom' && !!each.readyMade);
}

/** The object type of `{…}` or `Maybe {…}`. */
export function fieldsOf(type: Type): Fields | undefined {
  const [only, ...others] = withoutMaybe(type);
  return only?.kind === 'fields' && !others.length ? only : undefined;
}

/** What must be at the path, if the alternative is a path type. */
export function pathKindOf(alternative: Alternative): ReadyMadeType['path'] {
  return alternative.kind === 'custom' ? alternative.readyMade?.path : undefined;
}

export function hasPath(type: Type): boolean {
  return !!findWithin(type, (each) => !!pathKindOf(each));
}
