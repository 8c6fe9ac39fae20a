// Where text stops being JSON. Each runtime words that in its own way, and some give no place, so this finds it anew.

const SPACE = /[ \t\n\r]*/y;
const SCALAR = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y;
const PLAIN_TEXT = /[^"\\\0-\x1f]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

/** The offset of the first character that cannot stand where it does. It is the length if the text only ends too soon. */
export function firstFault(text: string): number {
  let at = 0;
  const take = (pattern: RegExp): boolean => {
    pattern.lastIndex = at;
    return pattern.test(text) && (at = pattern.lastIndex) >= 0;
  };
  const takeMark = (mark: string): boolean => take(SPACE) && text[at] === mark && ++at > 0;
  const takeString = (): boolean => {
    if (!takeMark('"')) return false;
    while (take(PLAIN_TEXT) && take(ESCAPE));
    // Of a bad escape, what follows the backslash is at fault.
    return /["\\]/.test(text.charAt(at)) && text[at++] === '"';
  };

  const closers: string[] = [];
  do {
    if (closers.at(-1) === '}' && !(takeString() && takeMark(':'))) return at;
    const closer = takeMark('{') ? '}' : takeMark('[') ? ']' : undefined;
    if (closer && !takeMark(closer)) {
      closers.push(closer);
      continue;
    }
    if (!closer && !(text[at] === '"' ? takeString() : take(SCALAR))) return at;
    while (closers.length && takeMark(closers.at(-1)!)) closers.pop();
    if (closers.length && !takeMark(',')) return at;
  } while (closers.length);
  take(SPACE);
  return at;
}
