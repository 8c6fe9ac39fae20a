// One pass before `JSON.parse`. It blanks comments and trailing commas, and finds what would be misread without an error.
import type {Span} from '../../../model/refusal';
import {replaceSpans} from '../../../text/spans';
import {isExactInteger} from '../../../values/scalars';
import {isWindowsPath} from '../../../values/structured/escapes';

const TOKEN = /\/\/.*|\/\*|[^\s"{}[\],:/]+|\S/g;
const LONG_INTEGER = /^-?[1-9]\d{15,}$/;

export interface Prescan {
  /** The text with spaces for its comments and trailing commas, so that every offset and line number stays. */
  readonly plain: string;
  readonly roundedIntegers: Span[];
  readonly repeatedKeys: Span[];
  readonly windowsPaths: Span[];
}

export function stringEnd(text: string, start: number): number {
  let at = start + 1;
  while (at < text.length && text[at] !== '"' && text[at] !== '\n') at += text[at] === '\\' ? 2 : 1;
  return at + 1;
}

export function prescan(text: string): Prescan {
  const [blanks, roundedIntegers, repeatedKeys, windowsPaths]: Span[][] = [[], [], [], []];
  const keysByDepth: (Set<string> | undefined)[] = [];
  let [last, lastAt, beforeLast] = ['', 0, ''];
  TOKEN.lastIndex = 0;
  for (let match = TOKEN.exec(text); match; match = TOKEN.exec(text)) {
    const start = match.index;
    if (match[0] === '"') TOKEN.lastIndex = stringEnd(text, start);
    if (match[0] === '/*') {
      const close = text.indexOf('*/', start + 2);
      if (close < 0) break;
      TOKEN.lastIndex = close + 2;
    }
    if (match[0] === '/*' || match[0].startsWith('//')) {
      blanks.push([start, TOKEN.lastIndex]);
      continue;
    }
    const token = text.slice(start, TOKEN.lastIndex);
    if (token === '{' || token === '[') {
      keysByDepth.push(undefined);
    } else if (token === '}' || token === ']') {
      keysByDepth.pop();
      if (last === ',' && !'[{,:'.includes(beforeLast)) blanks.push([lastAt, lastAt + 1]);
    } else if (token === ':' && keysByDepth.length) {
      const keys = (keysByDepth[keysByDepth.length - 1] ??= new Set());
      if (keys.has(last)) repeatedKeys.push([lastAt, lastAt + last.length]);
      keys.add(last);
    } else if (token.includes('\\') && isWindowsPath(token.slice(1, -1))) {
      windowsPaths.push([start, TOKEN.lastIndex]);
    } else if (LONG_INTEGER.test(token) && !(Number.isFinite(+token) && isExactInteger(token, +token))) {
      roundedIntegers.push([start, TOKEN.lastIndex]);
    }
    [beforeLast, last, lastAt] = [last, token, start];
  }
  blanks.sort(([one], [other]) => one - other);
  const plain = replaceSpans(text, blanks, (part) => part.replace(/[^\n]+/g, (row) => ' '.repeat(row.length)));
  return {plain, roundedIntegers, repeatedKeys, windowsPaths};
}
