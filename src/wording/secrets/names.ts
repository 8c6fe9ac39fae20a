// Which names are followed by a secret. The scan may have gone wrong, so this goes by all that the program declares.
import type {Word} from '../../model/input';
import type {ErrorContext} from '../../model/problems/context';
import type {Span} from '../../model/refusal';
import {commandsIn, fileOptionOf, rootOf} from '../../model/spec/commands';
import {isHeading, type OptionSpec} from '../../model/spec/spec';
import {variablesOf} from '../../model/spec/variables';
import {MAX_COMPARISONS} from '../../support/limits';
import {toArray} from '../../support/plain';
import {camelize} from '../../support/shortcuts';
import {similarNames} from '../../text/suggest';
import {isMarkedKey, isSecret, isSecretKey, saysSecret} from './options';
import {guessSecrets, keyedValues} from './patterns';

/** What the value after a name is. `unknown` is masked too: the name is not declared, and the program has secrets. */
export type Secrecy = 'secret' | 'unknown' | 'open';

export class Secrets {
  /** The program has `secret: true` somewhere, or may have in a command that is not loaded. */
  areDeclared = false;
  readonly secretNames = new Set<string>();
  /** Every option and positional of the program, by each spelling. Of two with one name, a secret wins. */
  readonly options = new Map<string, OptionSpec>();
  readonly commands = new Set<string>();
  /** The names of the commands that are not loaded. */
  readonly stubs = new Set<string>();
  private readonly markedKeys = new Set<string>();
  private readonly slips = new Map<string, Secrecy>();

  /**
   * @param guesses Whether what only looks secret counts too.
   * @param lostCommand The word that stood in a command's place and was none.
   */
  constructor(
    readonly context: ErrorContext,
    readonly guesses: boolean,
    readonly lostCommand?: Word,
  ) {
    for (const {items, builtIns, positionals = [], spellings, isStub} of commandsIn(rootOf(context.command))) {
      for (const name of spellings.all) this.commands.add(name);
      for (const name of isStub ? spellings.all : []) this.stubs.add(name);
      for (const option of [...items, ...builtIns, ...positionals]) if (!isHeading(option)) this.add(option);
    }
    this.areDeclared ||= this.stubs.size > 0;
    // A shared option that only a stub declares may be a secret.
    const {config} = context.command;
    for (const name of this.stubs.size ? toArray(config.configFile?.shared) : []) {
      const keys = this.options.has(name) ? [] : [name, camelize(name), ...variablesOf(name, undefined, config)];
      for (const key of keys) this.markedKeys.add(key);
    }
  }

  private add(option: OptionSpec): void {
    this.areDeclared ||= isSecret(option, false);
    if (!this.options.size) for (const key of option.markedKeys) this.markedKeys.add(key);
    for (const name of option.spellings.all) {
      if (this.isSecret(option) || !this.secretNames.has(name)) this.options.set(name, option);
      if (this.isSecret(option)) this.secretNames.add(name);
    }
  }

  isSecret(option: OptionSpec, value?: unknown): boolean {
    return isSecret(option, this.guesses, value);
  }

  isMarked(key: string, option?: OptionSpec): boolean {
    return isMarkedKey(key, this.markedKeys, option);
  }

  isSecretField(key: string, option: OptionSpec, value?: unknown): boolean {
    return this.guesses ? isSecretKey(key, true, option, value) : this.isMarked(key, option);
  }

  /** The option of `db` or of `db.host`. */
  ownerOf(name: string): OptionSpec | undefined {
    return this.options.get(name) ?? this.options.get(name.split('.', 1)[0]);
  }

  /** The kind of declared name that this is a slip for. Where there are too many to compare, it is `unknown`. */
  slipFor(name: string): Secrecy {
    const isNear = (names: Iterable<string>): boolean => similarNames(name, names).length > 0;
    if (!this.slips.has(name) && this.slips.size * this.options.size < MAX_COMPARISONS)
      this.slips.set(name, isNear(this.secretNames) ? 'secret' : isNear(this.options.keys()) ? 'open' : 'unknown');
    return this.slips.get(name) ?? 'unknown';
  }

  /**
   * @param isText The value is text, and no number or Boolean.
   * @param value How it starts.
   */
  secrecyAfter(name: string, isText: boolean, value: string, option = this.options.get(name)): Secrecy {
    const owner = option ?? this.ownerOf(name);
    if (!option && (this.isMarked(name, owner) || (this.guesses && isSecretKey(name, isText, owner, value))))
      return 'secret';
    if (owner) return this.isSecret(owner, value) ? 'secret' : 'open';
    return this.slipFor(name) === 'unknown' && !this.areDeclared ? 'open' : this.slipFor(name);
  }

  /** The secrets inside a value's text, which starts at `offset`. */
  within(text: string, option?: OptionSpec, offset = 0): Span[] {
    // Text that no option took may set options by name, and so may a config that is given in place of its file's name.
    const maySetOptions = !option || option === fileOptionOf(this.context.command, 'configFile');
    const isSecretName = (key: string, value: string): boolean =>
      this.isMarked(key, option) ||
      (maySetOptions && this.secretNames.has(key) && this.isSecret(this.options.get(key)!, value));
    const spans = maySetOptions || this.markedKeys.size ? keyedValues(text, isSecretName, option?.takesPairs) : [];
    const guessed = this.guesses ? guessSecrets(text, option) : [];
    return spans.concat(guessed).map(([start, end]) => [offset + start, offset + end]);
  }

  /** Whether text that could not be read may hold a secret. */
  mayBeIn(text: string): boolean {
    if (this.areDeclared || this.secretNames.size || guessSecrets(text).length) return true;
    return [...new Set(text.match(/[\w-]+/g))].some(saysSecret);
  }
}
