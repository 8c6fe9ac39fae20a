// A command line as the shell holds it while Tab is pressed: still quoted, and perhaps with a quote open.
import type {Shell} from '../../model/completion';

export interface ShellLine {
  /** Without their quotes. The last is the one under the cursor, and may be empty. */
  readonly words: string[];
  readonly openQuote: string | undefined;
  /** The last word is the file of a `<` or `>`. Earlier ones are left out of `words`. */
  readonly redirects: boolean;
}

function escapable(quote: string | undefined, shell: Shell): RegExp | undefined {
  if (quote === "'") return shell === 'fish' ? /['\\]/ : undefined;
  return quote ? /["\\$`]/ : /[^]/;
}

export function readShellLine(text: string, shell: Shell): ShellLine {
  const words = [''];
  let started = false;
  let redirects = false;
  let openQuote: string | undefined;
  for (let at = 0; at < text.length; at++) {
    const char = text[at];
    if (char === '\\' && text[at + 1] === '\n' && openQuote !== "'") {
      at++;
    } else if (!openQuote && /\s/.test(char)) {
      if (started && redirects) words.pop();
      if (started) words.push('');
      redirects &&= !started;
      started = false;
    } else if (!openQuote && (char === '<' || char === '>')) {
      if (started && !redirects && !/^(?:\d+|&)$/.test(words.at(-1)!)) words.push('');
      words[words.length - 1] = '';
      [started, redirects] = [false, true];
    } else {
      started = true;
      if (char === '\\' && escapable(openQuote, shell)?.test(text[at + 1] ?? '\\'))
        words[words.length - 1] += text[++at] ?? '';
      else if (openQuote ? char === openQuote : char === '"' || char === "'") openQuote = openQuote ? undefined : char;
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
