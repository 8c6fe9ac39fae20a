// What is wrong with the input, as data. Stages record these and go on; `wording` makes the errors.
import type {Source} from '../errors/parse-error';
import type {Origin, Spot, Word} from './input';
import type {Limit, Refusal} from './refusal';
import type {CommandSpec, Condition, OptionSpec} from './spec/spec';

/** All that was typed is held as a spot or a word, never as a copy, so that one step can mask it. */
type About<Kind extends string, Facts = unknown> = Readonly<{kind: Kind} & Facts>;

/** A word that may have been meant as the value of the option before it, which takes one only after `=`. */
export interface LooseValue {
  readonly label: string;
  readonly word: Word;
}

/** `undefined` where there are too many mistakes among too many names to look for near ones. */
type Suggestions = string[] | undefined;

export type WordProblem =
  /** `at` is the name with its dashes. `negated` says that `no-` is no part of the name. */
  | About<'unknown option', {command: CommandSpec; at: Spot; negated: boolean; suggestions: Suggestions}>
  | About<'unknown letter', {command: CommandSpec; at: Spot; suggestions: Suggestions}>
  | About<'no number option', {at: Spot}>
  | About<'typographic dash', {at: Spot; name: string}>
  | About<'missing value', {at: Spot; option: OptionSpec; label: string; next: Word | undefined}>
  | About<'empty value', {at: Spot; option: OptionSpec; label: string; name: string}>
  | About<'not negatable', {at: Spot; option: OptionSpec; name: string}>
  /** `at` starts at the option's letter. */
  | About<'value in cluster', {at: Spot; option: OptionSpec; letter: string; suggestions: string[]}>
  | About<'unknown command', {command: CommandSpec; at: Spot; loose?: LooseValue}>
  /** `command` is the default one, which an earlier option had chosen. */
  | About<'late command', {command: CommandSpec; at: Spot}>
  | About<'before command', {command: CommandSpec; at: Spot; option: OptionSpec; label: string}>
  | About<'no help topic', {command: CommandSpec; at: Spot}>
  | About<'surplus positional', {command: CommandSpec; at: Spot; loose?: LooseValue}>;

export type ValueProblem = About<
  'unreadable text' | 'mistyped value' | 'invalid choice' | 'failed validation',
  {option: OptionSpec; origin: Origin; refusal: Refusal; given: unknown; at: Spot | undefined}
>;

export type RuleProblem =
  | About<'used together', {option: OptionSpec; origin: Origin; rival: OptionSpec; rivalLabel: string}>
  | About<'unmet dependency', {option: OptionSpec; origin: Origin; unmet: Condition}>
  | About<'missing option', {option: OptionSpec}>
  /** `tooLate` was named after the options had ended. */
  | About<'missing command', {command: CommandSpec; tooLate: CommandSpec | undefined}>;

export type InputProblem =
  | About<'limit', {source: Source; limit: Limit}>
  | About<'not an input' | 'not a word', {given: unknown}>
  | About<'unclosed quote', {at: Spot; quote: string}>
  | About<'no such command', {command: CommandSpec; name: string}>
  | About<
      'unknown key',
      {command: CommandSpec; origin: Origin; key: string; name: string; suggestions: Suggestions; at?: Spot}
    >
  | About<'one option twice' | 'one field twice', {origin: Origin; firstLabel: string; at?: Spot}>
  | About<'not an object', {source: Source; part: 'top' | 'section' | 'key'; name: string; given: unknown; at?: Spot}>
  | About<'inexpressible', {option: OptionSpec | 'result' | 'rest'; given: unknown}>
  | About<'unknown shell', {option: OptionSpec; given: string | undefined}>
  | About<'callback without run'>;

export type JsonFault =
  | 'early end'
  | 'escape'
  | 'control'
  | 'open comment'
  | 'unexpected'
  | 'not quoted'
  | 'no comma'
  | 'wrong case'
  | 'windows path';

export type FileProblem =
  /** `at` is the word that names an args file. */
  | About<'unreadable file', {source: Source; at?: Spot; code: string | undefined; said: string}>
  /** Without a line, the file holds zero bytes. */
  | About<'not text', {source: Source; encoding: string; line: number | undefined}>
  | About<'no loader', {source: Source; extension: string; isCode: boolean; formats: string[]}>
  | About<'loader failed', {source: Source; file: Word; said: string; line: number | undefined}>
  /** `found` is the word or character that was not expected. */
  | About<'bad json', {at: Spot; fault: JsonFault; found?: Spot}>
  | About<'repeated key', {at: Spot; found: Spot}>
  | About<'no such key', {source: Source; key: string}>
  /** A secret's variable is set, and so is the one that names its file. */
  | About<'two variables', {source: Source; option: OptionSpec}>
  | About<'file cycle', {source: Source}>;

export type Problem = WordProblem | ValueProblem | RuleProblem | InputProblem | FileProblem;

export type Warning =
  | About<'deprecated', {option: OptionSpec; origin: Origin}>
  | About<'loose value', {loose: LooseValue}>
  | About<'bad variable', {problem: Problem}>
  | About<'foreign file', {source: Source}>
  | About<'file names file', {origin: Origin}>;

/** What the wording must know besides the problems, to tell what is secret. */
export interface Scene {
  readonly command: CommandSpec;
  /** Each piece of text that was read as a value. */
  readonly values?: readonly {readonly option: OptionSpec; readonly at: Spot}[];
}

/** What a step gives in place of its result, when it cannot go on. */
export interface Stopped {
  readonly problem: Problem;
}

export function isStopped(outcome: unknown): outcome is Stopped {
  return typeof outcome === 'object' && !!outcome && 'problem' in outcome;
}

export function overLimit(limit: Limit, source: Source): Stopped {
  return {problem: {kind: 'limit', limit, source}};
}

/** A key of an option that needs something else of it. */
export type Misfit = 'count' | 'multi' | 'takesNext' | 'allowDash' | 'repeatable' | 'dotted';
