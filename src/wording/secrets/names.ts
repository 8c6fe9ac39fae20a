// Which names are followed by a secret. The scan may have gone wrong, so this goes by all that the program declares.
import type {Word} from '../../model/input';
import type {ErrorContext} from '../../model/problems/context';
import type {Span} from '../../model/refusal';
import {commandsIn, configOptionOf, rootOf} from '../../model/spec/commands';
import {isHeading, type OptionSpec} from '../../model/spec/spec';
import {MAX_COMPARISONS} from '../../support/limits';
import {camelize} from '../../support/shortcuts';
import {similarNames} from '../../text/suggest';
import {isSecret, isSecretKey, saysSecret} from './options';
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
  readonly unloaded = new Set<string>();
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
    for (const {items, builtIns, positionals = [], names, unloaded} of commandsIn(rootOf(context.command))) {
      for (const name of names) this.commands.add(name);
      for (const name of unloaded ? names : []) this.unloaded.add(name);
      for (const option of [...items, ...builtIns, ...positionals]) if (!isHeading(option)) this.add(option);
    }
    this.areDeclared ||= this.unloaded.size > 0;
  }

  private add(option: OptionSpec): void {
    this.areDeclared ||= isSecret(option, false);
    for (const name of [option.key, ...option.names, ...option.names.map(camelize)]) {
      if (this.isSecret(option) || !this.secretNames.has(name)) this.options.set(name, option);
      if (this.isSecret(option)) this.secretNames.add(name);
    }
  }

  isSecret(option: OptionSpec): boolean {
    return isSecret(option, this.guesses);
  }

  isSecretField(key: string, option: OptionSpec): boolean {
    return this.guesses && isSecretKey(key, true, option);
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

  /** @param isText The value is text, and no number or Boolean. */
  secrecyAfter(name: string, isText: boolean, option = this.options.get(name)): Secrecy {
    const owner = option ?? this.ownerOf(name);
    if (this.guesses && !option && isSecretKey(name, isText, owner)) return 'secret';
    if (owner) return this.isSecret(owner) ? 'secret' : 'open';
    return this.slipFor(name) === 'unknown' && !this.areDeclared ? 'open' : this.slipFor(name);
  }

  /** The secrets inside a value's text, which starts at `offset`. */
  within(text: string, option?: OptionSpec, offset = 0): Span[] {
    // Text that no option took may set options by name, and so may a config that is given in place of its file's name.
    const maySetOptions = !option || option === configOptionOf(this.context.command);
    const spans = maySetOptions ? keyedValues(text, (key) => this.secretNames.has(key)) : [];
    const guessed = this.guesses ? guessSecrets(text, option) : [];
    return spans.concat(guessed).map(([start, end]) => [offset + start, offset + end]);
  }

  /** Whether text that could not be read may hold a secret. */
  mayBeIn(text: string): boolean {
    if (this.areDeclared || this.secretNames.size || guessSecrets(text).length) return true;
    return [...new Set(text.match(/[\w-]+/g))].some(saysSecret);
  }
}
