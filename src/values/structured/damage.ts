// Text that sets out as JSON and is damaged would pass for unquoted text: `{"a":1 "b":2}` would have one key.
import {refuse, withSpan, type Damage, type Refusal} from '../../model/refusal';
import {isQuote} from '../../text/characters';
import type {Items} from './items';

const LITERAL = /(?:-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null)(?=[\s,\]}"]|$)/y;
// The rest of a string that has lost its opening quote, or a semicolon in the place of a comma.
const BEFORE_STRAY_QUOTE = /[^"',:[\]{}]+(?:"(?=\s*[,:\]}])|;\s*")/y;
const TYPOGRAPHIC_QUOTES = '“”„‘';

const damaged = (damage: Damage, at: number): Refusal => withSpan(refuse({kind: 'damaged json', damage}), at, at + 1);

/** Follows JSON's tokens, and stops with no complaint at the first unquoted word, as that is no damage here. */
export class JsonCheck {
  /** What a check has passed, the checks of its items need not pass again. */
  private checkedUntil = 0;

  constructor(private readonly items: Items) {}

  hasPassed(at: number): boolean {
    return at < this.checkedUntil;
  }

  /**
   * For an item that starts with `[` or `{`, or with a quote where the brackets are left off.
   * @param untyped Whether `[1 2]` is damaged too. Otherwise only a quote shows that JSON was meant.
   */
  refuse(start: number, end: number, untyped = false): Refusal | undefined {
    const {items} = this;
    const {text} = items;
    const opens = text[start] === '[' || text[start] === '{';
    const partner = opens ? items.partner(start) : 0;
    // As in `["']+`, a pair of brackets that is only a part of the item may hold anything.
    const blameless = (at: number): boolean => partner > 0 && at <= partner && partner < end - 1;
    const closers: string[] = [];
    let [quoted, listed, afterValue, afterColon] = [false, false, false, false];
    let noComma: number | undefined;
    let at = start;
    for (; at < end; at = items.skipSpace(at + 1, end)) {
      const char = text[at];
      let damage: Damage | undefined;
      if (char === ',' || char === ':') {
        if (char === ':' && afterColon && closers.at(-1) === '}') damage = 'bracket';
        listed ||= afterValue;
        afterColon = char === ':';
        afterValue = false;
      } else if (char === ']' || char === '}') {
        if (closers.pop() !== char) damage = 'bracket';
        afterValue = afterColon = true;
      } else if (TYPOGRAPHIC_QUOTES.includes(char) || text.startsWith('\\"', at)) {
        quoted = true;
        damage = char === '\\' ? 'escaped quotes' : 'typographic quotes';
      } else {
        const last = this.tokenEnd(at, end);
        quoted ||= char === '"' || (char === "'" && last !== undefined);
        if (last === undefined && char !== '"') {
          BEFORE_STRAY_QUOTE.lastIndex = at;
          const stray = quoted && closers.length && !blameless(at) && BEFORE_STRAY_QUOTE.exec(text)?.[0];
          if (!stray) break;
          return stray.includes(';')
            ? damaged('comma', at + stray.lastIndexOf(';'))
            : damaged('quote', at + stray.length - 1);
        }
        if (afterValue) noComma ??= at;
        if (afterValue && quoted) damage = 'comma';
        else if (last === undefined) damage = 'quote';
        afterValue = char !== '[' && char !== '{';
        if (!afterValue) closers.push(char === '[' ? ']' : '}');
        afterColon &&= afterValue;
        at = last ?? at;
      }
      if (!damage) continue;
      if (!quoted || blameless(at)) break;
      return damage === 'comma' ? damaged(damage, noComma!) : damaged(damage, at);
    }
    const allJson = at >= end;
    if (opens && !partner && (quoted || (allJson && listed))) return damaged('bracket', start);
    if (noComma !== undefined && allJson && (quoted || (untyped && partner === end - 1)))
      return damaged('comma', noComma);
    this.checkedUntil = at;
    return undefined;
  }

  /** The index of the last character of the bracket, literal or quoted text that starts here. */
  private tokenEnd(at: number, end: number): number | undefined {
    const {text} = this.items;
    if (text[at] === '[' || text[at] === '{') return at;
    if (isQuote(text[at])) return this.items.partner(at) || this.quoteBeforeValue(at, end);
    LITERAL.lastIndex = at;
    return LITERAL.test(text) ? LITERAL.lastIndex - 1 : undefined;
  }

  /** A quote has no partner if no comma follows it, or none stands before it. */
  private quoteBeforeValue(start: number, end: number): number | undefined {
    const {text} = this.items;
    let at = start + 1;
    while (at < end && text[at] !== text[start]) at += text[at] === '\\' ? 2 : 1;
    const next = this.items.skipSpace(at + 1, end);
    return next < end && /["'[\]{},:\d-]/.test(text[next]) ? at : undefined;
  }
}
