// An option that has been named takes its value from the words.
import type {CommandSpec, OptionSpec} from '../model/spec';
import {copy} from '../support/plain';
import {itemTypeOf} from '../values/shape';
import {Findings, Layer, readWord} from './layer';
import {characterAt, lex, type DashedWord, type Word, type WordReader} from '../words/lexer';
import type {Origin} from './origin';
import * as errors from './word-errors';

/** One of the options that `run` adds, as it was given. */
export interface Request {
  readonly option: OptionSpec;
  readonly value: string | undefined;
  readonly next: string | undefined;
}

const NEGATIVE_NUMBER = /^-\.?\d/;
const TYPOGRAPHIC_DASHES = /^-?[\u2010-\u2015\u2212\ufe58\ufe63\uff0d][-\u2010-\u2015\u2212\ufe58\ufe63\uff0d]?([^=]+)/;

export const awaitsValue = ({takes}: OptionSpec): boolean => takes === 'value' || takes === 'words';

/** Text of several lines, such as a list in a commit message, is no name. */
export const isProse = ({name}: DashedWord): boolean => name.includes('\n');

export function originOf(word: Word, label: string, valueWord?: Word, valueStart = 0): Origin {
  return {source: (valueWord ?? word).line.source, label, word, valueWord, valueStart};
}

export class ValueTaker {
  readonly findings = new Findings();
  readonly layer = new Layer(this.findings);
  readonly requests: Request[] = [];
  optionsEnded = false;
  /** The option that a further word would be a value of. */
  pending: OptionSpec | undefined;
  /** Held back until the end, since only the total has to pass `enum` and `validate`. */
  private counts: Map<OptionSpec, [number, Origin]> | undefined;

  constructor(
    public command: CommandSpec,
    protected readonly words: WordReader,
  ) {}

  protected settleCounts(): void {
    this.counts?.forEach(([total, origin], option) => this.layer.set(option, total, origin));
  }

  /** @param attached The value within the word itself. */
  protected take(
    option: OptionSpec,
    word: Word,
    label: string,
    token: DashedWord,
    attached: string | undefined,
    negated: boolean,
  ): true {
    const {layer} = this;
    if (option.action) {
      const value = attached ?? (awaitsValue(option) && this.valueFollows() ? this.words.next()!.text : undefined);
      if (value === undefined && awaitsValue(option) && this.words.peek() === undefined) this.pending = option;
      this.requests.push({option, value, next: this.words.peek()});
      return true;
    }
    if (attached !== undefined) {
      this.counts?.delete(option);
      this.takeAttached(
        option,
        originOf(word, label, word, word.text.length - attached.length),
        attached,
        token,
        negated,
      );
    } else if (option.takes === 'flag' || negated) {
      layer.set(option, !negated, originOf(word, label));
    } else if (option.takes === 'count') {
      const before = this.counts?.get(option)?.[0] ?? (layer.entries.get(option)?.value as number | undefined) ?? 0;
      (this.counts ??= new Map()).set(option, [before + 1, originOf(word, label)]);
    } else if (option.takes === 'implicit') {
      layer.set(option, copy(option.implicit), originOf(word, label));
    } else if (this.valueFollows()) {
      this.takeNext(option, word, label);
    } else {
      this.findings.report(errors.missingValue(option, word, label, this.words.peek()), option);
      if (this.words.peek() === undefined) this.pending = option;
    }
    if (option.takes === 'words') {
      while (this.valueFollows() && !this.typographicName(this.words.peek()!) && !this.findings.isFull)
        this.takeNext(option, word, label);
      if (this.words.peek() === undefined) this.pending = option;
    }
    return this.given(option);
  }

  private takeNext(option: OptionSpec, word: Word, label: string): void {
    const next = this.words.next()!;
    this.layer.setText(option, next.text, originOf(word, label, next));
  }

  private takeAttached(option: OptionSpec, origin: Origin, text: string, token: DashedWord, negated: boolean): void {
    let value = readWord(negated ? {...option, takes: 'flag'} : option, text);
    if (text === '') {
      if (itemTypeOf(option.type)) value = [];
      if (value !== '' && !Array.isArray(value)) {
        return this.findings.report(errors.emptyValue(option, origin.word!, origin.label, token.name), option);
      }
    }
    this.layer.setText(option, text, origin, negated && typeof value === 'boolean' ? !value : value);
  }

  protected given(option: OptionSpec): true {
    if (option.settings.restPositional) this.optionsEnded = true;
    return true;
  }

  protected valueFollows(): boolean {
    const text = this.words.peek();
    if (text === undefined || text === '--') return false;
    const token = lex(text);
    if (!token || isProse(token) || NEGATIVE_NUMBER.test(text)) return true;
    return (
      !/^[a-z]/i.test(token.name) &&
      !this.command.byName.has(token.dashes === 2 ? token.name : characterAt(token.name, 0))
    );
  }

  /** The declared name in a word that starts with a typographic dash. */
  protected typographicName(text: string): string | undefined {
    const name = text.charCodeAt(text[0] === '-' ? 1 : 0) >= 0x2010 ? TYPOGRAPHIC_DASHES.exec(text)?.[1] : undefined;
    return name && this.meantBy(name) && name;
  }

  protected meantBy(name: string): OptionSpec | undefined {
    return this.command.byName.get(name) ?? this.command.byName.get(name.replace(/^no-/, ''));
  }
}
