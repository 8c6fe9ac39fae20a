// A file becomes text, however it was saved.
import type {Source} from '../../errors/parse-error';
import {fs} from '../../host/builtins';
import {fullPath, type Directories} from '../../host/home';
import {isStopped, overLimit, type Stopped} from '../../model/problems/problem';
import {MAX_TEXT} from '../../support/limits';
import {messageOf} from '../../support/plain';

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

function decode(bytes: Buffer, source: Source): string | Stopped {
  const encoding = encodingOf(bytes);
  try {
    const text = new TextDecoder(encoding, {fatal: true}).decode(bytes);
    if (text.includes('\0')) return {problem: {kind: 'not text', source, encoding, line: undefined}};
    // A second mark comes of joining files, and Ctrl-Z ends some files from DOS.
    return text
      .replace(/^\ufeff|\x1a$/gm, '')
      .replace(/\r+\n?/g, (ending) => (ending.endsWith('\n') ? '\n' : '\n'.repeat(ending.length)));
  } catch {
    const line = new TextDecoder(encoding).decode(bytes).split('\ufffd', 1)[0].split('\n').length;
    return {problem: {kind: 'not text', source, encoding, line}};
  }
}

/** Every kind of line ending becomes `\n`. */
export function readTextFile(file: string, source: Source): string | Stopped {
  let bytes: Buffer;
  try {
    bytes = readBytes(file);
  } catch (error) {
    const {code} = error as NodeJS.ErrnoException;
    return {problem: {kind: 'unreadable file', source, code, said: messageOf(error)}};
  }
  return bytes.length > MAX_TEXT ? overLimit('file', source) : decode(bytes, source);
}

/** An editor or `echo` ends the file with a line break, which is no part of the secret. */
export function readSecretFile(name: string, source: Source, directories: Directories): string | Stopped {
  const text = readTextFile(fullPath(name, directories), source);
  return isStopped(text) ? text : text.replace(/\n$/, '');
}
