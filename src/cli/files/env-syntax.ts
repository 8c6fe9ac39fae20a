// The text of an env file becomes variables. `util.parseEnv` gives no lines, drops what follows any `#`, passes over an
// unclosed quote, and differs from one runtime to the next.
import type {Findings} from '../../layers/findings';
import type {VariableSet} from '../../model/input';
import type {Stopped} from '../../model/problems/problem';
import {isWindowsPath} from '../../values/structured/escapes';

const ASSIGNMENT = /^\s*(?:export\s+)?([^\s=#"'`]+)\s*=/;
/** A comment, or the name alone with which Docker passes a variable on. */
const SETS_NOTHING = /^\s*(?:#|$|(?:export\s+)?\w+\s*$)/;
/** A file of another format would get one for each line. */
const MOST_WARNINGS = 10;
const ESCAPES: Readonly<Record<string, string>> = {n: '\n', '"': '"', '\\': '\\'};

function lineEnd(text: string, from: number): number {
  const end = text.indexOf('\n', from);
  return end < 0 ? text.length : end;
}

function closingQuote(text: string, start: number): number {
  const first = text.indexOf(text[start], start + 1);
  if (first < 0 || text[start] !== '"' || isWindowsPath(text.slice(start + 1, first))) return first;
  let at = start + 1;
  while (at < text.length && text[at] !== '"') at += text[at] === '\\' ? 2 : 1;
  return at < text.length ? at : -1;
}

/** The value after the `=` and where its last line ends, or nothing if its quote is not closed. */
function readValue(text: string, from: number): {value: string; quote: string; end: number} | undefined {
  const start = from + text.slice(from, lineEnd(text, from)).search(/\S|$/);
  const quote = /["'`]/.exec(text.charAt(start))?.[0];
  const close = quote ? closingQuote(text, start) : from;
  if (close < 0) return undefined;
  const end = lineEnd(text, close);
  const rest = text.slice(close, end);
  // In `"a","b"` the quotes are part of the value. On a later line, that quote has opened another variable's value.
  if (!quote || !/^.\s*(?:#|$)/.test(rest)) {
    const value = text.slice(from, close + rest.search(/\s#|$/)).trim();
    return value.includes('\n') ? undefined : {value, quote: '', end};
  }
  const inner = text.slice(start + 1, close);
  const hasEscapes = quote === '"' && !isWindowsPath(inner);
  return {value: hasEscapes ? inner.replace(/\\([n"\\])/g, (_, char: string) => ESCAPES[char]) : inner, quote, end};
}

/** @param file What messages call it. */
export function parseEnvFile(text: string, file: string, findings: Findings): VariableSet | Stopped {
  const source = {kind: 'config', name: file} as const;
  const written = new Map<string, {value: string; line: number; quote: string}>();
  for (let at = 0, line = 1; at < text.length; line++) {
    const row = text.slice(at, lineEnd(text, at));
    const [opening, name] = ASSIGNMENT.exec(row) ?? [];
    if (!opening) {
      if (!SETS_NOTHING.test(row) && findings.warnings.length < MOST_WARNINGS)
        findings.warn({kind: 'stray line', source, line});
      at += row.length + 1;
      continue;
    }
    const read = readValue(text, at + opening.length);
    if (!read) return {problem: {kind: 'unclosed env quote', source, line}};
    written.set(name, {...read, line});
    line += text.slice(at, read.end).split('\n').length - 1;
    at = read.end + 1;
  }
  return {file, written, env: Object.fromEntries([...written].map(([name, {value}]) => [name, value]))};
}
