// Tokens become a tree. Every step is a tail call over an explicit stack, so nesting costs the compiler no depth.
import type {DidYouMean, Near} from './near';
import type {IsWord, Tokens} from './tokens';

// A tree is a union of its alternatives. Each is the name of a type, or one of these nodes.
export interface ListNode<Item> {
  list: Item;
}
export interface TupleNode<Items> {
  tuple: Items;
}
/** `Fields` is a union of `[key, tree]`. */
export interface FieldsNode<Fields, Open> {
  fields: Fields;
  open: Open;
}
/** `String` is followed by other alternatives, which text therefore never reaches. */
export interface TextFirst {
  textFirst: true;
}

export interface Malformed<Message extends string> {
  malformed: Message;
}

/** `Outer` holds the alternatives before the bracket, and `Name` is the name before it, as in `RegExp{source: String}`. */
interface Frame<Closer, Outer, Name, Parts, Key = never> {
  closer: Closer;
  outer: Outer;
  name: Name;
  parts: Parts;
  key: Key;
}

type Opener = '[' | '(' | '{';
type EmptyBrackets = ['[', ']', ...unknown[]];

type Unexpected<Rest, Wanted extends string> = Rest extends [infer Found extends string, ...unknown[]]
  ? Malformed<`expected ${Wanted}, but found '${Found}'`>
  : Malformed<`expected ${Wanted}, but it ends`>;

type WithoutLabel<Rest> = Rest extends [infer Label, '::', ...infer After]
  ? IsWord<Label> extends true
    ? After
    : Rest
  : Rest;
type WithoutComma<Rest> = Rest extends [',', ...infer After] ? After : Rest;

type Union<Rest, Stack, Known> =
  WithoutLabel<Rest> extends ['Maybe', ...infer After]
    ? Alternative<After, 'Undefined' | 'Null', Stack, Known>
    : Alternative<WithoutLabel<Rest>, never, Stack, Known>;

type Alternative<Rest, Tree, Stack, Known> = Rest extends [infer First extends string, ...infer After]
  ? First extends Opener
    ? Structure<Rest, Tree, 'Array', Stack, Known>
    : First extends Known
      ? After extends [Opener, ...unknown[]]
        ? After extends EmptyBrackets
          ? Malformed<`a list's type goes inside the brackets${DidYouMean<`[${First}]`>}`>
          : Structure<After, Tree, First, Stack, Known>
        : AfterAlternative<After, Tree | First, Stack, Known>
      : First extends 'Maybe'
        ? Malformed<'Maybe must come first in a union'>
        : IsWord<First> extends true
          ? Malformed<UnknownName<First, Near<First, Known>, After>>
          : Unexpected<Rest, 'a type'>
  : Unexpected<Rest, 'a type'>;

type UnknownName<
  Name extends string,
  Meant extends string,
  After,
> = `unknown type name '${Name}'${DidYouMean<After extends EmptyBrackets ? `[${Meant}]` : Meant>}`;

type Structure<Rest, Tree, Name, Stack, Known> = Rest extends ['[', ...infer After]
  ? Union<After, [Frame<']', Tree, Name, never>, Stack], Known>
  : Rest extends ['(', ...infer After]
    ? Union<After, [Frame<')', Tree, Name, []>, Stack], Known>
    : Rest extends ['{', ...infer After]
      ? Field<After, Tree, Name, never, Stack, Known>
      : never;

type Field<Rest, Outer, Name, Fields, Stack, Known> = Rest extends ['...', ...infer After]
  ? After extends ['}', ...infer Beyond]
    ? Close<Beyond, Outer, Name, FieldsNode<Fields, true>, Stack, Known>
    : Unexpected<After, "'}'">
  : Rest extends [infer Key, ...infer After]
    ? IsWord<Key> extends false
      ? Unexpected<Rest, "a field's name">
      : After extends [':', ...infer Beyond]
        ? Union<Beyond, [Frame<'}', Outer, Name, Fields, Key>, Stack], Known>
        : Unexpected<After, "':'">
    : Unexpected<Rest, "a field's name or '}'">;

type Close<Rest, Outer, Name, Node, Stack, Known> = AfterAlternative<
  Rest,
  Outer | (Name extends 'Array' | 'Object' ? Node : Name),
  Stack,
  Known
>;

type AfterAlternative<Rest, Tree, Stack, Known> = Rest extends ['|', ...infer After]
  ? Alternative<After, 'String' extends Tree ? Tree | TextFirst : Tree, Stack, Known>
  : Stack extends [Frame<infer Closer, infer Outer, infer Name, infer Parts, infer Key>, infer Below]
    ? Closer extends ']'
      ? Rest extends [']', ...infer After]
        ? Close<After, Outer, Name, ListNode<Tree>, Below, Known>
        : Unexpected<Rest, "']'">
      : Closer extends ')'
        ? NextItem<WithoutComma<Rest>, Outer, Name, [...Extract<Parts, unknown[]>, Tree], Below, Known>
        : WithoutComma<Rest> extends ['}', ...infer After]
          ? Close<After, Outer, Name, FieldsNode<Parts | [Key, Tree], false>, Below, Known>
          : Field<WithoutComma<Rest>, Outer, Name, Parts | [Key, Tree], Below, Known>
    : Rest extends []
      ? Tree
      : Unexpected<Rest, "'|' or the end">;

type NextItem<Rest, Outer, Name, Items, Stack, Known> = Rest extends [')', ...infer After]
  ? Close<After, Outer, Name, TupleNode<Items>, Stack, Known>
  : Rest extends []
    ? Unexpected<Rest, "')'">
    : Union<Rest, [Frame<')', Outer, Name, Items>, Stack], Known>;

/** Whether the compiler knows the text to the letter. */
export type IsLiteral<Text> = Text extends string
  ? Record<never, never> extends Record<Text, 1>
    ? false
    : true
  : false;

/** The tree of a type string, or `Malformed`. A string that is only known at run time may be of any type. */
export type TreeOf<Text, Known> = Text extends unknown
  ? IsLiteral<Text> extends true
    ? Text extends Known
      ? Text
      : Union<Tokens<Text>, [], Known>
    : '*'
  : never;
