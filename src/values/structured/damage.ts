// Text that starts as JSON and is damaged would pass for unquoted text: `{"a":1 "b":2}` would have one key.
import {isRefusal, refuse, withSpan, type Damage, type Refusal} from '../../model/refusal';
import {isQuote} from '../../text/characters';
import type {Items} from './items';

const JSON_LITERAL = /(?:-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null)(?=[\s,\]}"]|$)/y;
// The rest of a string that has lost its opening quote, or a semicolon in the place of a comma.
const BEFORE_STRAY_QUOTE = /[^"',:[\]{}]+(?:"(?=\s*[,:\]}])|;\s*")/y;
const TYPOGRAPHIC_QUOTES = '“”„‘';

export const isJsonOpener = (char: string): boolean => char === '[' || char === '{';

const damaged = (damage: Damage, at: number): Refusal => withSpan(refuse({kind: 'damaged json', damage}), at, at + 1);

/** What reading one token comes to: go on, stop with no complaint, or refuse the text. */
type Step = 'go on' | 'stop' | Refusal;

/** One walk over the tokens of an item. It stops at the first unquoted word, since that is allowed here and is no JSON. */
class JsonWalk {
  /** The token that is being read, and in the end where the walk stopped. */
  at: number;
  /** Where the bracket that opens the item closes; 0 if there is none, or it never does. */
  private readonly closedAt: number;
  private readonly awaitedClosers: string[] = [];
  /** A quote is the sign that JSON was meant. */
  private sawQuote = false;
  /** A comma or a colon after a value is a weaker sign, which counts only if all the rest is JSON too. */
  private sawSeparator = false;
  /** A value has just ended, so a separator or a closing bracket must come next. */
  private isAfterValue = false;
  /** This field of the object is past its key, so a further colon shows that a `{` is missing. */
  private isPastKey = false;
  private firstMissingComma: number | undefined;

  constructor(
    private readonly items: Items,
    private readonly start: number,
    private readonly end: number,
  ) {
    this.at = start;
    this.closedAt = isJsonOpener(items.text[start]) ? items.partner(start) : 0;
  }

  findDamage(isUntyped: boolean): Refusal | undefined {
    const {items, start, end} = this;
    for (; this.at < end; this.at = items.skipSpace(this.at + 1, end)) {
      const step = this.readToken();
      if (isRefusal(step)) return step;
      if (step === 'stop') break;
    }
    const isAllJson = this.at >= end;
    const isUnclosed = isJsonOpener(items.text[start]) && !this.closedAt;
    if (isUnclosed && (this.sawQuote || (isAllJson && this.sawSeparator))) return damaged('bracket', start);
    if (!isAllJson || this.firstMissingComma === undefined) return undefined;
    const isWholeUntyped = isUntyped && this.closedAt === end - 1;
    return this.sawQuote || isWholeUntyped ? damaged('comma', this.firstMissingComma) : undefined;
  }

  /** Whether a fault here is damage. Brackets that are only the start of the item, as in `["']+`, may hold anything. */
  private mustBeJson(): boolean {
    const isInLeadingBrackets = this.closedAt > 0 && this.at <= this.closedAt && this.closedAt < this.end - 1;
    return this.sawQuote && !isInLeadingBrackets;
  }

  private fault(damage: Damage, at = this.at): Step {
    return this.mustBeJson() ? damaged(damage, at) : 'stop';
  }

  private readToken(): Step {
    const {text} = this.items;
    const char = text[this.at];
    if (char === ',' || char === ':') return this.readSeparator(char);
    if (char === ']' || char === '}') return this.readCloser(char);
    if (!TYPOGRAPHIC_QUOTES.includes(char) && !text.startsWith('\\"', this.at)) return this.readValue(char);
    this.sawQuote = true;
    return this.fault(char === '\\' ? 'escaped quotes' : 'typographic quotes');
  }

  private readSeparator(char: string): Step {
    const isSecondColon = char === ':' && this.isPastKey && this.awaitedClosers.at(-1) === '}';
    this.sawSeparator ||= this.isAfterValue;
    this.isPastKey = char === ':';
    this.isAfterValue = false;
    return isSecondColon ? this.fault('bracket') : 'go on';
  }

  private readCloser(char: string): Step {
    this.isAfterValue = this.isPastKey = true;
    return this.awaitedClosers.pop() === char ? 'go on' : this.fault('bracket');
  }

  /** An opening bracket, a literal, quoted text or an unquoted word. */
  private readValue(char: string): Step {
    const last = this.tokenEnd();
    if (last === undefined && char !== '"') return this.readUnquotedWord();
    this.sawQuote ||= isQuote(char);
    const lacksComma = this.isAfterValue;
    if (lacksComma) this.firstMissingComma ??= this.at;
    this.at = last ?? this.at;
    this.isAfterValue = !isJsonOpener(char);
    if (isJsonOpener(char)) {
      this.awaitedClosers.push(char === '[' ? ']' : '}');
      this.isPastKey = false;
    }
    if (lacksComma && this.sawQuote) return this.fault('comma', this.firstMissingComma);
    return last === undefined ? this.fault('quote') : 'go on';
  }

  private readUnquotedWord(): Step {
    if (!this.mustBeJson() || !this.awaitedClosers.length) return 'stop';
    BEFORE_STRAY_QUOTE.lastIndex = this.at;
    const stray = BEFORE_STRAY_QUOTE.exec(this.items.text)?.[0];
    if (!stray) return 'stop';
    return stray.includes(';')
      ? damaged('comma', this.at + stray.lastIndexOf(';'))
      : damaged('quote', this.at + stray.length - 1);
  }

  /** The index of the last character of the bracket, literal or quoted text that starts here. */
  private tokenEnd(): number | undefined {
    const {at, items} = this;
    if (isJsonOpener(items.text[at])) return at;
    if (isQuote(items.text[at])) return items.partner(at) || this.unpairedQuoteEnd();
    JSON_LITERAL.lastIndex = at;
    return JSON_LITERAL.test(items.text) ? JSON_LITERAL.lastIndex - 1 : undefined;
  }

  /** Beside a missing comma, quotes are not paired. The next one closes the text if more JSON follows it. */
  private unpairedQuoteEnd(): number | undefined {
    const {text} = this.items;
    let at = this.at + 1;
    while (at < this.end && text[at] !== text[this.at]) at += text[at] === '\\' ? 2 : 1;
    const next = this.items.skipSpace(at + 1, this.end);
    return next < this.end && /["'[\]{},:\d-]/.test(text[next]) ? at : undefined;
  }
}

export class JsonCheck {
  /** The check of an item covers the items inside it, so no text is walked twice. */
  private checkedUntil = 0;

  constructor(private readonly items: Items) {}

  hasPassed(at: number): boolean {
    return at < this.checkedUntil;
  }

  /**
   * For an item that starts with `[` or `{`, or with a quote where the brackets are left off.
   * @param isUntyped Whether `[1 2]` is damaged too. Otherwise only a quote shows that JSON was meant.
   */
  refuseDamaged(start: number, end: number, isUntyped = false): Refusal | undefined {
    const walk = new JsonWalk(this.items, start, end);
    const refusal = walk.findDamage(isUntyped);
    if (!refusal) this.checkedUntil = walk.at;
    return refusal;
  }
}
