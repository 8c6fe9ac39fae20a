// A command line as the shell holds it while Tab is pressed: still quoted, and perhaps with a quote open.
import type {Shell} from '../../model/completion';

export interface ShellLine {
  /** Without their quotes. The last is the one under the cursor, and may be empty. */
  readonly words: string[];
  readonly openQuote: string | undefined;
  /** The last word is the file of a `<` or `>`. Earlier ones are left out of `words`. */
  readonly redirects: boolean;
}

/** Whether a backslash, or PowerShell's backtick, before this character, within this quote, stands for the character alone. */
function isEscape(next: string, quote: string | undefined, shell: Shell): boolean {
  if (shell === 'powershell') return quote !== "'";
  if (quote === '"') return '"\\$`'.includes(next);
  if (quote) return shell === 'fish' && "'\\".includes(next);
  return shell !== 'nu';
}

export function readShellLine(text: string, shell: Shell): ShellLine {
  const quotes = shell === 'nu' ? '"\'`' : '"\'';
  const escape = shell === 'powershell' ? '`' : '\\';
  const words = [''];
  let isInWord = false;
  let redirects = false;
  let openQuote: string | undefined;
  for (let at = 0; at < text.length; at++) {
    const char = text[at];
    if (char === escape && text[at + 1] === '\n' && openQuote !== "'") {
      at++;
    } else if (!openQuote && /\s/.test(char)) {
      if (!isInWord) continue;
      if (redirects) words.pop();
      words.push('');
      isInWord = redirects = false;
    } else if (!openQuote && (char === '<' || char === '>')) {
      // In `2>` and `&>`, what stands before the sign is no word.
      if (isInWord && !redirects && !/^(?:\d+|&)$/.test(words.at(-1)!)) words.push('');
      words[words.length - 1] = '';
      [isInWord, redirects] = [false, true];
    } else {
      isInWord = true;
      const isDoubledQuote = shell === 'powershell' && char === openQuote && text[at + 1] === char;
      if (isDoubledQuote || (char === escape && isEscape(text[at + 1] ?? escape, openQuote, shell)))
        words[words.length - 1] += text[++at] ?? '';
      else if (char === openQuote) openQuote = undefined;
      else if (!openQuote && quotes.includes(char)) openQuote = char;
      else words[words.length - 1] += char;
    }
  }
  return {words, openQuote, redirects};
}

/** bash inserts a candidate as it is, so it must be quoted to suit the place where it lands. */
export function quoteForBash(text: string, openQuote: string | undefined): string {
  if (openQuote === "'") return text.replaceAll("'", "'\\''");
  if (openQuote) return text.replace(/["\\$`]/g, '\\$&').replaceAll('!', '"\\!"');
  return text.replace(/[^\w\-+=:,./@%\x80-\uffff]/g, '\\$&');
}
