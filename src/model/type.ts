import type {TypeNode} from '../support/libraries';
import type {CustomType, CustomTypes} from './config';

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

/** levn's result of a cast. `advice` says what to write, and never quotes the text. */
export type Cast<T> = {type: 'Just'; value: T} | {type: 'Nothing'; advice?: string | undefined};

/** A custom type, with all that the outputs need to know of it. */
export interface ReadyMadeType<T = unknown> {
  readonly typeOf: string;
  cast(text: string): Cast<T>;
  validate(value: T): boolean;
  /** Ends "must be" in an error. */
  readonly expected: string;
  /** Its name in help: `duration` for `<duration>`. */
  readonly label: string;
  /** Text that `cast` reads as the value. */
  write(value: T): string;
  /** The JSON Schema of a value in a config file. It is shared, so copy it. */
  readonly schema: Readonly<Record<string, unknown>>;
  /** What Tab offers: names of files or directories, or whole words that start with the prefix. */
  readonly complete?: 'file' | 'directory' | ((prefix: string) => string[]);
  /** Set on a path: what must be there. */
  readonly path?: 'any' | 'file' | 'directory';
}

export type ScalarName = (typeof SCALAR_NAMES)[number];
export type List = {kind: 'list'; item: Type};
export type Tuple = {kind: 'tuple'; items: Type[]};
/** `rest` is the type of keys that `fields` does not name; without it there may be none. */
export type Fields = {kind: 'fields'; fields: Map<string, Type>; rest: Type | undefined};
export type Custom = {
  kind: 'custom';
  name: string;
  definition: CustomType;
  /** Set for a ready-made type. It is the same object as `definition`. */
  readyMade?: ReadyMadeType;
  /** All the custom types of the config, which levn hands to a `cast`. */
  customTypes: CustomTypes;
  /** Where there is no `cast`: the type that its text is read as. */
  readAs?: Type;
};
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
