// Words become a command, a layer of option values, and positionals.
import type {CommandSpec, OptionSpec} from '../definition/spec';
import {ParseError} from '../errors/parse-error';
import {copy} from '../values/plain';
import {allows, itemTypeOf} from '../values/shape';
import {Findings, Layer, readWord} from './layer';
import {characterAt, lex, startsWithLetter, WordReader, type DashedWord, type Line, type Word} from './lexer';
import {labelOf, type Origin} from './origin';
import * as errors from './word-errors';

/** Gives the words that `@file` stands for. */
export type Expander = (word: Word) => Line | ParseError;

/** One of the options that `run` adds, as it was given. */
export interface Request {
  readonly option: OptionSpec;
  readonly value: string | undefined;
  readonly next: string | undefined;
}

const NUMBER_OPTION = /^-\d+(?:\.\d+)?$/;
const NEGATIVE_NUMBER = /^-\.?\d/;
const TYPOGRAPHIC_DASHES = /^-?[\u2010-\u2015\u2212\ufe58\ufe63\uff0d][-\u2010-\u2015\u2212\ufe58\ufe63\uff0d]?([^=]+)/;

export function isNegatable({takes, type, action}: OptionSpec): boolean {
  return !action && (takes === 'flag' || (takes === 'implicit' && allows(type, 'Boolean')));
}

export const awaitsValue = ({takes}: OptionSpec): boolean => takes === 'value' || takes === 'words';

/** Text of several lines, such as a list in a commit message, is no name. */
const isProse = ({name}: DashedWord): boolean => name.includes('\n');

function originOf(word: Word, label: string, valueWord?: Word, valueStart = 0): Origin {
  return {source: (valueWord ?? word).line.source, label, word, valueWord, valueStart};
}

export class Scanner {
  readonly findings = new Findings();
  readonly layer = new Layer(this.findings);
  /** The raw positional words. */
  readonly rest: string[] = [];
  readonly requests: Request[] = [];
  optionsEnded = false;
  /** The option that a further word would be a value of. */
  pending: OptionSpec | undefined;
  /** An error has left it unclear which command or positionals were meant, so none is called missing. */
  uncertain = false;

  private readonly words: WordReader;
  /** Held back until the end, since only the total has to pass `enum` and `validate`. */
  private counts: Map<OptionSpec, [number, Origin]> | undefined;
  private terminated = false;
  private commandLost = false;

  constructor(
    public command: CommandSpec,
    line: Line,
    private readonly expand?: Expander,
  ) {
    this.words = new WordReader(line);
  }

  scan(): this {
    for (let word = this.words.next(); word && !this.findings.isFull; word = this.words.next()) {
      const {text} = word;
      if (!this.terminated && text === '--') {
        this.terminated = this.optionsEnded = true;
      } else if (this.expand && !this.terminated && text[0] === '@' && text.length > 1) {
        if (!this.insertFile(word)) break;
      } else if (this.optionsEnded || !this.option(word)) {
        this.positional(word);
      }
    }
    this.counts?.forEach(([total, origin], option) => this.layer.set(option, total, origin));
    return this;
  }

  /** The positional that the next plain word would go to. */
  nextPositional(): OptionSpec | undefined {
    const {positionals} = this.command;
    const last = positionals?.at(-1);
    return positionals?.[this.rest.length] ?? (last?.takes === 'words' ? last : undefined);
  }

  get awaitsCommand(): boolean {
    return this.command.commands.length > 0 && !this.rest.length && !this.terminated && !this.commandLost;
  }

  private insertFile(word: Word): boolean {
    const line = this.expand!(word);
    if (!(line instanceof ParseError)) {
      this.words.insert(line);
      return true;
    }
    this.findings.report(line);
    this.uncertain = this.commandLost = true;
    return line.code !== 'LIMIT_EXCEEDED';
  }

  private positional(word: Word): void {
    if (this.commandLost) return;
    if (this.awaitsCommand) {
      const command = this.optionsEnded ? undefined : this.command.byCommand.get(word.text);
      if (command) return void (this.command = command);
      if (!this.optionsEnded && !this.command.positionals?.length) {
        this.uncertain = this.commandLost = true;
        return this.findings.report(errors.unknownCommand(this.command, word));
      }
    }
    if (this.command.positionals) {
      const positional = this.nextPositional();
      if (positional) this.layer.setText(positional, word.text, originOf(word, labelOf(positional), word));
      else if (this.rest.length === this.command.positionals.length)
        this.findings.report(errors.surplusPositional(this.command, word));
    }
    this.rest.push(word.text);
    if (!(this.command.config.positionalAnywhere ?? true)) this.optionsEnded = true;
  }

