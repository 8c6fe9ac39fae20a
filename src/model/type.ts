import type {TypeNode} from '../support/libraries';
import type {CustomTypes} from './config';

export const SCALAR_NAMES = [
  'String',
  'Int',
  'Number',
  'Float',
  'Boolean',
  'Date',
  'RegExp',
  'Null',
  'Undefined',
  'NaN',
] as const;
export const BUILT_IN_TYPES: readonly string[] = [...SCALAR_NAMES, 'Array', 'Object'];

export type ScalarName = (typeof SCALAR_NAMES)[number];
export type List = {kind: 'list'; item: Type};
export type Tuple = {kind: 'tuple'; items: Type[]};
/** `rest` is the type of keys that `fields` does not name; without it there may be none. */
export type Fields = {kind: 'fields'; fields: Map<string, Type>; rest: Type | undefined};
/** `readAs` is set for one that has no `cast`. */
export type Custom = {kind: 'custom'; name: string; node: TypeNode; customTypes: CustomTypes; readAs?: Type};
/** A name that no text can be read as. In object input it is the value's tag, as in `Function`. */
export type Unknown = {kind: 'unknown'; name: string; node: TypeNode; known: string[]};
export type Structure = List | Tuple | Fields;
export type Alternative = {kind: ScalarName | '*'} | Structure | Custom | Unknown;

/** A union, with aliases resolved. */
export interface Type {
  readonly alternatives: Alternative[];
  /** It contains itself through an alias, so walks over it must remember where they have been. */
  recursive: boolean;
}

export const typeOf = (...alternatives: Alternative[]): Type => ({alternatives, recursive: false});

export const ANY = typeOf({kind: '*'});
export const BOOLEAN = typeOf({kind: 'Boolean'});
export const ANY_LIST: List = {kind: 'list', item: ANY};
export const ANY_FIELDS: Fields = {kind: 'fields', fields: new Map(), rest: ANY};
