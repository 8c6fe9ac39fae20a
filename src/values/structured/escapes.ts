const ESCAPES: Record<string, string> = {b: '\b', f: '\f', n: '\n', r: '\r', t: '\t'};

// `C:\`, `.\`, `..\` or `\\server\`, unless what follows is an escape that no path would start with.
const WINDOWS_PATH = /(?:[a-z]:|\.\.?|\\\\[\w.$?-]+)\\(?![\\/"]|u[\da-f]{4})/iy;

export function startsWindowsPath(text: string, at: number): boolean {
  WINDOWS_PATH.lastIndex = at;
  return WINDOWS_PATH.test(text);
}

/** The text between two quotes, with JSON's escapes and `\'` resolved. Any other backslash stays, and in a Windows path all do. */
export function unescape(text: string): string {
  if (!text.includes('\\') || startsWindowsPath(text, 0)) return text;
  return text.replace(/\\(?:u([\da-fA-F]{4})|(["'\\/bfnrt]))/g, (_, hex: string | undefined, letter: string) =>
    hex ? String.fromCharCode(parseInt(hex, 16)) : (ESCAPES[letter] ?? letter),
  );
}

/** Text in quotes, which `unescape` reads as that text. */
export function quote(text: string): string {
  const json = JSON.stringify(text);
  // "C:" and a line break would look like a path, unless the first character is an escape.
  if (!startsWindowsPath(json, 1)) return json;
  return `"\\u${text.charCodeAt(0).toString(16).padStart(4, '0')}${JSON.stringify(text.slice(1)).slice(1)}`;
}
