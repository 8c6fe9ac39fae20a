// What was given, and where.
import type {Source} from '../errors/parse-error';
import type {Environment} from './context';
import type {Span} from './refusal';

export const INPUT: Source = Object.freeze({kind: 'input'});
export const STDIN_SOURCE: Source = Object.freeze({kind: 'input', name: 'stdin'});

/** A command line, the words of one args file, or a variable. */
export interface Line {
  readonly source: Source;
  readonly words: readonly string[];
  /** The one word is a text of many lines, such as a file's. */
  readonly isText?: boolean;
  /** Set on the text of a JSON file that was parsed. */
  readonly json?: JsonText;
  /** In an args file, the number of the line on which each word starts. */
  readonly lineNumbers?: readonly number[];
  /** In an args file, the number of the first line that quotes as a word processor does. */
  readonly typographicLine?: number | undefined;
  /** In an args file, the number of the first line with a lone `#` after a word. */
  readonly commentLine?: number | undefined;
}

/** A key in JSON, or a value that is no list or object. */
export interface JsonToken {
  /** With its quotes. */
  readonly span: Span;
  /** How many objects are around it. */
  readonly depth: number;
  /** Only a key has this: the first few characters of its value. */
  readonly valueStart: string | undefined;
}

export interface JsonText {
  /** With spaces for the comments and trailing commas. */
  readonly plain: string;
  tokens(): Iterable<JsonToken>;
}

export interface Word {
  readonly text: string;
  readonly line: Line;
  readonly index: number;
}

/** A part of a word. */
export interface WordPart {
  readonly word: Word;
  readonly start: number;
  readonly end: number;
}

/** Where a value was given. */
export interface Origin {
  readonly source: Source;
  /** What the user called it: `-p`, `APP_PORT`, or the key `remote.port`. */
  readonly label: string;
  /** The word that names the option. */
  readonly word: Word | undefined;
  /** The text of the value. */
  readonly text: WordPart | undefined;
  /** The config that holds the value, and the keys that lead to it. */
  readonly config?: ConfigData;
  readonly keys?: readonly string[];
  /** It is a variable that a stronger layer overrides, so a bad value there is only a warning. */
  readonly isOverridden?: boolean;
  /** In an env file, the quote around the value, or the empty text. */
  readonly quote?: string | undefined;
  /** The value is all that a secret's file or stdin holds. */
  readonly isWholeFile?: boolean;
  /** Where a relative path in the value starts, if not in the working directory. */
  readonly folder?: string | undefined;
  readonly expansion?: Expansion | undefined;
}

/** A value in which variables have taken the place of their names. They may be secrets, so only `written` is shown. */
export interface Expansion {
  readonly value: unknown;
  readonly written: unknown;
  readonly inserted: readonly string[];
}

/** Why a value cannot be expanded. `isBare` says that the name had no braces, and may be the end of a password. */
export interface BadReference {
  readonly cause: 'unset' | 'unreadable' | 'circle' | 'syntax' | 'depth' | 'text';
  readonly name?: string;
  readonly isBare?: boolean;
  /** The line of an env file that has the fault, if the value only refers to that line. */
  readonly place?: string;
}

export function wordPart(word: Word, start = 0, end = word.text.length): WordPart {
  return {word, start, end};
}

export function textAt({word, start, end}: WordPart): string {
  return word.text.slice(start, end);
}

export function wholeText(text: string, source: Source, json?: JsonText): Word {
  return {text, line: {source, words: [text], isText: true, json}, index: 0};
}

export function keyOrigin(source: Source, label: string): Origin {
  return {source, label, word: undefined, text: undefined};
}

/** An object of options, and where it came from. */
export interface ConfigData {
  readonly source: Source;
  readonly data: unknown;
  /** A loader read it, and may have rounded a long integer. */
  readonly fromLoader?: boolean;
  /** The folder of its file. A pipe has none. */
  readonly folder?: string | undefined;
  /** Under `extends`: its real path and its key, which are the same under every name. */
  readonly identity?: string | undefined;
  /** For a profile, the keys that lead to it in its file. */
  readonly keysAbove?: readonly string[];
  /** Under `expand`: gives nothing for a value that names no variable. */
  readonly expand?: ((written: unknown) => Expansion | BadReference | undefined) | undefined;
  /** Where the part at this path stands in the file's text, or as near to it as the path exists. */
  locate?(path: readonly (string | number)[], part: 'key' | 'value'): WordPart;
  /** In the value at this path, the Windows paths whose single backslashes JSON has taken for escapes. */
  findWindowsPaths?(path: readonly string[]): WordPart[] | undefined;
}

/** A variable in an env file. One with a `fault`, or with a bad reference, is not in `env`. */
export interface Assignment {
  readonly line: number;
  readonly quote: string;
  readonly text: string;
  /** The text, with a NUL for each `\$`. No file has one of its own. */
  readonly template: string;
  readonly fault?: 'open quote' | 'encoding' | undefined;
  readonly expansion?: Expansion | BadReference | undefined;
}

/** The variables of the process, or those of one env file. */
export interface VariableSet {
  readonly env: Environment;
  /** What messages call the file. */
  readonly file?: string;
  /** How each variable is written there. Unset for a file that Bun has loaded. */
  readonly written?: ReadonlyMap<string, Assignment>;
  /** Where a relative path starts, if not in the working directory. */
  readonly folder?: string | undefined;
  readonly profile?: string | undefined;
}

/** What a layer below the input is read from. */
export type LayerData = VariableSet | ConfigData;

export const isVariableSet = (data: LayerData): data is VariableSet => 'env' in data;

export const profileOf = (data: LayerData): string | undefined => (isVariableSet(data) ? data : data.source).profile;

export function isSameWord(one: Word, other: Word): boolean {
  return one.line === other.line && one.index === other.index;
}

/** A line that could not be read or expanded is not in `env`, and must not pass for unset. */
export const hasFaultyLine = ({env, written}: VariableSet, name: string): boolean =>
  !!written?.has(name) && !Object.hasOwn(env, name);
