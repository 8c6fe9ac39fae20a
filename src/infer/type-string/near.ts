// Suggestions for the compiler's messages.

type WithOneLetterLess<Rest, Before extends string = '', Found = never> = Rest extends `${infer First}${infer After}`
  ? WithOneLetterLess<After, `${Before}${First}`, Found | `${Before}${After}`>
  : Found;

/** Two names share one of these if a letter is missing, added, changed or moved, whatever their case. */
type Spellings<Name extends string> = Lowercase<Name> | WithOneLetterLess<Lowercase<Name>>;

export type Near<Name extends string, Known> = Known extends string
  ? [Spellings<Name> & Spellings<Known>] extends [never]
    ? never
    : Known
  : never;

export type DidYouMean<Meant extends string> = [Meant] extends [never] ? '' : `; did you mean '${Meant}'?`;
