import type {OptionSpec} from '../model/spec';
import type {Source} from '../errors/parse-error';
import {dashed} from '../text/phrases';
import type {Word} from '../words/lexer';

/** Where a value was given. */
export interface Origin {
  readonly source: Source;
  /** What the user called it: `-p`, `APP_PORT`, or the key `remote.port`. */
  readonly label: string;
  /** The word that names the option. */
  readonly word: Word | undefined;
  /** The word that holds the text of the value, from `valueStart` on. */
  readonly valueWord: Word | undefined;
  readonly valueStart: number;
}

export function keyOrigin(source: Source, label: string): Origin {
  return {source, label, word: undefined, valueWord: undefined, valueStart: 0};
}

export function labelOf(option: OptionSpec): string {
  return option.positional ? `<${option.name}>` : dashed(option.name);
}
