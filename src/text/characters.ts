// Questions about one character of a text.

export function isSpace(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  return code <= 32 ? code === 32 || (code >= 9 && code <= 13) : code >= 0xa0 && /\s/.test(text[at]);
}

export function skipSpace(text: string, from: number, to: number): number {
  while (from < to && isSpace(text, from)) from++;
  return from;
}

export const isQuote = (char: string): boolean => char === '"' || char === "'";
