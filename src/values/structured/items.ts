import {findWithin} from '../../model/shape';
import type {Type} from '../../model/type';
import {isQuote, isSpace, skipSpace} from '../../text/characters';
import type {Form} from '../form';
import {unescape} from './escapes';
import {takesLiteral} from './literals';
import {findPartners, isOpener} from './partners';

const VERSION_AND_COLON = /=?\d[\w.*-]*:\s/y;

const allowsLiteralsByType = new WeakMap<Type, boolean>();

/** Whether `/…/` or `#…#` can stand anywhere in a value of the type. */
function allowsLiterals(type: Type): boolean {
  let answer = allowsLiteralsByType.get(type);
  if (answer === undefined) {
    answer = !!findWithin(type, ({kind}) => kind === '*' || kind === 'RegExp' || kind === 'Date');
    allowsLiteralsByType.set(type, answer);
  }
  return answer;
}

/** Finds where the items of a value's text start and end. It steps over a paired bracket or quote in one move. */
export class Items {
  private partners: ArrayLike<number> | undefined;

  constructor(
    readonly text: string,
    private readonly wholeType: Type,
  ) {}

  /** The index of the last character of the bracket, quote or literal that opens here; 0 if none does, or it never closes. */
  partner(at: number): number {
    return (this.partners ??= findPartners(this.text, allowsLiterals(this.wholeType)))[at];
  }

  /** Whether the bracket, quote or slash at `start` is closed by the item's last character. */
  private closesAtEnd(start: number, end: number): boolean {
    return end - start > 1 && this.partner(start) === end - 1;
  }

  isBracketed(start: number, end: number): boolean {
    return isOpener(this.text[start]) && this.closesAtEnd(start, end);
  }

  formOf(start: number, end: number): Form {
    const first = start < end ? this.text[start] : '';
    if (isQuote(first)) return this.closesAtEnd(start, end) ? 'quoted' : 'plain';
    if (first === '/') return this.closesAtEnd(start, end) ? 'regexp' : 'plain';
    // In `[id].js` the brackets are only a part of the text.
    const isPlain = !isOpener(first) || (this.partner(start) && !this.closesAtEnd(start, end));
    return isPlain ? 'plain' : 'unread structure';
  }

  textOf(start: number, end: number, form: Form): string {
    return form === 'quoted' ? unescape(this.text.slice(start + 1, end - 1)) : this.text.slice(start, end);
  }

  skipSpace(from: number, to: number): number {
    return skipSpace(this.text, from, to);
  }

  trimEnd(start: number, end: number): number {
    while (end > start && isSpace(this.text, end - 1)) end--;
    return end;
  }

  /** Whether this `=` is a part of the key, as in `>=1.0 <=2.0: old` and `node>=18: new`. */
  private isInComparison(keyStart: number, at: number): boolean {
    const {text} = this;
    if (at < keyStart + 2 && text.startsWith('==', keyStart)) return true;
    const sign = at === keyStart ? '' : text[at - 1];
    const signStartsWord = at - 1 === keyStart || isSpace(text, at - 2);
    if (/[<>!]/.test(sign) && signStartsWord) return true;
    VERSION_AND_COLON.lastIndex = at + 1;
    return /^[<>!~=]?$/.test(sign) && VERSION_AND_COLON.test(text);
  }

  /** The index of the next comma, or at a key also of `:` or `=`, outside brackets and quotes; `to` if there is none. */
  separator(from: number, to: number, atKey = false): number {
    for (let at = from; at < to; at++) {
      const char = this.text[at];
      if (char === ',' || (atKey && (char === ':' || (char === '=' && !this.isInComparison(from, at))))) return at;
      if ((isOpener(char) || isQuote(char)) && this.partner(at) < to) at = this.partner(at) || at;
    }
    return to;
  }

  /** The index of the comma after the item of this type that starts at `from`; `to` if it is the last. */
  itemEnd(type: Type, from: number, to: number, afterEquals = false): number {
    const last = this.text[from] === '/' || this.text[from] === '#' ? this.partner(from) : 0;
    if (last && last < to) {
      const next = this.skipSpace(last + 1, to);
      const endsItem = next === to || this.text[next] === ',';
      if (endsItem && takesLiteral(type, this.text.slice(from, last + 1), afterEquals)) return next;
    }
    return this.separator(from, to);
  }
}
