import {isFullWidth} from '../support/libraries';
import {once} from '../support/once';

/** A piece of text that is never split: one character as the reader sees it, or one escape sequence. */
export interface Cell {
  text: string;
  width: number;
}

export const ESCAPE_SEQUENCE = /(\x1b\[[0-?]*[ -/]*[@-~]|\x1b\][^\x07\x1b]*(?:\x07|\x1b\\))/;
const ONE_COLUMN_EACH = /^[\t-\r -~\xa0-\u02ff\u2010-\u2027]*$/;
const WINDOW = 128;

// Built on first use: compiling Unicode properties would slow every start.
const unicode = once(() => ({
  segmenter: new Intl.Segmenter(),
  invisible: new RegExp('^[\\p{Mn}\\p{Me}\\p{Cf}]+$', 'u'),
  emoji: new RegExp('^\\p{Emoji_Presentation}|^\\p{Emoji}\\uFE0F', 'u'),
}));

/** Whether each code unit of the text takes one column, so that its length is its width. */
export function isSimple(text: string): boolean {
  return ONE_COLUMN_EACH.test(text);
}

function characterWidth(character: string): number {
  if (isSimple(character)) return character.length;
  if (unicode().invisible.test(character)) return 0;
  return unicode().emoji.test(character) || isFullWidth()(character.codePointAt(0)!) ? 2 : 1;
}

/** Each step of the segmenter takes time in proportion to its whole text, so it gets a window at a time. */
function characters(text: string): string[] {
  if (isSimple(text)) return [...text];
  const found: string[] = [];
  for (let start = 0, size = WINDOW; start < text.length;) {
    const from = start;
    const end = from + size + (text.codePointAt(from + size - 1)! > 0xffff ? 1 : 0);
    for (const {segment} of unicode().segmenter.segment(text.slice(from, end))) {
      // The last character may go on past the window, so the next window starts with it.
      if (start - from >= WINDOW || (start + segment.length === end && end < text.length)) break;
      found.push(segment);
      start += segment.length;
    }
    // One character may be longer than the window.
    size = start === from ? size * 2 : WINDOW;
  }
  return found;
}

export function cellsOf(text: string): Cell[] {
  return text
    .split(ESCAPE_SEQUENCE)
    .flatMap((part, index) =>
      index % 2 ? {text: part, width: 0} : characters(part).map((each) => ({text: each, width: characterWidth(each)})),
    );
}

/** The number of terminal columns that the text fills. */
export function widthOf(text: string): number {
  return isSimple(text) ? text.length : cellsOf(text).reduce((sum, cell) => sum + cell.width, 0);
}

export function padEnd(text: string, width: number): string {
  return text + ' '.repeat(Math.max(0, width - widthOf(text)));
}
