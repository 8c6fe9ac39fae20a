// Wrapping for help, in which the author's text keeps its line breaks, indents and runs of spaces.
import {padEnd, widthOf} from '../../text/width';
import {indent, wrap} from '../../text/wrap';
import type {Term} from './entry';

const TAB_STOP = 8;
const NARROWEST = 12;

function withoutTabs(line: string): string {
  const parts = line.split('\t');
  const stopAfter = (part: string): number => (Math.floor(widthOf(part) / TAB_STOP) + 1) * TAB_STOP;
  return parts.map((part, index) => (index < parts.length - 1 ? padEnd(part, stopAfter(part)) : part)).join('');
}

/** Without the empty lines at either end, which a template literal leaves. */
export function linesOf(text: string | undefined): string[] {
  const lines = (text ?? '').split(/\r?\n/).map((line) => withoutTabs(line).trimEnd());
  return lines.slice(lines.findIndex(Boolean), lines.findLastIndex(Boolean) + 1);
}

export const indentOf = (line: string): number => line.search(/[^ ]|$/);

/** A line that is too long wraps under its own indent. */
export function wrapText(text: string | undefined, width: number): string[] {
  return linesOf(text).flatMap((line) => {
    if (widthOf(line) <= width) return line;
    const margin = Math.min(indentOf(line), Math.max(0, width - NARROWEST));
    return indent(wrap(line.slice(indentOf(line)), width - margin), margin);
  });
}

/** What does not fit on the first line is indented. */
export function wrapHanging(text: string, width: number): string[] {
  if (!text.includes('\n') && widthOf(text) <= width) return [text];
  const [first = '', ...rest] = wrapText(text, width - 2);
  return [first, ...indent(rest, 2)];
}

/** Two columns, or where there is no room for them, each description below its term. */
export function termLines(terms: readonly Term[], width: number): string[] {
  const column = terms.reduce((widest, {text}) => Math.max(widest, widthOf(text)), 0) + 2;
  return terms.flatMap(({text, description}) => {
    const room = width - column;
    if (room < Math.min(2 * NARROWEST, widthOf(description)))
      return [...wrapHanging(text, width), ...indent(wrapText(description, width - 2), 2)];
    const [first = '', ...rest] = wrapText(description, room);
    return [(padEnd(text, column) + first).trimEnd(), ...indent(rest, column)];
  });
}
