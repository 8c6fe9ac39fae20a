// The text of an env file becomes variables. `util.parseEnv` gives no lines, drops what follows any `#`, passes over an
// unclosed quote, and differs from one runtime to the next.
import type {Findings} from '../../layers/findings';
import type {Assignment, VariableSet} from '../../model/input';
import {isWindowsPath} from '../../values/structured/escapes';

const ASSIGNMENT = /^\s*(?:export\s+)?([^\s=#"'`]+)\s*=/;
/** A comment, or the name alone with which Docker passes a variable on. */
const SETS_NOTHING = /^\s*(?:#|$|(?:export\s+)?\w+\s*$)/;
/** A file of another format would get one for each line. */
const MOST_WARNINGS = 10;
const ESCAPES: Readonly<Record<string, string>> = {n: '\n', '"': '"', '\\': '\\', $: '\0'};
/** A quote with nothing but a comment after it. */
const CLOSES = /^.\s*(?:#|$)/;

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
function readValue(text: string, from: number): {inner: string; quote: string; end: number} | undefined {
  const start = from + text.slice(from, lineEnd(text, from)).search(/\S|$/);
  const quote = /["'`]/.exec(text.charAt(start))?.[0];
  const close = quote ? closingQuote(text, start) : from;
  if (close < 0) return undefined;
  const end = lineEnd(text, close);
  const rest = text.slice(close, end);
  // On a later line, the quote may have opened another variable's value, as that of `B="#fff"` does.
  const opensValue = !CLOSES.test(rest) || (text[close - 1] === '=' && /^(.)#.*\1/.test(rest));
  if (close > lineEnd(text, from) && opensValue) return undefined;
  if (quote && CLOSES.test(rest)) return {inner: text.slice(start + 1, close), quote, end};
  // In `"a","b"` the quotes are part of the value.
  const inner = text.slice(from, close + rest.search(/\s#|$/)).trim();
  return {inner: /^#.*\s/.test(inner) ? '' : inner, quote: '', end};
}

function assignmentOf(inner: string, quote: string, line: number): Assignment {
  const hasEscapes = quote === '"' && !isWindowsPath(inner);
  const template = inner.replace(hasEscapes ? /\\([n"\\$])/g : /\\(\$)/g, (_, char: string) => ESCAPES[char]);
  return {line, quote, template, text: template.replaceAll('\0', '\\$')};
}

/**
 * Most lines are other programs', so a fault in one is only recorded. It is an error where the variable is read.
 * @param file What messages call it.
 * @param isDamaged A U+FFFD in the text stands for bytes that are not UTF-8.
 */
export function parseEnvFile(text: string, file: string, findings: Findings, isDamaged: boolean): VariableSet {
  const written = new Map<string, Assignment>();
  for (let at = 0, line = 1; at < text.length; line++) {
    const row = text.slice(at, lineEnd(text, at));
    const [opening, name] = ASSIGNMENT.exec(row) ?? [];
    const read = opening ? readValue(text, at + opening.length) : undefined;
    if (read) {
      const fault = isDamaged && read.inner.includes('\ufffd') ? 'encoding' : undefined;
      written.set(name, {...assignmentOf(read.inner, read.quote, line), fault});
      line += text.slice(at, read.end).split('\n').length - 1;
    } else if (opening) {
      written.set(name, {...assignmentOf('', '', line), fault: 'open quote'});
    } else if (!SETS_NOTHING.test(row) && findings.warnings.length < MOST_WARNINGS) {
      findings.warn({kind: 'stray line', source: {kind: 'config', name: file}, line});
    }
    at = (read?.end ?? at + row.length) + 1;
  }
  const sound = [...written].filter(([, {fault}]) => !fault);
  return {file, written, env: Object.fromEntries(sound.map(([name, {text}]) => [name, text]))};
}
