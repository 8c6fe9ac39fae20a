// Hints that can be pasted into a shell.
import type {LooseValue} from '../model/problems/words';
import {printable} from '../text/printable';

/** What PowerShell or cmd acts on even between double quotes: an escape, a typographic quote or a variable. */
const ACTIVE_IN_QUOTES = /[`“”„]|\\"|\$[^\s",|)]|%[a-z_]\w*%/i;

const isWindows = (): boolean => globalThis.process?.platform === 'win32';

const doubleQuoted = (text: string): string => `"${text.replaceAll('"', '""')}"`;

/**
 * Which shell reads the hint is unknown, so this looks for a spelling that PowerShell and cmd read alike. Git Bash reads
 * most of those alike too.
 * @param lead The start of the same word, which needs no quotes.
 */
function forWindows(lead: string, text: string): string {
  // After one dash, PowerShell splits a word at a dot or a colon. npm's .ps1 file drops a bare `--`.
  const special = /^-(?!-)/.test(lead + text) ? /[^\w+=/\\-]+/g : /(?:[^\w+=:./\\\xa1-\uffff-]|[\s–-„])+/g;
  if (text.search(special) < 0 && !/^(--)?$|\\/.test(lead + text)) return text;
  // In `a"$"b` and `My" "Dir\`, the quotes are away from the trouble. PowerShell ends a word that starts with a quote.
  const inPieces = text.replace(special, doubleQuoted);
  const spellings = (lead + inPieces).startsWith('"') ? [doubleQuoted(text)] : [doubleQuoted(text), inPieces];
  // Where no spelling suits both, PowerShell gets its own.
  return spellings.find((each) => !ACTIVE_IN_QUOTES.test(each)) ?? `'${text.replace(/['‘-‛]/g, '$&$&')}'`;
}

function pasted(lead: string, text: string): string {
  const shown = printable(text, 200);
  if (isWindows()) return lead + forWindows(lead, shown);
  return lead + (/^[\w@%+=:,./\xa1-\uffff-]+$/.test(shown) ? shown : `'${shown.replaceAll("'", "'\\''")}'`);
}

/** One whole word. To put it after `label=`, use `optionWithValue`, as PowerShell reads that place by other rules. */
export function forShell(text: string): string {
  return pasted('', text);
}

/** @param label With its dashes: `-o` or `--out`. */
export function optionWithValue(label: string, text: string): string {
  // `--out=` is refused as a value that was forgotten.
  return text ? pasted(`${label}=`, text) : `${label} ${forShell(text)}`;
}

export function endOfOptions(): string {
  return forShell('--');
}

export function attachedForm({label, word}: LooseValue): string {
  return optionWithValue(label, word.text);
}

export function looseHint(loose: LooseValue): string {
  return `if ${printable(loose.word.text, 60)} is the value of ${loose.label}, write ${attachedForm(loose)}`;
}
