import type {WordPart} from '../input';
import type {CommandSpec, OptionSpec} from '../spec/spec';

/** What the wording must know besides the problems, to tell what is secret. */
export interface ErrorContext {
  readonly command: CommandSpec;
  /** Each piece of text that was read as a value. */
  readonly values?: readonly {readonly option: OptionSpec; readonly at: WordPart}[];
}
