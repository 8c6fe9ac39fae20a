import {isFullWidth} from '../support/libraries';
import {once} from '../support/once';

/** A piece of text that is never split: one character as the reader sees it, or one escape sequence. */
export interface Cell {
  text: string;
  width: number;
}

const ESCAPE_SEQUENCE = /(\x1b\[[0-?]*[ -/]*[@-~]|\x1b\][^\x07\x1b]*(?:\x07|\x1b\\))/;
const ONE_COLUMN_EACH = /^[\t-\r -~\xa0-\u02ff]*$/;

// Built on first use: compiling Unicode properties would slow every start.
const unicode = once(() => ({
  segmenter: new Intl.Segmenter(),
  invisible: new RegExp('^[\\p{Mn}\\p{Me}\\p{Cf}]+$', 'u'),
  emoji: new RegExp('^\\p{Emoji_Presentation}|^\\p{Emoji}\\uFE0F', 'u'),
}));

export function isSimple(text: string): boolean {
  return ONE_COLUMN_EACH.test(text);
}

function characterWidth(character: string): number {
  if (isSimple(character)) return character.length;
  if (unicode().invisible.test(character)) return 0;
  return unicode().emoji.test(character) || isFullWidth()(character.codePointAt(0)!) ? 2 : 1;
}

function characters(text: string): string[] {
  return isSimple(text) ? [...text] : Array.from(unicode().segmenter.segment(text), ({segment}) => segment);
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
