// What is wrong with the words of a command line.
import type {Word, WordPart} from '../input';
import type {CommandSpec, OptionSpec} from '../spec/spec';
import type {About, Suggestions} from './about';

/** The `false` of `--force false`: a word that may be meant as the value of an option that takes one only after `=`. */
export interface LooseValue {
  readonly label: string;
  readonly word: Word;
}

export type WordProblem =
  /** `at` is the name with its dashes. `negated` says that `no-` is no part of the name. `owner` is a later command that has it. */
  | About<
      'unknown option',
      {command: CommandSpec; at: WordPart; negated: boolean; suggestions: Suggestions; owner?: CommandSpec}
    >
  | About<'unknown letter', {command: CommandSpec; at: WordPart; suggestions: Suggestions; owner?: CommandSpec}>
  | About<'no number option', {at: WordPart}>
  | About<'typographic dash', {at: WordPart; name: string}>
  | About<'missing value', {at: WordPart; option: OptionSpec; label: string; next: Word | undefined}>
  | About<'empty value', {at: WordPart; option: OptionSpec; label: string; name: string}>
  | About<'not negatable', {at: WordPart; option: OptionSpec; name: string}>
  /** `at` starts at the option's letter. */
  | About<'value in cluster', {at: WordPart; option: OptionSpec; letter: string; suggestions: string[]}>
  /** `program` is the word that starts it, where the config does not say. */
  | About<'unknown command', {command: CommandSpec; at: WordPart; loose?: LooseValue; program?: string}>
  /** `command` is the default one, which an earlier option had chosen. */
  | About<'late command', {command: CommandSpec; at: WordPart}>
  | About<'before command', {command: CommandSpec; at: WordPart; option: OptionSpec; label: string}>
  | About<'no help topic', {command: CommandSpec; at: WordPart}>
  /** `isOption` says that it names an option, and stands after `--`. */
  | About<'surplus positional', {command: CommandSpec; at: WordPart; loose?: LooseValue; isOption: boolean}>;

export type WordWarning =
  | About<'loose value', {loose: LooseValue}>
  /** A word such as `-outptu` was read as a short option and its value. */
  | About<'near a long name', {label: string}>
  /** A short option, a space and its value came as one word. */
  | About<'value in same word', {label: string}>;
