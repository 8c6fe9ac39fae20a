// The types of a parser's methods. They import nothing of the inside, so users' compilers read little.
import type {ParseError, Source} from '../errors/parse-error';
import type {Environment} from './context';

export type {Environment};

/** Words, a string to split into words, or an object of values. */
export type Input = readonly string[] | string | object;

export interface ParseOptions {
  /** What to drop from the start: words of an array (2 if it may be `process.argv`), or characters of a string. */
  slice?: number | undefined;
  /** Variables, as a layer below the input. `process.env` is read only if it is passed here. */
  env?: Environment | undefined;
  /** Objects of options, as layers below the environment, the strongest first. */
  config?: object | readonly object[] | undefined;
}

export interface HelpOptions {
  showHidden?: boolean | undefined;
  /** Values for the `{{key}}` marks in `prepend` and `append`. */
  interpolate?: Readonly<Record<string, unknown>> | undefined;
  /** A command, as in `'remote add'` or `['remote', 'add']`. */
  command?: string | readonly string[] | undefined;
}

export type SafeResult<Value = {[key: string]: unknown; _: string[]}> =
  | {
      ok: true;
      value: Value;
      /** Where the value of each option and positional came from, by its key in `value`. */
      sources: Record<string, Source>;
      warnings: string[];
    }
  | {ok: false; errors: ParseError[]};

/** A result in which everything but the command may be left out. */
type Partly<Value> = Value extends {command: infer Name} ? Optional<Value> & {command: Name} : Optional<Value>;
type Optional<Value> = {[Key in keyof Value]?: Value[Key] | undefined};

export interface Parser<Value = {[key: string]: unknown; _: string[]}> {
  /**
   * Gives the values, or throws the first `ParseError`, with all of them in its `errors`.
   * @example parser.parse(['--port', '80']); // => {port: 80}
   */
  parse(input: Input, options?: ParseOptions): Value;
  /**
   * `parse`, always dropping the first two words.
   * @example const args = parser.parseArgv(process.argv, {env: process.env});
   */
  parseArgv(argv: readonly string[], options?: Omit<ParseOptions, 'slice'>): Value;
  /**
   * `parse`, but it returns the errors. On success it also gives each value's source, and the warnings.
   * @example
   * const outcome = parser.safeParse('--port 80');
   * outcome.ok ? outcome.value : outcome.errors; // => {port: 80}
   */
  safeParse(input: Input, options?: ParseOptions): SafeResult<Value>;
  /**
   * Words that parse back to the value. Throws a `ParseError` if there are none.
   * @example parser.stringify({port: 80}); // => ['--port=80']
   */
  stringify(value: Partly<Value>): string[];
  /**
   * The help, in optionator's layout.
   * @example console.log(parser.generateHelp({showHidden: true}));
   */
  generateHelp(options?: HelpOptions): string;
  /**
   * The help for one option, with its long description and examples.
   * @example console.log(parser.generateHelpForOption('port'));
   */
  generateHelpForOption(name: string, options?: Pick<HelpOptions, 'command'>): string;
}

export interface FormatOptions {
  /** Use ANSI colours. Off unless set. */
  color?: boolean | undefined;
  /** The columns to fit. Unless it is set, sentences stay on one line and the quoted input is cut to 100. */
  width?: number | undefined;
  /** The program's name, shown before the quoted command line. */
  program?: string | undefined;
}
