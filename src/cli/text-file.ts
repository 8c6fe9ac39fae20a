// A file becomes text, however it was saved.
import {fs} from '../host/builtins';
import {ParseError, type ErrorDetails, type Source} from '../errors/parse-error';
import {MAX_TEXT} from '../support/limits';
import {limitError} from '../parse/text-errors';
import {messageOf, printable} from '../text/printable';

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EACCES: 'permission to read it is denied',
  EISDIR: 'it is a directory, not a file',
};

export function fileError(source: Source, problem: string, details: ErrorDetails & {line?: number} = {}): ParseError {
  const {line, ...rest} = details;
  const summary = `${printable(source.name!)}${line === undefined ? '' : `, line ${line}`}: ${problem}`;
  return new ParseError('CONFIG_FILE', `${summary}.`, {summary, source, ...rest});
}

/** Stops just past the limit, as a device or a pipe has no size to ask for and may have no end. */
function readBytes(file: string): Buffer {
  const descriptor = fs().openSync(file, 'r');
  try {
    const chunks: Buffer[] = [];
    for (let total = 0; total <= MAX_TEXT;) {
      const chunk = Buffer.allocUnsafe(65536);
      const size = fs().readSync(descriptor, chunk);
      if (!size) break;
      chunks.push(chunk.subarray(0, size));
      total += size;
    }
    return Buffer.concat(chunks);
  } finally {
    fs().closeSync(descriptor);
  }
}

/** By the byte-order mark, or else by the zero byte that UTF-16 gives a first character in ASCII. */
function encodingOf([first, second]: Buffer): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'UTF-16LE';
  return (first === 0xfe && second === 0xff) || (first === 0 && second) ? 'UTF-16BE' : 'UTF-8';
}

function decode(bytes: Buffer, source: Source): string | ParseError {
  const encoding = encodingOf(bytes);
  const hint = 'save the file as UTF-8';
  try {
    const text = new TextDecoder(encoding, {fatal: true}).decode(bytes);
    if (text.includes('\0')) return fileError(source, 'it is not valid text: it holds zero bytes', {hint});
    // A second mark comes of joining files, and Ctrl-Z ends some files from DOS.
    return text
      .replace(/^\ufeff|\x1a$/gm, '')
      .replace(/\r+\n?/g, (ending) => (ending.endsWith('\n') ? '\n' : '\n'.repeat(ending.length)));
  } catch {
    const line = new TextDecoder(encoding).decode(bytes).split('\ufffd', 1)[0].split('\n').length;
    return fileError(source, `it is not valid ${encoding} text`, {line, hint});
  }
}

/** Every kind of line ending becomes `\n`. */
export function readTextFile(file: string, source: Source): string | ParseError {
  let bytes: Buffer;
  try {
    bytes = readBytes(file);
  } catch (error) {
    return fileError(
      source,
      REASONS[(error as NodeJS.ErrnoException).code!] ?? `it cannot be read: ${printable(messageOf(error))}`,
    );
  }
  return bytes.length > MAX_TEXT ? limitError('is larger than 10 MiB', source) : decode(bytes, source);
}
