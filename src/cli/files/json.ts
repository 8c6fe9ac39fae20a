// JSON with comments and trailing commas. One pass makes it plain JSON, and finds what `JSON.parse` would lose in silence.
import type {Source} from '../../errors/parse-error';
import {spotIn, wholeText, type ConfigData, type Spot, type Word} from '../../model/input';
import type {JsonFault, Problem, Stopped} from '../../model/problem';
import {messageOf} from '../../text/printable';
import {isExactInteger} from '../../values/scalars';

const TOKEN = /\/\/.*|\/\*|[^\s"{}[\],:/]+|\S/g;
const LONG_INTEGER = /^-?[1-9]\d{15,}$/;

interface Survey {
  /** The text with spaces for its comments and trailing commas, so that every offset stays. */
  readonly plain: string;
  readonly roundedIntegers: [start: number, end: number][];
  readonly repeatedKey: {key: string; offset: number} | undefined;
}

function stringEnd(text: string, start: number): number {
  let at = start + 1;
  while (at < text.length && text[at] !== '"' && text[at] !== '\n') at += text[at] === '\\' ? 2 : 1;
  return at + 1;
}

function replaceSpans(text: string, spans: [number, number][], replace: (part: string) => string): string {
  let done = 0;
  const parts = spans.map(([start, end]) => text.slice(done, start) + replace(text.slice(start, (done = end))));
  return parts.join('') + text.slice(done);
}

function survey(text: string): Survey {
  const blanks: [number, number][] = [];
  const roundedIntegers: [number, number][] = [];
  const keysByDepth: (Set<string> | undefined)[] = [];
  let repeatedKey: Survey['repeatedKey'];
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
      if (keys.has(last)) repeatedKey ??= {key: last.slice(1, -1), offset: lastAt};
      keys.add(last);
    } else if (LONG_INTEGER.test(token) && !(Number.isFinite(+token) && isExactInteger(token, +token))) {
      roundedIntegers.push([start, TOKEN.lastIndex]);
    }
    [beforeLast, last, lastAt] = [last, token, start];
  }
  blanks.sort(([one], [other]) => one - other);
  return {plain: replaceSpans(text, blanks, (part) => ' '.repeat(part.length)), roundedIntegers, repeatedKey};
}

function complaintAbout(text: string): string | undefined {
  try {
    JSON.parse(text);
    return undefined;
  } catch (error) {
    return messageOf(error);
  }
}

/** Node gives no position for an unexpected token, so it is the end of the shortest beginning that has one. */
function faultOffset(text: string, complaint: string): number {
  const isUnexpected = (message: string | undefined): boolean => !!message?.endsWith('is not valid JSON');
  if (!isUnexpected(complaint)) return Number(/at position (\d+)/.exec(complaint)?.[1] ?? text.length);
  let [sound, faulty] = [0, text.length];
  while (faulty - sound > 1) {
    const middle = (sound + faulty) >> 1;
    if (isUnexpected(complaintAbout(text.slice(0, middle)))) faulty = middle;
    else sound = middle;
  }
  return sound;
}

function syntaxProblem(word: Word, plain: string, complaint: string): Problem {
  const end = plain.trimEnd().length;
  const offset = Math.min(faultOffset(plain, complaint), end);
  const problem = (fault: JsonFault, found?: Spot): Problem => ({
    kind: 'bad json',
    at: spotIn(word, offset, offset + 1),
    fault,
    found,
  });
  if (offset === end) return problem('early end');
  if (plain[offset - 1] === '\\') return problem('escape');
  if (plain[offset] < ' ') return problem('control');
  if (plain.startsWith('/*', offset)) return problem('open comment');
  const [found, name = found] = /^"?(\w+)|^[^]/u.exec(plain.slice(offset, offset + 60))!;
  const foundEnd = offset + found.length;
  return problem(
    /^['‘“a-z]/i.test(found) ? 'not quoted' : 'unexpected',
    spotIn(word, foundEnd - name.length, foundEnd),
  );
}

/**
 * A file of nothing but space and comments has no data.
 * @param shared Most of the file is other programs', so what it repeats is not this one's to refuse.
 */
export function parseJson(text: string, source: Source, shared: boolean): ConfigData | Stopped {
  const word = wholeText(text, source);
  const {plain, roundedIntegers, repeatedKey} = survey(text);
  if (plain.trim() === '') return {source, data: undefined};
  let data: unknown;
  try {
    data = JSON.parse(plain);
  } catch (error) {
    return {problem: syntaxProblem(word, plain, messageOf(error))};
  }
  if (repeatedKey && !shared) {
    const {key, offset} = repeatedKey;
    const found = spotIn(word, offset + 1, offset + 1 + key.length);
    return {problem: {kind: 'repeated key', at: spotIn(word, offset, offset + 1), found}};
  }
  // As text they keep their digits, and are then cast as on a command line.
  if (roundedIntegers.length) data = JSON.parse(replaceSpans(plain, roundedIntegers, (digits) => `"${digits}"`));
  return {source, data};
}
