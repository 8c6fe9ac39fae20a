// oppa's grammar: options, then `rest` from the first word that is none, then `dashdash` from the first `--`.
import {INPUT, type Word} from '../../model/input';
import {lex, WordReader} from '../../words/lexer';
import type {Dictionary} from '../../support/plain';
import type {Argument, Scalar} from './api';
import type {Definitions, Meaning} from './definitions';
import {dashInCluster, missingValue, unknownOption, valueOnBoolean} from './errors';
import {checkMatch, readValue} from './value';
import {checkWords} from './words';

/** The text after `=`: undefined if there is none, and null for a letter that is not the last of its cluster. */
type Attached = string | undefined | null;

interface Scanned {
  args: Dictionary;
  unknown: {name: string; value: Attached}[];
  rest: string[];
  dashdash: string[];
}

class Scanner {
  private readonly values = new Map<string, unknown>();
  private readonly unknown: Scanned['unknown'] = [];

  constructor(
    private readonly definitions: Definitions,
    private readonly reader: WordReader,
    private readonly allowUnknown: boolean,
  ) {}

  scan(): Scanned {
    while (!this.atEnd() && this.atOption()) this.readWord(this.reader.next()!);
    const rest: string[] = [];
    while (!this.atEnd()) rest.push(this.reader.next()!.text);
    const dashdash: string[] = [];
    for (let word; (word = this.reader.next());) dashdash.push(word.text);
    this.applyDefaults();
    // Unlike an assignment, this makes `__proto__` a key like any other.
    return {args: Object.fromEntries(this.values), unknown: this.unknown, rest, dashdash};
  }

  private atEnd(): boolean {
    return (this.reader.peek() ?? '--') === '--';
  }

  private atOption(): boolean {
    return this.reader.peek()!.startsWith('-');
  }

  private readWord(word: Word): void {
    // To oppa, a lone dash is an option with no name.
    const {dashes, name, value} = lex(word.text) ?? {dashes: 1, name: '', value: undefined};
    if (dashes === 1 && name.includes('-')) throw dashInCluster(word);
    const names = dashes === 1 ? [...name] : [name];
    const last = names.pop() ?? '';
    for (const letter of names) this.readOption(word, letter, dashes, null);
    this.readOption(word, last, dashes, value);
  }

  private readOption(word: Word, name: string, dashes: 1 | 2, attached: Attached): void {
    const meaning = this.definitions.find(name, dashes);
    const shown = attached === null ? `-${name}` : word.text;
    if (!meaning) {
      if (!this.allowUnknown) throw unknownOption(word, shown, name, this.definitions.byName.keys());
      this.unknown.push({name, value: attached});
    } else if (meaning.argument.type === 'boolean') this.readBoolean(word, meaning, attached);
    else if (attached === null || !this.readValues(word, meaning.argument, attached))
      throw missingValue(word, shown, meaning.argument);
  }

  private readBoolean(word: Word, {argument, negated, onMet}: Meaning, attached: Attached): void {
    if (attached != null) throw valueOnBoolean(word, argument);
    checkMatch(argument, word, !negated, attached);
    this.store(argument, !negated);
    onMet?.();
  }

  /** Whether the option got what it needs. A list may stay empty. */
  private readValues(word: Word, argument: Argument, attached: string | undefined): boolean {
    const take = (from: Word, text = from.text): void => this.store(argument, readValue(argument, from, text));
    if (attached !== undefined) take(word, attached);
    else if (argument.multi) while (!this.atEnd() && !this.atOption()) take(this.reader.next()!);
    else if (this.atEnd()) return false;
    else take(this.reader.next()!);
    return true;
  }

  private store({name, multi}: Argument, value: Scalar): void {
    if (multi && this.values.has(name)) (this.values.get(name) as Scalar[]).push(value);
    else this.values.set(name, multi ? [value] : value);
  }

  private applyDefaults(): void {
    for (const argument of this.definitions.sections.flatMap(({members}) => members)) {
      const key = 'realDefault' in argument ? 'realDefault' : 'default';
      if (key in argument && !this.values.has(argument.name)) this.values.set(argument.name, argument[key]);
    }
  }
}

export function scan(definitions: Definitions, words: readonly string[], allowUnknown: boolean): Scanned {
  checkWords(words);
  return new Scanner(definitions, new WordReader({source: INPUT, words}), allowUnknown).scan();
}
