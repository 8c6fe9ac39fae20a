// Why text or a value is not of a type. It is returned, not thrown, since a union tries one alternative after another.
import type {Fields, Type, Unknown} from './type';

export type Path = readonly (string | number)[];
export type Span = readonly [start: number, end: number];

export type Limit = 'depth' | 'text' | 'word' | 'words' | 'errors' | 'file' | 'lines' | 'args files';

/** `unreadable` is the file system's refusal, and `denied` that of the permissions of Node or Deno. */
export type PathFault = 'missing' | 'wrong kind' | 'unreadable' | 'denied' | 'matches nothing';
export type Damage = 'comma' | 'bracket' | 'quote' | 'escaped quotes' | 'typographic quotes';

export type Reason =
  /** One alternative of a union does not take the text. It is never reported. */
  | {readonly kind: 'miss'}
  | {readonly kind: 'mismatch'; readonly type: Type; readonly got: unknown}
  | {readonly kind: 'limit'; readonly limit: Limit}
  | {readonly kind: 'unsafe key'}
  | {readonly kind: 'unknown key'; readonly got: string; readonly known: Fields}
  | {readonly kind: 'missing part'; readonly type: Type}
  | {readonly kind: 'surplus items'; readonly allowed: number}
  | {readonly kind: 'no colon'; readonly got: string}
  | {readonly kind: 'no key'}
  | {readonly kind: 'unclosed bracket'}
  | {readonly kind: 'damaged json'; readonly damage: Damage}
  | {readonly kind: 'grouped digits'; readonly got: string}
  | {
      readonly kind: 'not a choice';
      readonly got: unknown;
      readonly choices: readonly string[];
      /** So many suggestions have been looked for already that more would take too long. */
      readonly skipsSuggestions?: boolean;
    }
  | {
      readonly kind: 'no profile';
      readonly got: unknown;
      readonly choices: readonly string[];
      readonly skipsSuggestions?: boolean;
    }
  | {readonly kind: 'no match'; readonly got: unknown; readonly pattern: RegExp}
  /** `bound` is as the author wrote it. */
  | {readonly kind: 'out of range'; readonly got: unknown; readonly side: 'min' | 'max'; readonly bound: string}
  | {readonly kind: 'bad path'; readonly got: string; readonly wanted: 'file' | 'directory'; readonly fault: PathFault}
  /** `said` is the message of the author's validator. */
  | {readonly kind: 'invalid'; readonly got: unknown; readonly said: string | undefined};

export type DateHint =
  | 'not a date'
  | 'date order'
  | 'day or month'
  | 'no year'
  | 'bare number'
  | 'date as digits'
  | 'microseconds'
  | 'week or ordinal'
  | 'skipped time'
  | 'unknown zone'
  | 'no such time'
  | 'no such zone'
  | 'no such day';

export type NamedHint =
  | DateHint
  | 'too many digits'
  | 'rounded'
  | 'not a bigint'
  | 'boolean words'
  | 'quoted'
  | 'quoted whole'
  | 'unquoted'
  | 'open bracket';

/** What would help. `advice` is a ready-made type's and never quotes the input. `said` is from other code, and may. */
export type Hint =
  | NamedHint
  | Unknown
  | {readonly kind: 'advice'; readonly advice: string}
  | {readonly kind: 'said'; readonly said: string};

// Not a class, as code that loads on demand may have another copy of this file.
const MARK = Symbol.for('optwright.refusal');

export interface Refusal {
  readonly [MARK]: true;
  readonly reason: Reason;
  readonly hint: Hint | undefined;
  readonly path: Path;
  /** The part of the text at fault, where there is text. */
  readonly span: Span | undefined;
}

/** @param path Where in the value the fault lies. */
export function refuse(reason: Reason, hint?: Hint, path: Path = []): Refusal {
  return {[MARK]: true, reason, hint, path, span: undefined};
}

export function isRefusal(value: unknown): value is Refusal {
  return typeof value === 'object' && (value as Refusal | null)?.[MARK] === true;
}

export const MISS = refuse({kind: 'miss'});

export function miss(hint: Hint | undefined): Refusal {
  return refuse(MISS.reason, hint);
}

export function mismatch(type: Type, got: unknown, hint?: Hint): Refusal {
  return refuse({kind: 'mismatch', type, got}, hint);
}

/** No other alternative may be tried. */
export function isFatal({reason: {kind}}: Refusal): boolean {
  return kind === 'limit' || kind === 'unsafe key';
}

export function prefixPath(key: string | number, refusal: Refusal): Refusal {
  return {...refusal, path: [key, ...refusal.path]};
}

/** Of two refusals, the one that got further into the value, or else the first. */
export function deeperRefusal(first: Refusal | undefined, second: Refusal): Refusal {
  return first && first.path.length >= second.path.length ? first : second;
}

/** Says where a refusal stands in the text, unless a part of it already does. Anything else passes through. */
export function withSpan<T>(result: T, start: number, end: number): T {
  return isRefusal(result) && !result.span ? {...result, span: [start, end]} : result;
}
