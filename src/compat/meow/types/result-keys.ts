// The keys that a declared flag has in the result, as a type. ../names.ts gives them as values.

type Separator = '_' | ' ';
type Kind<Char extends string> = Char extends ''
  ? 'edge'
  : Char extends Separator
    ? 'separator'
    : Char extends `${number}`
      ? 'digit'
      : Char extends Lowercase<Char>
        ? 'lower'
        : 'upper';
type FirstKind<Text extends string> = Text extends `${infer Char}${string}` ? Kind<Char> : 'edge';

/** The kinds of a letter, with those before and after it, where it starts a word. */
type WordStart =
  | ['separator', string, string]
  | ['lower' | 'digit', 'upper', string]
  | ['upper', 'upper', 'lower']
  | ['digit', 'lower', 'lower' | 'digit' | 'edge'];

type Camel<
  Text extends string,
  Starts,
  Before = 'edge',
  Done extends string = '',
> = Text extends `${infer Char}${infer Rest}`
  ? Camel<
      Rest,
      Starts,
      Kind<Char>,
      `${Done}${Char extends Separator ? '' : [Before, Kind<Char>, FirstKind<Rest>] extends Starts ? Uppercase<Char> : Lowercase<Char>}`
    >
  : Done;

/** `baseURL` gives `baseUrl`, and `baseURL` where each capital is taken for a word. */
type ResultKey<Key> = Key extends `_${infer Rest}`
  ? `_${ResultKey<Rest> & string}`
  : Key extends `${infer First}${infer Rest}`
    ? Rest extends ''
      ? First | Lowercase<First>
      : Camel<Key, WordStart> | Camel<Key, WordStart | ['upper', 'upper', string]>
    : Key;

/** Through the condition, a program's declarations spell the keys out and need not name this type. */
export type WithResultKeys<Values> = Values extends unknown
  ? {[Key in keyof Values as ResultKey<Key>]: Values[Key]}
  : never;