  /** Returns false if the word is no option. */
  private option(word: Word): boolean {
    const {byName} = this.command;
    const mistyped = this.typographicName(word.text);
    if (mistyped) return this.mistyped(word, errors.typographicDash(word, mistyped), this.meantBy(mistyped));
    const token = lex(word.text);
    if (!token || isProse(token)) return false;
    if (token.dashes === 2) return this.long(word, token);

    if (!startsWithLetter(token.name) && !byName.has(token.name)) {
      const isNumber = NUMBER_OPTION.test(word.text);
      const numberOption = isNumber ? byName.get('NUM') : undefined;
      if (numberOption) {
        this.layer.setText(numberOption, token.name, originOf(word, '-NUM', word, 1));
        return this.given(numberOption);
      }
      if (!byName.has(characterAt(token.name, 0))) {
        if (!isNumber || this.command.positionals?.length) return false;
        return this.unknown(word, token.name, undefined, () => errors.noNumberOption(word));
      }
    }
    return this.cluster(word, token);
  }

  /** The declared name in a word that starts with a typographic dash. */
  private typographicName(text: string): string | undefined {
    const name = text.charCodeAt(text[0] === '-' ? 1 : 0) >= 0x2010 ? TYPOGRAPHIC_DASHES.exec(text)?.[1] : undefined;
    return name && this.meantBy(name) && name;
  }

  private meantBy(name: string): OptionSpec | undefined {
    return this.command.byName.get(name) ?? this.command.byName.get(name.replace(/^no-/, ''));
  }

  /** Reports a mistyped option. The word after it may be its value, which as a positional would raise errors of no use. */
  private mistyped(word: Word, error: ParseError, meant: OptionSpec | undefined): true {
    this.findings.report(error, meant);
    const mayBeValue = !word.text.includes('=') && (!meant || awaitsValue(meant)) && this.valueFollows();
    if (mayBeValue && !(this.awaitsCommand && this.command.byCommand.has(this.words.peek()!))) {
      this.words.next();
      this.uncertain = true;
    }
    return true;
  }

  private long(word: Word, token: DashedWord): boolean {
    const {name, value} = token;
    const {byName} = this.command;
    const positive = name.startsWith('no-') ? name.slice(3) : undefined;
    const negated = positive === undefined ? undefined : byName.get(positive);
    const label = value === undefined ? word.text : `--${name}`;
    if (negated && isNegatable(negated)) return this.take(negated, word, label, token, value, true);
    const option = byName.get(name);
    if (option) return this.take(option, word, label, token, value, false);
    if (negated) {
      this.findings.report(errors.notNegatable(negated, word, positive!), negated);
      return true;
    }
    if (!startsWithLetter(name)) return false;
    const meant = positive && startsWithLetter(positive) ? positive : name;
    return this.unknown(word, name, value, () => errors.unknownOption(this.command, word, name, meant));
  }

  private cluster(word: Word, token: DashedWord): true {
    const {name, value} = token;
    for (let at = 0, end; at < name.length && !this.findings.isFull; at = end) {
      const letter = characterAt(name, at);
      end = at + letter.length;
      const last = end === name.length;
      const attached = last || startsWithLetter(name.slice(end, end + 2)) ? undefined : word.text.slice(1 + end);
      const option = this.command.byName.get(letter);
      const label = last && !at && value === undefined ? word.text : `-${letter}`;
      if (option && this.optionsEnded) {
        this.positional({...word, text: last ? word.text.slice(1 + at) : letter});
      } else if (!option) {
        const describe = (): ParseError => errors.unknownLetter(this.command, word, name, letter, at);
        if (!startsWithLetter(letter)) this.findings.report(describe());
        else this.unknown(word, letter, last ? value : attached, describe);
        if (!this.command.config.allowUnknown || attached !== undefined) break;
      } else if (last || !awaitsValue(option)) {
        this.take(option, word, label, token, last ? value : undefined, false);
      } else if (attached !== undefined) {
        return this.take(option, word, label, token, attached, false);
      } else {
        return this.mistyped(word, errors.valueInCluster(this.command, word, name, letter, at), option);
      }
    }
    return true;
  }

  /** @param attached The value within the word itself. */
  private take(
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

  private given(option: OptionSpec): true {
    if (option.settings.restPositional) this.optionsEnded = true;
    return true;
  }

  private valueFollows(): boolean {
    const text = this.words.peek();
    if (text === undefined || text === '--') return false;
    const token = lex(text);
    if (!token || isProse(token) || NEGATIVE_NUMBER.test(text)) return true;
    return (
      !/^[a-z]/i.test(token.name) &&
      !this.command.byName.has(token.dashes === 2 ? token.name : characterAt(token.name, 0))
    );
  }

  private unknown(word: Word, name: string, value: string | undefined, describe: () => ParseError): true {
    if (this.command.config.allowUnknown) {
      this.findings.unknown.push({name, value: value ?? true});
    } else if (!this.commandLost) {
      const error = describe();
      this.mistyped(word, error, this.meantBy(error.suggestions[0]?.replace(/^--?/, '') ?? ''));
    }
    return true;
  }
}
