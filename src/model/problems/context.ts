import type {WordPart} from '../input';
import type {CommandSpec, OptionSpec} from '../spec/spec';

/** What masking needs to know besides the problems. */
export interface ErrorContext {
  readonly command: CommandSpec;
  /** Each piece of text that was read as a value. */
  readonly values?: readonly {readonly option: OptionSpec; readonly at: WordPart}[];
}
