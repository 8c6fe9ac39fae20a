import {isSpace} from '../text/characters';

/** `C:\`, `.\`, `..\` or `\\server\`. */
const WINDOWS_PATH = /^(?:[a-z]:|\.\.?|\\\\[\w.$?-]+)\\/i;

/** Whether the first `\"` after the opening quote is the end of a directory, as in `"C:\My In\" --out "b"`. */
function endsPath(text: string, start: number, at: number): boolean {
  if (!isSpace(text, at + 1) || isSpace(text, at - 2)) return false;
  if (WINDOWS_PATH.test(text.slice(start + 1, at))) return true;
  // Any other path shows itself by the next quote, which opens a word.
  const next = text.indexOf('"', at + 1);
  return (isSpace(text, next - 1) || text[next - 1] === '=') && next + 1 < text.length && !isSpace(text, next + 1);
}

/** The index of the closing quote, or -1. A `\"` closes the text if no later quote could, as in `"dir\"`. */
export function closingQuote(text: string, start: number, lastQuote: number): number {
  if (text[start] === "'") return text.indexOf("'", start + 1);
  const isEscaped = (at: number): boolean => at >= 0 && at < lastQuote && text[at - 1] === '\\';
  let at = text.indexOf('"', start + 1);
  if (isEscaped(at) && endsPath(text, start, at)) return at;
  while (isEscaped(at)) at = text.indexOf('"', at + 1);
  return at;
}
