// Writing to the terminal, or to a pipe.
import {fs} from './builtins';
import type {Environment} from '../model/api';
import {lineWidth, type Screen} from '../text/screen';
import {messageOf} from '../text/printable';
import type {Output} from '../model/context';

export function hasColor(output: Output, {FORCE_COLOR, NO_COLOR, TERM}: Environment): boolean {
  if (FORCE_COLOR) return FORCE_COLOR !== '0' && FORCE_COLOR !== 'false';
  return !NO_COLOR && !!output.isTTY && TERM !== 'dumb';
}

export function screenOf(output: Output, env: Environment): Screen {
  return {width: lineWidth(output), color: hasColor(output, env)};
}

function writeWhole(descriptor: number, text: string): string | undefined {
  const bytes = Buffer.from(text);
  for (let written = 0; written < bytes.length;) {
    try {
      written += fs().writeSync(descriptor, bytes, written);
    } catch (error) {
      const {code} = error as NodeJS.ErrnoException;
      // The reader has left, as `head` does.
      if (code === 'EPIPE' || code === 'EOF' || code === 'ECONNRESET') break;
      if (code !== 'EAGAIN') return messageOf(error);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
  return undefined;
}

/** Gives the reason if the text could not be written. */
export function print(output: Output, text: string): string | undefined {
  const {fd, isTTY} = output as Output & {fd?: number};
  // A stream would queue what a pipe cannot take at once, and an exit would then drop it.
  if ((fd === 1 || fd === 2) && !isTTY && !Object.hasOwn(output, 'write')) return writeWhole(fd, `${text}\n`);
  output.write(`${text}\n`);
  return undefined;
}
