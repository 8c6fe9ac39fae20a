// Controls, and the marks that reorder or break a line, would let entered text rewrite the terminal.
const CONTROL = /[\x00-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;
const NAMED: Record<string, string> = {'\n': '\\n', '\r': '\\r', '\t': '\\t'};

export function escapeControls(text: string): string {
  return text.replace(CONTROL, (char) => NAMED[char] ?? `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** Entered text, made safe and short enough for a message. */
export function printable(text: string, limit = 1000): string {
  return escapeControls(text.length > limit ? `${text.slice(0, limit).replace(/[\ud800-\udbff]$/, '')}...` : text);
}

export function quoted(text: string): string {
  return `"${printable(text, 60)}"`;
}

export const escapedLines = (text: string): string[] => text.split(/\r?\n/).map(escapeControls);
