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

/** The project's own `URL`. With neither the DOM's types nor Node's, it is the parts that can be read. */
type Url = typeof globalThis extends {URL: {prototype: infer Instance}}
  ? Instance
  : Record<
      | 'href'
      | 'origin'
      | 'protocol'
      | 'username'
      | 'password'
      | 'host'
      | 'hostname'
      | 'port'
      | 'pathname'
      | 'search'
      | 'hash',
      string
    >;

/** These give way to an alias or a custom type of the same name. */
interface ReadyMade {
  Duration: number;
  Bytes: number;
  Port: number;
  BigInt: bigint;
  URL: Url;
  Path: string;
  ExistingFile: string;
  ExistingDirectory: string;
}

/** The value of what the compiler has refused. It fits every use, so that one mistake is one error. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Unchecked = any;

/** One object type, which reads well on hover. */
export type Flat<T> = {[Key in keyof T]: T[Key]} & {};

/**
 * The key's type, with `Otherwise` in the cases where it is missing, `undefined` or `null`. Ask with this, and not with
 * `T extends {key: …}`: TypeScript 5.4 may hand over a fresh literal, whose other keys would fail that test.
 */
export type Get<T, Key, Otherwise = undefined> = Key extends keyof T ? OrElse<T[Key], Otherwise> : Otherwise;
export type OrElse<Value, Otherwise> = Value extends null | undefined ? Otherwise : Value;

/** The type names that a config adds. */
export interface Names<Aliases = unknown, Customs = unknown> {
  aliases: Aliases;
  customs: Customs;
}

/** Custom types that hold nothing but functions with untyped parameters are `unknown` at first. Any name may be one. */
type CustomsOf<C> = 'customTypes' extends keyof C
  ? unknown extends C['customTypes']
    ? Record<string, unknown>
    : Get<C, 'customTypes', unknown>
  : unknown;

/** Through `infer`, configs that add the same names get one type, and so share all that is worked out from it. */
export type NamesOf<C> = [Get<C, 'typeAliases', unknown>, CustomsOf<C>] extends [infer Aliases, infer Customs]
  ? Names<Aliases, Customs>
  : never;

export type TypeName<N extends Names> = keyof BuiltIn | keyof ReadyMade | keyof N['aliases'] | keyof N['customs'];

export type Parse<Text, N extends Names> = TreeOf<Text, TypeName<N>>;

/** The type that a custom type's `typeOf` names. */
type TypeOfTag<Custom> = Custom extends {typeOf: infer Tag extends keyof BuiltIn}
  ? BuiltIn[Tag]
  : Custom extends {typeOf: infer Tag extends 'BigInt' | 'URL'}
    ? ReadyMade[Tag]
    : unknown;

type CastValue<Custom> = Custom extends {cast(...args: never[]): infer Cast}
  ? Cast extends {value: infer Value}
    ? Value
    : never
  : never;

/** What `cast` gives, as far as `typeOf` lets it through. */
type CustomValue<Custom, Value = Exclude<CastValue<Custom>, undefined>> = [Value] extends [never]
  ? TypeOfTag<Custom>
  : unknown extends Value
    ? TypeOfTag<Custom>
    : Custom extends {typeOf: 'String' | 'Number' | 'Boolean'}
      ? TypeOfTag<Custom>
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
    : Concatenated<ValuesOf<Items, N>, Partial<ValuesOf<Optional, N>>>
  : Partial<ValuesOf<Optional, N>>;

type ValuesOf<Items, N extends Names> = {[Index in keyof Items]: ValueOf<Items[Index], N>};

/** A constraint would do in place of the conditions, but the compiler would take a second to prove it. */
type Concatenated<First, Second> = First extends unknown[]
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
      : // TypeScript 5.4 may hand over a fresh literal, whose other keys would fail each test in `CustomValue`.
        CustomValue<Flat<N['customs'][Tree]>>
    : Tree extends keyof BuiltIn
      ? BuiltIn[Tree]
      : Get<ReadyMade, Tree, unknown>
  : Tree extends ListNode<infer Item>
    ? ValueOf<Item, N>[]
    : Tree extends TupleNode<infer Items>
      ? TupleValue<Items, N>
      : Tree extends FieldsNode<infer Fields, infer Open>
        ? FieldsValue<Fields, Open, N>
        : Tree extends Malformed<string>
          ? Unchecked
          : never;

export type ValueOf<Tree, N extends Names> = Evaluate<Resolve<Tree, N>, N>;
