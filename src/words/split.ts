// A string becomes words.
import type {Source} from '../errors/parse-error';
import {wholeText, wordPart} from '../model/input';
import {overLimit, type Stopped} from '../model/problems/problem';
import {MAX_TEXT, MAX_WORDS} from '../support/limits';
import {isQuote, isSpace} from '../text/characters';
import {closingQuote} from './quotes';

const CONTINUATION = /\\[ \t]*(?:[\r\n]|$)/y;

function continuesLine(text: string, at: number): boolean {
  CONTINUATION.lastIndex = at;
  return CONTINUATION.test(text);
}

/** @param comments As in an args file: a line that starts with `#` is skipped, and so is a lone backslash at a line's end. */
export function splitWords(text: string, source: Source, comments = false, starts?: number[]): string[] | Stopped {
  if (text.length > MAX_TEXT) return overLimit('text', source);
  const words: string[] = [];
  const lastQuote = text.lastIndexOf('"');
  let startsLine = true;
  for (let at = 0; at < text.length;) {
    if (isSpace(text, at)) {
      startsLine ||= text[at] === '\n' || text[at] === '\r';
      at++;
    } else if (comments && startsLine && text[at] === '#') {
      while (at < text.length && text[at] !== '\n' && text[at] !== '\r') at++;
    } else if (comments && text[at] === '\\' && continuesLine(text, at)) {
      at++;
    } else {
      const start = at;
      starts?.push(start);
      let word = '';
      let plainFrom = at;
      for (; at < text.length && !isSpace(text, at); at++) {
        if (!isQuote(text[at]) || (at > start && text[at - 1] !== '=')) continue;
        const close = closingQuote(text, at, lastQuote);
        if (close < 0)
          return {
            problem: {kind: 'unclosed quote', at: wordPart(wholeText(text, source), at, at + 1), quote: text[at]},
          };
        const inner = text.slice(at + 1, close);
        word += text.slice(plainFrom, at) + (text[at] === '"' ? inner.replaceAll('\\"', '"') : inner);
        at = close;
        plainFrom = close + 1;
      }
      if (words.push(word + text.slice(plainFrom, at)) > MAX_WORDS) return overLimit('words', source);
      startsLine = false;
    }
  }
  return words;
}
