// Backslashes in quoted text: JSON's escapes, or the separators of a Windows path.

const ESCAPE = /\\(?:u([\da-fA-F]{4})|(["'\\/bfnrt]))/g;
const CONTROL_CHARACTERS: Record<string, string> = {b: '\b', f: '\f', n: '\n', r: '\r', t: '\t'};

/** `C:\`, `.\`, `..\` or `\\server\`, unless that last backslash starts `\\`, `\/`, `\"` or `\u0041`. */
const PATH_START = /^(?:[a-z]:|\.\.?|\\\\[\w.$?-]+)(?=\\(?![\\/"]|u[\da-f]{4}))/i;

const SIGNS_OF_NO_PATH = [
  // What Windows allows in no name. A pattern has `*`, and a command may end in a full stop that stands alone.
  /[?<>|"]|[^\s\\/.]\.+$/,
  // An escape with no more of a name after it, as in `.\n`, `A:\n yes` and the list `A:\n* one`.
  /\\[bfnrt](?:(?![^\s\\])|\* )/,
  /\\(?:'|u[\da-fA-F]{4})/,
];

/** Whether the text between two quotes is a Windows path with single backslashes, which are then no escapes. */
export function isWindowsPath(text: string): boolean {
  const start = PATH_START.exec(text);
  if (!start) return false;
  const rest = text.slice(start[0].length);
  // `C:\temp\a?.js` has a sign of no path, but it is no JSON either.
  const hasStrayBackslash = rest.replace(ESCAPE, '').includes('\\');
  return hasStrayBackslash || !SIGNS_OF_NO_PATH.some((sign) => sign.test(rest));
}

/** The text between two quotes, with JSON's escapes and `\'` resolved. Any other backslash stays, and in a Windows path all do. */
export function unescape(text: string): string {
  if (!text.includes('\\') || isWindowsPath(text)) return text;
  return text.replace(ESCAPE, (_, hex: string | undefined, letter: string) =>
    hex ? String.fromCharCode(parseInt(hex, 16)) : (CONTROL_CHARACTERS[letter] ?? letter),
  );
}

/** Text in quotes, which `unescape` reads as that text. */
export function quote(text: string): string {
  const json = JSON.stringify(text);
  if (!isWindowsPath(json.slice(1, -1))) return json;
  // "C:", a line break and "ew" would read as a path, unless the first character is written as an escape.
  return `"\\u${text.charCodeAt(0).toString(16).padStart(4, '0')}${JSON.stringify(text.slice(1)).slice(1)}`;
}
