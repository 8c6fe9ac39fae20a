import type {OptionSpec} from '../definition/spec';
import type {Source} from '../errors/parse-error';
import {dashed} from '../text/phrases';
import {printable} from '../text/printable';
import type {Word} from './lexer';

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

export function fileOf({kind, name}: Source): string | undefined {
  if (kind === 'env') return undefined;
  return name === undefined ? (kind === 'config' ? 'config' : undefined) : printable(name);
}

/** Opens a summary with the file that it is about. */
export function inFile(source: Source, summary: string): string {
  const file = fileOf(source);
  return file === undefined ? summary : `${file}: ${summary}`;
}

/** Ends optionator's message with the variable or file that it is about. */
export function withOrigin(message: string, {source, label}: Pick<Origin, 'source' | 'label'>): string {
  if (source.kind === 'env') return `${message} (from ${label})`;
  if (source.kind === 'config') return `${message} (from ${fileOf(source)}, key ${printable(label)})`;
  return source.name === undefined ? message : `${message} (from ${fileOf(source)})`;
}

/** `--port`, `APP_PORT` or `port in app.json`. */
export function describeOrigin({source, label}: Origin): string {
  const file = fileOf(source);
  return printable(label) + (file === undefined ? '' : ` in ${file}`);
}
