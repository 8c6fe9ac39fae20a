// Secrets that are known by the text around them: a password in a URL, or the value after a key.
import type {Span} from '../../model/refusal';
import {replaceSpans} from '../../text/spans';
import {saysSecret} from './options';

/** Of one length, so that it tells nothing. */
export const MASK = '********';

// After the colon of `http://host:80/@me` stands a port.
const URL_USER = /:\/\/[^\s/:"]{0,200}:(?!\d{1,5}[/?\s,])/;
const LOOSE_USER = /\w:(?![\s"]|\/\/)/;
// A quote may be part of a password, unless it can close a string.
const URL_END = /\n|"(?=[\s,:}\]]|$)/;
const KEY = /((?:[\w.$-]|\\u\w{4}){1,200})(\\?["']?[ \t]*[:=]|["'])?/g;
const GAP = /(?:\s|\/\*[^]{0,200}?\*\/|\/\/ .{0,200}\n){0,1000}/y;
const SCALAR = /[\w.+-]{1,100}(?=[ \t]*(?:,\s*"|[}\]]))/y;
const QUOTED = /(["'])(?:(?!\1)[^\\\n]|\\.){0,10000}\1(?=[ \t]*(?:[,}\]\n]|"[\w.$-]+"\s*:|$))/y;
const NEXT_PAIR = /,\s*["']?[\w.$-]{1,100}["']?\s*[:=]|$/g;
const LINE_END = /\n|$/g;

function search(pattern: RegExp, text: string, from: number): RegExpExecArray | null {
  pattern.lastIndex = from;
  return pattern.exec(text);
}

function bracketEnd(text: string, start: number): number {
  let depth = 0;
  for (let at = start; at < text.length; at++) {
    if (text[at] === '"')
      for (at++; at < text.length && text[at] !== '"' && text[at] !== '\n'; at++) at += +(text[at] === '\\');
    else if ('[{'.includes(text[at])) depth++;
    else if (']}'.includes(text[at]) && !--depth) return at + 1;
  }
  return text.length;
}

/** Where the end of the value is in doubt, this errs on the far side. */
function valueAt(text: string, from: number, isFile: boolean): Span {
  const start = from + search(GAP, text, from)![0].length;
  const scalar = isFile && search(SCALAR, text, start);
  if (scalar) return [start, start + scalar[0].length];
  const quoted = search(QUOTED, text, start);
  if (quoted) return [start + 1, start + quoted[0].length - 1];
  if (/[[{]/.test(text[start] ?? '')) return [start, bracketEnd(text, start)];
  return [start, search(isFile ? LINE_END : NEXT_PAIR, text, start)!.index];
}

/** @param isLoose Whether `ann:secret@host` counts too. As a rule it does not, for the sake of `app:1@sha256`. */
export function urlPasswords(text: string, isLoose = false): Span[] {
  if (!text.includes('@')) return [];
  let next = 0;
  return text.split(URL_END).flatMap((part): Span[] => {
    const [offset, end] = [next, part.lastIndexOf('@')];
    next += part.length + 1;
    const user = end > 0 && (URL_USER.exec(part) ?? (isLoose && LOOSE_USER.exec(part)));
    const start = user ? user.index + user[0].length : end;
    return start < end ? [[offset + start, offset + end]] : [];
  });
}

/** The value after each secret key, as in `password: x`, `token=x` or `"apiKey": "x"`. */
export function keyedValues(text: string, from: number, isSecretKey: (key: string) => boolean, isFile = false): Span[] {
  const spans: Span[] = [];
  for (let match = search(KEY, text, from); match; match = search(KEY, text, from)) {
    from = match.index + match[0].length;
    const key = match[1].replace(/\\u(\w{4})/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
    if (!match[2] || !isSecretKey(key)) continue;
    spans.push(valueAt(text, from, isFile));
    from = spans.at(-1)![1];
  }
  return spans;
}

/** Sorted, with those that overlap joined, and none empty. */
export function joined(spans: readonly Span[]): Span[] {
  const result: [number, number][] = [];
  for (const [start, end] of spans.toSorted(([one], [other]) => one - other)) {
    const last = result.at(-1);
    if (last && start <= last[1]) last[1] = Math.max(last[1], end);
    else if (start < end) result.push([start, end]);
  }
  return result;
}

export const masked = (text: string, spans: Span[]): string => replaceSpans(text, joined(spans), () => MASK);

export function withoutUrlPasswords(text: string): string {
  return masked(text, urlPasswords(text));
}

/** All that looks secret in a value's text. */
export function lookSecret(text: string, isLoose?: boolean): Span[] {
  return [...urlPasswords(text, isLoose), ...keyedValues(text, 0, saysSecret)];
}

export function withoutSecrets(text: string): string {
  return masked(text, lookSecret(text));
}
