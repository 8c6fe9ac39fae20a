import {wordWrap} from '../support/libraries';
import {cellsOf, isSimple, type Cell} from './width';

const BREAK = '\u200b';

function wrapSimple(text: string, width: number): string[] {
  return wordWrap()(text, {width, indent: '', trim: true}).split('\n');
}

/** One character for each column. A line may end after a wide character, as Chinese and Japanese have no spaces. */
function standIn(cell: Cell): string {
  if (cell.text === BREAK || /^[\t-\r ]+$/.test(cell.text)) return cell.text;
  return ['', 'x', `x${BREAK}`][cell.width];
}

/** word-wrap counts code units, so it wraps a stand-in for the text, and the real characters are then put back. */
function wrapByColumns(text: string, width: number): string[] {
  const cells = cellsOf(text);
  // The text behind each `x` of the stand-in. What has no width joins the piece before it in a word, and else the next.
  const pieces: string[] = [];
  let pending = '';
  let inWord = false;
  for (const cell of cells) {
    const shape = standIn(cell);
    if (shape.startsWith('x')) {
      pieces.push(pending + cell.text);
      pending = '';
    } else if (shape === '' && inWord) {
      pieces[pieces.length - 1] += cell.text;
    } else if (shape === '') {
      pending += cell.text;
    }
    if (shape) inWord = shape.startsWith('x');
  }
  // The break after a wide character may hang over the end of a line, so one column is kept free for it.
  const room = cells.some((cell) => cell.width === 2) ? width - 1 : width;
  let next = 0;
  const lines = wrapSimple(cells.map(standIn).join(''), Math.max(1, room)).map((line) =>
    line.replaceAll(BREAK, '').replace(/x/g, () => pieces[next++]),
  );
  lines[lines.length - 1] += pending;
  return lines;
}

/** Breaks text into lines of at most `width` columns. A longer word stays whole. */
export function wrap(text: string, width: number): string[] {
  if (width === Infinity) return text.split('\n');
  return isSimple(text) ? wrapSimple(text, Math.max(1, width)) : wrapByColumns(text, width);
}

export function indent(lines: string[], columns: number): string[] {
  return lines.map((line) => line && ' '.repeat(columns) + line);
}
