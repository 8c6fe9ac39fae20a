// One linear pass that pairs the brackets, quotes and literal marks of a value's text.
import {LONGEST_DATE} from '../../support/limits';
import {isQuote, isSpace, skipSpace} from '../../text/characters';
import {isWindowsPath} from './escapes';

const OPENERS = '[{(';
const CLOSERS = ']})';
const BEFORE_ITEM = '[{(,:=';
const AFTER_ITEM = ']}),:=';
const REGEXP_FLAGS = 'dgimsuvy';

export const isOpener = (char: string): boolean => char === '[' || char === '{' || char === '(';

class Pairing {
  readonly partners: number[] | Int32Array;
  /** A failed search for a literal's end is not repeated over the same text, which keeps the pass linear. */
  private noLiteralBefore = 0;

  constructor(private readonly text: string) {
    // A typed array is compact, but slow to allocate.
    this.partners = text.length > 1000 ? new Int32Array(text.length) : new Array<number>(text.length).fill(0);
  }

  pair(from: number, to: number, literals: boolean): void {
    const {text, partners} = this;
    const open: number[] = [];
    // For each kind of bracket, so that a stray closer needs no search through `open`.
    const openCounts = [0, 0, 0];
    let startsItem = true;
    for (let at = from; at < to; at++) {
      if (isSpace(text, at)) continue;
      const char = text[at];
      if (isOpener(char)) {
        open.push(at);
        openCounts[OPENERS.indexOf(char)]++;
      } else if (CLOSERS.includes(char)) {
        const kind = CLOSERS.indexOf(char);
        // Openers of other kinds that lie between stay without a partner.
        while (openCounts[kind]) {
          const opener = open.pop()!;
          const openerKind = OPENERS.indexOf(text[opener]);
          openCounts[openerKind]--;
          if (openerKind !== kind) continue;
          partners[opener] = at;
          break;
        }
      } else if (startsItem && isQuote(char)) {
        at = (partners[at] = this.quoteEnd(at, to)) || at;
      } else if (startsItem && literals && char === '#') {
        partners[at] = this.dateEnd(at, to);
      } else if (startsItem && literals && char === '/' && (partners[at] = this.regExpEnd(at, to))) {
        // It may yet prove to be a path, so its brackets pair too, but only with each other.
        this.pair(at + 1, partners[at], false);
        at = partners[at];
      }
      startsItem = BEFORE_ITEM.includes(char);
    }
  }

  private endsItem(after: number, to: number): boolean {
    const next = skipSpace(this.text, after, to);
    return next === to || AFTER_ITEM.includes(this.text[next]);
  }

  private quoteEnd(start: number, to: number): number {
    const {text} = this;
    const quote = text[start];
    // In "dir\" the last quote only looks escaped. Such a quote closes the text if no unescaped one can.
    let escaped = 0;
    for (let at = start + 1; at < to; at++) {
      if (text[at] === quote) {
        const pathEndedEarlier = escaped === text.indexOf(quote, start + 1) && isWindowsPath(text.slice(start + 1, at));
        return this.endsItem(at + 1, to) && !pathEndedEarlier ? at : escaped;
      }
      if (text[at] !== '\\') continue;
      at++;
      if (!escaped && at < to && text[at] === quote && this.endsItem(at + 1, to)) escaped = at;
    }
    return escaped;
  }

  private dateEnd(start: number, to: number): number {
    for (let at = start + 1; at < to && at <= start + LONGEST_DATE; at++) {
      if (this.text[at] === '#') return at;
    }
    return 0;
  }

  /** The index of the last flag, or of the closing slash; 0 if this is no pattern that ends its item. */
  private regExpEnd(start: number, to: number): number {
    if (start < this.noLiteralBefore) return 0;
    const {text} = this;
    let inClass = false;
    let depth = 0;
    let at = start + 1;
    for (; at < to && (inClass || text[at] !== '/'); at++) {
      if (text[at] === '\\') at++;
      else if (inClass || text[at] === '[') inClass = text[at] !== ']';
      else if (isOpener(text[at])) depth++;
      else if (text[at] !== ']' && CLOSERS.includes(text[at]) && depth) depth--;
      // As in `[/usr], [lib/]`: this bracket ends the structure around a path.
      else if (CLOSERS.includes(text[at]) && this.endsItem(at + 1, to)) break;
    }
    this.noLiteralBefore = at;
    if (at >= to || text[at] !== '/') return 0;
    while (at + 1 < to && REGEXP_FLAGS.includes(text[at + 1])) at++;
    // As in `a: /usr, b: {c: lib/}`: a bracket opens between the slashes and closes after them, so they are two paths'.
    if (depth && '})'.includes(text[skipSpace(text, at + 1, to)])) return 0;
    return this.endsItem(at + 1, to) ? at : 0;
  }
}

/**
 * For each bracket, quote or literal that opens and also closes, the index of its last character; 0 everywhere else.
 * @param literals Whether `/…/` and `#…#` can stand in this text.
 */
export function findPartners(text: string, literals: boolean): ArrayLike<number> {
  const pairing = new Pairing(text);
  pairing.pair(0, text.length, literals);
  return pairing.partners;
}
