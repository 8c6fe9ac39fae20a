import type {Place} from '../../errors/parse-error';
import {escapeControls} from '../../text/printable';
import {cellsOf, widthOf} from '../../text/width';
import {LEFT_OUT} from '../secrets/patterns';

/** One line of the input, shortened to fit. `marked` is the part at fault. */
export interface Excerpt {
  before: string;
  marked: string;
  after: string;
}

const NEEDS_NO_QUOTES = /^[^\s"'`$&|;<>()\\]+$/;

function quoteFor(word: string, reach: number): string {
  const sample = word.slice(0, reach);
  if (NEEDS_NO_QUOTES.test(sample)) return '';
  return sample.includes('"') ? "'" : '"';
}

/** Only `reach` characters on each side are read, so the cost does not grow with the input. */
function surroundings({words, index, start, end, verbatim}: Place, reach: number): Excerpt & {fromStart: boolean} {
  const word = words[index];
  const quote = verbatim ? '' : quoteFor(word, reach);
  const whole = (other: string): string => quoteFor(other, reach) + other + quoteFor(other, reach);
  let before = quote + word.slice(0, start);
  let after = word.slice(end) + quote;
  let first = index;
  while (first > 0 && before.length < reach) before = `${whole(words[--first])} ${before}`;
  for (let next = index + 1; next < words.length && after.length < reach; next++) {
    // One mark stands for any number of words that are left out.
    if (words[next] !== LEFT_OUT || words[next - 1] !== LEFT_OUT) after += ` ${whole(words[next])}`;
  }
  // A tab in a file's line is only its layout.
  const shown = (text: string): string => escapeControls(verbatim ? text.replaceAll('\t', ' ') : text);
  return {
    before: shown(before.slice(-reach)),
    marked: escapeControls(word.slice(start, Math.min(end, start + reach))),
    after: shown(after.slice(0, reach)),
    fromStart: first === 0,
  };
}

function clip(text: string, width: number, side: 'start' | 'end'): string {
  if (widthOf(text) <= width) return text;
  const cells = side === 'start' ? cellsOf(text).reverse() : cellsOf(text);
  const kept: string[] = [];
  let room = width - 3;
  for (const cell of cells) {
    if ((room -= cell.width) < 0) break;
    kept.push(cell.text);
  }
  return side === 'start' ? `...${kept.reverse().join('')}` : `${kept.join('')}...`;
}

export function excerptOf(place: Place, width: number, program?: string): Excerpt {
  const line = surroundings(place, 2 * width);
  const before = program && line.fromStart ? `${program} ${line.before}` : line.before;
  const margin = (text: string): number => Math.min(widthOf(text), Math.max(3, Math.floor(width / 5)));
  const marked = clip(line.marked, width - margin(before) - margin(line.after), 'end');
  const room = width - widthOf(marked);
  const left = clip(before, room - margin(line.after), 'start');
  return {before: left, marked, after: clip(line.after, room - widthOf(left), 'end')};
}
