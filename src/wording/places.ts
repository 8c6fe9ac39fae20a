// How an error says where something was given.
import type {Place, Source} from '../errors/parse-error';
import type {Origin, Spot} from '../model/input';
import {printable} from '../text/printable';

function fileOf({kind, name}: Source): string | undefined {
  if (kind === 'env') return undefined;
  return name === undefined ? (kind === 'config' ? 'config' : undefined) : printable(name);
}

/** Opens a summary with the file that it is about. */
export function inFile(source: Source, summary: string, line?: number): string {
  const file = fileOf(source);
  return file === undefined ? summary : `${file}${line === undefined ? '' : `, line ${line}`}: ${summary}`;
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

/** The place to quote, and in a file the number of its line. */
export function locate({word: {text, line, index}, start, end}: Spot): {place: Place; line?: number} {
  if (!line.isText) return {place: {words: line.words, index, start, end}};
  const lines = text.slice(0, start).split(/\r\n?|\n/);
  const before = lines.at(-1)!;
  const after = /.*/.exec(text.slice(start))![0];
  const inLine = {start: before.length, end: before.length + Math.min(end - start, after.length)};
  return {place: {words: [before + after], index: 0, ...inLine, verbatim: true}, line: lines.length};
}
