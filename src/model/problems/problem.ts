// What is wrong with the input, as data. Stages record these and go on; `wording` makes the errors.
import type {Source} from '../../errors/parse-error';
import type {BadReference, Origin, WordPart} from '../input';
import type {Limit, Refusal} from '../refusal';
import type {CommandSpec, Condition, ExclusiveRule, OptionSpec, RequiredGroup} from '../spec/spec';
import type {About, Suggestions} from './about';
import type {Doubt} from './doubts';
import type {SyntaxProblem} from './syntax';
import type {WordProblem, WordWarning} from './words';

export type ValueProblem = About<
  'unreadable text' | 'wrong type' | 'invalid choice' | 'failed validation',
  {
    option: OptionSpec;
    origin: Origin;
    refusal: Refusal;
    given: unknown;
    at: WordPart | undefined;
    /** The text would be taken with commas for its spaces. */
    lacksCommas?: boolean;
  }
>;

export type RuleProblem =
  | About<
      'used together',
      {option: OptionSpec; origin: Origin; rival: OptionSpec; rivalLabel: string; rule: ExclusiveRule}
    >
  | About<'missing group', {group: RequiredGroup}>
  | About<'unmet dependency', {option: OptionSpec; origin: Origin; unmet: Condition}>
  /** `emptyFile` is the variable that names an empty file for this secret. */
  | About<'missing option', {option: OptionSpec; emptyFile?: string | undefined}>
  /** `tooLate` is a command whose name was entered after `--`, where it counts as an argument. */
  | About<'missing command', {command: CommandSpec; tooLate: CommandSpec | undefined}>;

export type InputProblem =
  | About<'limit', {source: Source; limit: Limit}>
  | About<'not an input' | 'not a word', {given: unknown}>
  | About<'no such command', {command: CommandSpec; name: string}>
  | About<
      'unknown key',
      {command: CommandSpec; origin: Origin; key: string; name: string; suggestions: Suggestions; at?: WordPart}
    >
  /** The option has `configFile: false`. */
  | About<'barred key', {option: OptionSpec; origin: Origin; at?: WordPart}>
  | About<'one option twice' | 'one field twice', {origin: Origin; firstLabel: string; at?: WordPart}>
  | About<
      'not an object',
      {source: Source; part: 'top' | 'section' | 'key'; name: string; given: unknown; at?: WordPart}
    >
  | About<'inexpressible', {option: OptionSpec | 'result' | 'rest'; given: unknown}>
  | About<'unknown shell', {option: OptionSpec; given: string | undefined}>
  | About<'callback without run'>;

export type BaseFault = 'not a name' | 'no file' | 'no package' | 'circle' | 'depth';

export type FileProblem =
  /** `at` is the word that names an args file. `secretFile` is the name of a secret's file, if it may be shown. */
  | About<
      'unreadable file',
      {source: Source; at?: WordPart; code: string | undefined; said: string; secretFile?: string}
    >
  /** `line` is where decoding failed. Without one, the file has NUL characters, as a binary file does. */
  | About<'not text', {source: Source; encoding: string; line: number | undefined}>
  | About<'bad reference', {option: OptionSpec; origin: Origin; at: WordPart | undefined; reference: BadReference}>
  /** `chain` has the files that led to `base`, which is named as `extends` has it. */
  | About<
      'bad base',
      {source: Source; at: WordPart | undefined; fault: BaseFault; base: string; chain: readonly string[]}
    >
  | About<'no loader', {source: Source; extension: string; isCode: boolean; formats: string[]}>
  | About<'pasted text', {source: Source; line: number; leftover: 'code fence' | 'no-break space'}>
  | About<'no such key', {source: Source; key: string}>
  /** A secret's variable is set, and so is the one that names its file. */
  | About<'two variables', {source: Source; option: OptionSpec; other: string}>
  | About<'file cycle', {source: Source}>
  | About<'unclosed env quote', {source: Source; line: number}>
  /** Each reader is an option or a positional, as messages call it. */
  | About<'stdin twice', {readers: readonly string[]}>
  | About<'empty stdin' | 'secret at terminal', {option: OptionSpec}>;

export type Problem = WordProblem | ValueProblem | RuleProblem | InputProblem | FileProblem | SyntaxProblem;

export type FileWarning = About<
  'foreign file' | 'skipped pipe' | 'skipped binary' | 'file named dash',
  {source: Source}
>;

export type Warning =
  | About<'deprecated', {option: OptionSpec; origin: Origin}>
  | About<'former name', {option: OptionSpec; origin: Origin}>
  | About<'former command', {command: CommandSpec; origin: Origin}>
  | About<'stray line', {source: Source; line: number}>
  | About<'deprecated command', {command: CommandSpec}>
  /** The option was given again, and its list or object took the place of the earlier one. */
  | About<'repeat replaces', {option: OptionSpec; origin: Origin}>
  | WordWarning
  /** Each would be an error, but that the variable is overridden, or that the program has `unknownKeys: 'warn'`. */
  | About<'ignored key', {problem: Problem}>
  | About<'bad variable', {problem: Problem; isInFile: boolean}>
  | About<'doubtful value', {origin: Origin; doubt: Doubt}>
  | About<'typographic quotes' | 'comment after words', {source: Source; line: number}>
  | FileWarning
  | About<'file names file', {origin: Origin; isEnvFile: boolean}>
  | About<'unused section', {origin: Origin}>;

/** What a step gives in place of its result, when it cannot go on. */
export interface Stopped {
  readonly problem: Problem;
  /** Of a file that is not valid text: all of it, with U+FFFD for what could not be decoded. */
  readonly damagedText?: string;
}

export function isStopped(outcome: unknown): outcome is Stopped {
  return typeof outcome === 'object' && !!outcome && 'problem' in outcome;
}

export function overLimit(limit: Limit, source: Source): Stopped {
  return {problem: {kind: 'limit', limit, source}};
}
