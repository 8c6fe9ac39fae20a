// Words become a command, a layer of option values, and positionals.
import type {CommandSpec, OptionSpec} from '../model/spec';
import {ParseError} from '../errors/parse-error';
import {allows} from '../values/shape';
import {surplusPositional, unknownCommand} from './command-errors';
import {characterAt, lex, startsWithLetter, WordReader, type DashedWord, type Line, type Word} from '../words/lexer';
import {labelOf} from './origin';
import {awaitsValue, isProse, originOf, ValueTaker} from './take';
import * as errors from './word-errors';

/** Gives the words that `@file` stands for. */
export type Expander = (word: Word) => Line | ParseError;

const NUMBER_OPTION = /^-\d+(?:\.\d+)?$/;
export function isNegatable({takes, type, action}: OptionSpec): boolean {
  return !action && (takes === 'flag' || (takes === 'implicit' && allows(type, 'Boolean')));
}

export class Scanner extends ValueTaker {
  /** The raw positional words. */
  readonly rest: string[] = [];
  /** An error has left it unclear which command or positionals were meant, so none is called missing. */
  uncertain = false;

  private terminated = false;
  private commandLost = false;

  constructor(
    command: CommandSpec,
    line: Line,
    private readonly expand?: Expander,
  ) {
    super(command, new WordReader(line));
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
    this.settleCounts();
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
        return this.findings.report(unknownCommand(this.command, word));
      }
    }
    if (this.command.positionals) {
      const positional = this.nextPositional();
      if (positional) this.layer.setText(positional, word.text, originOf(word, labelOf(positional), word));
      else if (this.rest.length === this.command.positionals.length)
        this.findings.report(surplusPositional(this.command, word));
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
