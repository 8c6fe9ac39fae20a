// What a terminal can show, and writing to it or to a pipe.
import type {Environment, Output} from '../model/context';
import {messageOf} from '../support/plain';
import type {ColorLevel} from '../text/color';
import {lineWidth, type Screen} from '../text/screen';
import {fs} from './builtins';
import {environmentOf} from './start';
import {isReplaced, readerHasLeft, type Stream} from './stream';

/** The colours that the terminal says it has. */
export function terminalLevel(env: Environment): ColorLevel {
  const {COLORTERM = '', TERM = '', TERM_PROGRAM, WT_SESSION} = environmentOf(env);
  if (/^(truecolor|24bit)$/.test(COLORTERM) || /-(direct|truecolor|kitty|ghostty)$/.test(TERM)) return 3;
  // Windows' own console sets no variable.
  if (TERM_PROGRAM === 'iTerm.app' || WT_SESSION || (process.platform === 'win32' && !TERM)) return 3;
  return TERM_PROGRAM === 'Apple_Terminal' || /-256(color)?$/i.test(TERM) ? 2 : 1;
}

export function colorLevel(output: Output, env: Environment): ColorLevel {
  const {FORCE_COLOR, NO_COLOR, NODE_DISABLE_COLORS, TERM} = environmentOf(env);
  if (FORCE_COLOR === 'false') return 0;
  if (FORCE_COLOR) return /^\d+$/.test(FORCE_COLOR) ? (Math.min(+FORCE_COLOR, 3) as ColorLevel) : terminalLevel(env);
  return NO_COLOR || NODE_DISABLE_COLORS || !output.isTTY || TERM === 'dumb' ? 0 : terminalLevel(env);
}

export function screenOf(output: Output, env: Environment): Screen {
  const level = colorLevel(output, env);
  return {width: lineWidth(output), color: level > 0, level};
}

function writeWhole(descriptor: number, text: string): string | undefined {
  const bytes = new TextEncoder().encode(text);
  for (let written = 0; written < bytes.length;) {
    try {
      written += fs().writeSync(descriptor, bytes, written);
    } catch (error) {
      if (readerHasLeft(error)) break;
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') return messageOf(error);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
  return undefined;
}

/** Gives the reason if the text could not be written. */
export function print(output: Output, text: string): string | undefined {
  const {fd, isTTY} = output as Stream;
  // A stream would queue what a pipe cannot take at once, and an exit would then drop it.
  if ((fd === 1 || fd === 2) && !isTTY && !isReplaced(output)) return writeWhole(fd, `${text}\n`);
  output.write(`${text}\n`);
  return undefined;
}
