import {brand} from './brand';
import {defineHidden} from './hide';

export type ErrorCode =
  | 'UNKNOWN_OPTION'
  | 'MISSING_VALUE'
  | 'INVALID_VALUE'
  | 'INVALID_CHOICE'
  | 'INVALID_SYNTAX'
  | 'MISSING_REQUIRED'
  | 'MUTUALLY_EXCLUSIVE'
  | 'UNMET_DEPENDENCY'
  | 'UNKNOWN_COMMAND'
  | 'MISSING_COMMAND'
  | 'UNEXPECTED_POSITIONAL'
  | 'CONFIG_FILE'
  | 'LIMIT_EXCEEDED';

/** The layer that a value came from. `name` is the variable, or the config or args file. */
export interface Source {
  readonly kind: 'input' | 'env' | 'config' | 'default';
  readonly name?: string;
  /** The env file that set the variable. */
  readonly file?: string;
  /** The profile that the value belongs to. */
  readonly profile?: string;
}

/** The offending part of the input: `words[index].slice(start, end)`. */
export interface Place {
  readonly words: readonly string[];
  readonly index: number;
  readonly start: number;
  readonly end: number;
  /** The one word is a line of text, to be shown without quotes. */
  readonly verbatim?: boolean;
}

export type ErrorDetails = Partial<
  Pick<ParseError, 'summary' | 'option' | 'argument' | 'place' | 'path' | 'source' | 'suggestions' | 'hint'>
>;

const [LONG_LINE, NEAR_WORDS, LONG_WORD, NEAR_CHARACTERS] = [50, 5, 1000, 100];

/** An author's own error may have any place, and JavaScript lets it have anything there. */
function isAtWord(place: Place | undefined): place is Place {
  return Array.isArray(place?.words) && typeof place.words[place.index] === 'string';
}

const shortened = <Some>(text: Some): Some => (typeof text === 'string' ? (text.slice(0, LONG_WORD) as Some) : text);

/** Of a long line or word, only what is near the fault. Else each of its errors would carry all of it. */
function nearPart(place: Place): Place {
  const {words, index, start, end} = place;
  const reach = words.length > LONG_LINE ? NEAR_WORDS : LONG_LINE;
  const first = Math.max(0, index - reach);
  const from = words[index].length > LONG_WORD ? Math.max(0, start - NEAR_CHARACTERS) : 0;
  const near = words.slice(first, index + reach + 1).map(shortened);
  near[index - first] = words[index].slice(from, from + LONG_WORD);
  return {...place, words: near, index: index - first, start: start - from, end: Math.min(end - from, LONG_WORD)};
}

const ALL_ERRORS = Symbol.for('optwright.errors');

/** A mistake in what the user of a program gave it. */
export class ParseError extends Error {
  declare readonly code: ErrorCode;
  /** The cause in one line, as `formatError` words it. */
  declare readonly summary: string;
  /** The declared name of the option or positional at fault. */
  declare readonly option?: string;
  /** The offending word or key, as it was entered. */
  declare readonly argument?: string;
  declare readonly place?: Place;
  /** The way to the offending part of a value, such as `server.ports[1]`. */
  declare readonly path?: string;
  declare readonly source?: Source;
  /** What the user may have meant, nearest first. Empty when nothing is near. */
  declare readonly suggestions: readonly string[];
  declare readonly hint?: string;
  /** On a thrown error, all that were found. In the list from `safeParse`, each holds only itself. */
  declare readonly errors: readonly ParseError[];

  constructor(code: ErrorCode, message: string, details: ErrorDetails = {}) {
    super(message);
    defineHidden(this, {
      ...details,
      code,
      // JavaScript lets an author give one argument, as to any other error.
      summary: details.summary ?? message ?? code,
      suggestions: details.suggestions ?? [],
    });
  }

  /** What `JSON.stringify` writes: the details, in which secrets are masked. `message` masks fewer, so it is left out. */
  toJSON(): ErrorDetails & Pick<ParseError, 'code' | 'summary' | 'suggestions'> {
    const {code, summary, option, argument, place, path, source, suggestions, hint} = this;
    return {
      code,
      summary,
      option,
      argument: shortened(argument),
      place: isAtWord(place) ? nearPart(place) : place,
      path,
      source,
      suggestions,
      hint,
    };
  }
}
brand(ParseError, 'ParseError');

/**
 * When Node prints an error, it also prints an `errors` property, even a hidden one. So the property is inherited, and
 * as Node 20 reads an inherited one too, the getter gives nothing when the caller is Node's printer.
 */
function allErrors(this: ParseError & {[ALL_ERRORS]?: ParseError[]}): ParseError[] | undefined {
  const caller = {stack: ''};
  Error.captureStackTrace?.(caller, allErrors);
  return /^.*\n.*node:internal\/util\/inspect:/.test(caller.stack) ? undefined : (this[ALL_ERRORS] ?? [this]);
}

Object.defineProperty(ParseError.prototype, 'errors', {
  get: allErrors,
  set(value: unknown) {
    Object.defineProperty(this, ALL_ERRORS, {value, configurable: true});
  },
  configurable: true,
});
