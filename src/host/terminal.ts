// What a terminal can show.
import type {Environment, Output} from '../model/context';
import type {ColorLevel} from '../text/color';
import {lineWidth, type Screen} from '../text/screen';
import {environmentOf} from './start';

/** The colours that the terminal says it has. */
export function terminalLevel(env: Environment): ColorLevel {
  const {COLORTERM = '', TERM = '', TERM_PROGRAM, WT_SESSION} = environmentOf(env);
  if (/^(truecolor|24bit)$/.test(COLORTERM) || /-(direct|truecolor|kitty|ghostty)$/.test(TERM)) return 3;
  // Windows' own console sets no variable.
  if (TERM_PROGRAM === 'iTerm.app' || WT_SESSION || (process.platform === 'win32' && !TERM)) return 3;
  return TERM_PROGRAM === 'Apple_Terminal' || /-256(color)?$/i.test(TERM) ? 2 : 1;
}

/** As in Node, a word that does not say yes turns colour off. */
function forcedLevel(setting: string, env: Environment): ColorLevel {
  if (/^\d+$/.test(setting)) return Math.min(+setting, 3) as ColorLevel;
  return /^(true|yes|on|always)$/i.test(setting) ? terminalLevel(env) : 0;
}

export function colorLevel(output: Output, env: Environment): ColorLevel {
  const {FORCE_COLOR, NO_COLOR, NODE_DISABLE_COLORS, TERM} = environmentOf(env);
  if (FORCE_COLOR) return forcedLevel(FORCE_COLOR, env);
  return NO_COLOR || NODE_DISABLE_COLORS || !output.isTTY || TERM === 'dumb' ? 0 : terminalLevel(env);
}

export function screenOf(output: Output, env: Environment): Screen {
  const level = colorLevel(output, env);
  return {width: lineWidth(output), color: level > 0, level};
}
