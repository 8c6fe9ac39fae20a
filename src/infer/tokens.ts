// A type string becomes tokens, as in type-check.

type CharactersOf<Text, Found = never> = Text extends `${infer First}${infer Rest}`
  ? CharactersOf<Rest, Found | First>
  : Found;

type Letter = CharactersOf<'abcdefghijklmnopqrstuvwxyz'>;
export type WordCharacter = Letter | Uppercase<Letter> | CharactersOf<'0123456789_$'>;
type Space = ' ' | '\n' | '\r' | '\t';

type WithWord<Found extends string[], Word extends string> = Word extends '' ? Found : [...Found, Word];

/** The compiler allows 1,000 steps, so runs of indentation and the commonest names are taken whole. */
export type Tokens<
  Text,
  Found extends string[] = [],
  Word extends string = '',
> = Text extends `${infer First}${infer Rest}`
  ? First extends WordCharacter
    ? Text extends `String${infer After}`
      ? Tokens<After, Found, `${Word}String`>
      : Text extends `Number${infer After}`
        ? Tokens<After, Found, `${Word}Number`>
        : Tokens<Rest, Found, `${Word}${First}`>
    : First extends Space
      ? Tokens<Rest extends `   ${infer After}` ? After : Rest, WithWord<Found, Word>>
      : Text extends `...${infer After}`
        ? Tokens<After, [...WithWord<Found, Word>, '...']>
        : Text extends `::${infer After}`
          ? Tokens<After, [...WithWord<Found, Word>, '::']>
          : Tokens<Rest, [...WithWord<Found, Word>, First]>
  : WithWord<Found, Word>;
