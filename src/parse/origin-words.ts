// How a message says where a value was given.
import type {Source} from '../errors/parse-error';
import {printable} from '../text/printable';
import type {Origin} from './origin';

function fileOf({kind, name}: Source): string | undefined {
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
