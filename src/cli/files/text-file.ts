// A file becomes text, however it was saved.
import type {Source} from '../../errors/parse-error';
import {fs, path} from '../../host/builtins';
import {fullPath, type Directories} from '../../host/home';
import {isStopped, overLimit, type Stopped} from '../../model/problems/problem';
import {MAX_TEXT, MAX_TOTAL_TEXT} from '../../support/limits';
import {messageOf} from '../../support/plain';
import {readBytes} from './bytes';

/** Goes by the byte-order mark. Without one, UTF-16 shows by the zero byte of a first character that is in ASCII. */
function encodingOf([first, second]: Buffer): string {
  if (first === 0xff && second === 0xfe) return 'UTF-16LE';
  if (first === 0xfe && second === 0xff) return 'UTF-16BE';
  if (first && second === 0) return 'UTF-16LE';
  return first === 0 && second ? 'UTF-16BE' : 'UTF-8';
}

/** A `\r` is a line ending by itself, unless a `\n` follows. Converting a file to CRLF twice gives `\r\r\n`. */
function withPlainLineEndings(text: string): string {
  return text.replace(/\r+\n?/g, (ending) => (ending.endsWith('\n') ? '\n' : '\n'.repeat(ending.length)));
}

/** Joining two files leaves a byte-order mark at the start of a line, and DOS ends a file with Ctrl-Z. */
const asLines = (text: string): string => withPlainLineEndings(text.replace(/^\ufeff|\x1a$/gm, ''));

/** What the text is for. A `value` keeps its line endings, and `lines` may be many more than a file has. */
export type Use = 'file' | 'value' | 'lines';

export const sizeLimitOf = (use: Use): number => (use === 'lines' ? MAX_TOTAL_TEXT : MAX_TEXT);

export function decode(bytes: Buffer, source: Source, use: Use = 'file'): string | Stopped {
  if (bytes.length > sizeLimitOf(use)) return overLimit(use === 'lines' ? use : 'file', source);
  const encoding = encodingOf(bytes);
  try {
    const text = new TextDecoder(encoding, {fatal: true}).decode(bytes);
    if (text.includes('\0')) return {problem: {kind: 'not text', source, encoding, line: undefined}, damagedText: text};
    return use === 'value' ? text : asLines(text);
  } catch {
    const damagedText = asLines(new TextDecoder(encoding).decode(bytes));
    const line = damagedText.split('\ufffd', 1)[0].split('\n').length;
    return {problem: {kind: 'not text', source, encoding, line}, damagedText};
  }
}

export function unreadable(error: unknown, source: Source): Stopped {
  const {code} = Object(error) as NodeJS.ErrnoException;
  return {problem: {kind: 'unreadable file', source, code, said: messageOf(error)}};
}

export function readTextFile(file: string, source: Source): string | Stopped {
  try {
    return decode(readBytes(file), source);
  } catch (error) {
    return unreadable(error, source);
  }
}

/** The secret itself may stand where its file's name should, so a name is shown only if it starts with a real folder. */
function isSafeToShow(name: string, file: string): boolean {
  const {basename, dirname} = path();
  const hasFolderPart = dirname(name) !== '.' || /^\.[\\/]/.test(name);
  // The root does not count, as a token in Base64 may start with a slash.
  return hasFolderPart && basename(dirname(file)) !== '' && fs().existsSync(dirname(file));
}

export function readSecretFile(name: string, source: Source, directories: Directories): string | Stopped {
  const file = fullPath(name, directories);
  const text = readTextFile(file, source);
  // An editor or `echo` ends the file with a line break, which is no part of the secret.
  if (!isStopped(text)) return text.replace(/\n$/, '');
  if (text.problem.kind !== 'unreadable file') return text;
  // Node's message holds the path.
  const said = text.problem.code ?? 'the name is not valid';
  return {problem: {...text.problem, said, secretFile: isSafeToShow(name, file) ? name : undefined}};
}
