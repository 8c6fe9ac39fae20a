// A type string becomes tokens, as in type-check. It is cut at its marks, as a step for each character costs far more.

export type Replace<
  Text,
  From extends string,
  To extends string,
  Done extends string = '',
> = Text extends `${infer Head}${From}${infer Tail}`
  ? Replace<Tail, From, To, `${Done}${Head}${To}`>
  : `${Done}${Text & string}`;

type Pad<Text, Mark extends string> = Replace<Text, Mark, ` ${Mark} `>;
type PadPair<Text, Open extends string, Close extends string> = Text extends `${string}${Open | Close}${string}`
  ? Pad<Pad<Text, Open>, Close>
  : Text;
type OneLine<Text> = Text extends `${string}${'\n' | '\r' | '\t'}${string}`
  ? Replace<Replace<Replace<Text, '\n', ' '>, '\r', ' '>, '\t', ' '>
  : Text;

type Spaced<Text> = PadPair<
  PadPair<PadPair<PadPair<PadPair<Pad<OneLine<Text>, ':'>, '[', ']'>, '(', ')'>, '{', '}'>, '|', ','>,
  '*',
  '...'
>;

type Split<Text, Found extends string[] = []> = Text extends `${infer Head} ${infer Tail}`
  ? Split<Tail extends `    ${infer After}` ? After : Tail, Head extends '' ? Found : [...Found, Head]>
  : Text extends ''
    ? Found
    : [...Found, Text];

/** The spaces around each `:` have split each `::` in two, so it is put together again. */
export type Tokens<Text> = Split<Replace<Spaced<Text>, ' :  : ', ' :: '>>;

type CharactersOf<Text, Found = never> = Text extends `${infer First}${infer Rest}`
  ? CharactersOf<Rest, Found | First>
  : Found;
type Letter = CharactersOf<'abcdefghijklmnopqrstuvwxyz'>;
type WordCharacter = Letter | Uppercase<Letter> | CharactersOf<'0123456789_$'>;

export type IsWord<Token> = Token extends `${infer First}${infer Rest}`
  ? First extends WordCharacter
    ? IsWord<Rest>
    : false
  : true;
