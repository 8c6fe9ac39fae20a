// A command line as the shell holds it while Tab is pressed: still quoted, and perhaps with a quote open.
import type {Shell} from '../../definition/program';

export interface ShellLine {
  /** Without their quotes. The last is the one under the cursor, and may be empty. */
  readonly words: string[];
  readonly openQuote: string | undefined;
}

function escapable(quote: string | undefined, shell: Shell): RegExp | undefined {
  if (quote === "'") return shell === 'fish' ? /['\\]/ : undefined;
  return quote ? /["\\$`]/ : /[^]/;
}

export function readShellLine(text: string, shell: Shell): ShellLine {
  const words = [''];
  let started = false;
  let openQuote: string | undefined;
  for (let at = 0; at < text.length; at++) {
    const char = text[at];
    if (char === '\\' && text[at + 1] === '\n' && openQuote !== "'") {
      at++;
    } else if (!openQuote && /\s/.test(char)) {
      if (started) words.push('');
      started = false;
    } else {
      started = true;
      if (char === '\\' && escapable(openQuote, shell)?.test(text[at + 1] ?? '\\'))
        words[words.length - 1] += text[++at] ?? '';
      else if (openQuote ? char === openQuote : char === '"' || char === "'") openQuote = openQuote ? undefined : char;
      else words[words.length - 1] += char;
    }
  }
  return {words, openQuote};
}

/** bash inserts a candidate as it is, so it must be quoted to suit the place where it lands. */
export function quoteForBash(text: string, openQuote: string | undefined): string {
  if (openQuote === "'") return text.replaceAll("'", "'\\''");
  if (openQuote) return text.replace(/["\\$`]/g, '\\$&').replaceAll('!', '"\\!"');
  return text.replace(/[^\w\-+=:,./@%\x80-\uffff]/g, '\\$&');
}
