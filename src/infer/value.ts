// A tree becomes the type of its values.
import type {FieldsNode, ListNode, Malformed, TreeOf, TupleNode} from './syntax';

interface BuiltIn {
  String: string;
  Int: number;
  Number: number;
  Float: number;
  NaN: number;
  Boolean: boolean;
  Date: Date;
  RegExp: RegExp;
  Null: null;
  Undefined: undefined;
  Array: unknown[];
  Object: Record<string, unknown>;
  '*': unknown;
}

/** One object type, which reads well on hover. */
export type Flat<T> = {[Key in keyof T]: T[Key]} & {};

/** The key's type, with `Otherwise` in the cases where it is missing, `undefined` or `null`. */
export type Get<T, Key, Otherwise = undefined> = Key extends keyof T ? OrElse<T[Key], Otherwise> : Otherwise;
type OrElse<Value, Otherwise> = Value extends null | undefined ? Otherwise : Value;

/** The type names that a config adds. */
export interface Names<Aliases = unknown, Customs = unknown> {
  aliases: Aliases;
  customs: Customs;
}

export type NamesOf<C> = Names<Get<C, 'typeAliases', unknown>, Get<C, 'customTypes', unknown>>;

export type Parse<Text, N extends Names> = TreeOf<Text, keyof BuiltIn | keyof N['aliases'] | keyof N['customs']>;

type Tagged<Custom> = Custom extends {typeOf: infer Tag extends keyof BuiltIn}
  ? BuiltIn[Tag]
  : Custom extends {typeOf: 'BigInt'}
    ? bigint
    : unknown;

type CastValue<Custom> = Custom extends {cast(...args: never[]): infer Cast}
  ? Cast extends {value: infer Value}
    ? Value
    : never
  : never;

/** What `cast` gives, as far as `typeOf` lets it through. */
type CustomValue<Custom, Value = Exclude<CastValue<Custom>, undefined>> = [Value] extends [never]
  ? Tagged<Custom>
  : unknown extends Value
    ? Tagged<Custom>
    : Custom extends {typeOf: 'String' | 'Number' | 'Boolean'}
      ? Tagged<Custom>
      : Value;

/** Replaces the aliases among a tree's alternatives. Within its own expansion an alias means the plain name. */
export type Resolve<Tree, N extends Names, Expanding = never> = Tree extends Expanding
  ? Tree
  : Tree extends keyof N['aliases']
    ? string extends keyof N['aliases']
      ? Tree extends keyof BuiltIn | keyof N['customs']
        ? Tree
        : '*'
      : Resolve<Parse<N['aliases'][Tree], N>, N, Expanding | Tree>
    : Tree;

type MayBeAbsent<Tree, N extends Names> = [Extract<Resolve<Tree, N>, 'Undefined' | '*'>] extends [never] ? false : true;

/** Moves the trailing items that may be absent to `Optional`. */
type TupleValue<Items, N extends Names, Optional extends unknown[] = []> = Items extends [...infer Before, infer Last]
  ? MayBeAbsent<Last, N> extends true
    ? TupleValue<Before, N, [Last, ...Optional]>
    : Joined<ValuesOf<Items, N>, Partial<ValuesOf<Optional, N>>>
  : Partial<ValuesOf<Optional, N>>;

type ValuesOf<Items, N extends Names> = {[Index in keyof Items]: ValueOf<Items[Index], N>};

// Asking, where a constraint would do, spares the compiler a second's work to prove that these are lists.
type Joined<First, Second> = First extends unknown[]
  ? Second extends unknown[]
    ? [...First, ...Second]
    : never
  : never;

type Field = [string, unknown];
type Named<Fields> = Exclude<Extract<Fields, Field>, ['String', unknown]>;

type NamedFields<Fields extends Field, N extends Names> = {
  [Each in Fields as MayBeAbsent<Each[1], N> extends true ? never : Each[0]]: ValueOf<Each[1], N>;
} & {
  [Each in Fields as MayBeAbsent<Each[1], N> extends true ? Each[0] : never]?: ValueOf<Each[1], N>;
};

type FieldsValue<Fields, Open, N extends Names, Rest = Extract<Fields, ['String', unknown]>> = [Rest] extends [never]
  ? Flat<NamedFields<Named<Fields>, N> & (Open extends true ? {[key: string]: unknown} : unknown)>
  : [Named<Fields>] extends [never]
    ? {[key: string]: ValueOf<Extract<Rest, Field>[1], N>}
    : Flat<NamedFields<Named<Fields>, N> & {[key: string]: ValueOf<Extract<Fields, Field>[1], N>}>;

type Evaluate<Tree, N extends Names> = Tree extends string
  ? Tree extends keyof N['customs']
    ? string extends keyof N['customs']
      ? Get<BuiltIn, Tree, unknown>
      : CustomValue<N['customs'][Tree]>
    : Tree extends keyof BuiltIn
      ? BuiltIn[Tree]
      : unknown
  : Tree extends ListNode<infer Item>
    ? ValueOf<Item, N>[]
    : Tree extends TupleNode<infer Items>
      ? TupleValue<Items, N>
      : Tree extends FieldsNode<infer Fields, infer Open>
        ? FieldsValue<Fields, Open, N>
        : Tree extends Malformed<string>
          ? unknown
          : never;

export type ValueOf<Tree, N extends Names> = Evaluate<Resolve<Tree, N>, N>;
