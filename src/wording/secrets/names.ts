// Which names are followed by a secret. The scan may have gone wrong, so this goes by all that the program declares.
import type {ErrorContext} from '../../model/problems/context';
import type {Span} from '../../model/refusal';
import {commandsIn, rootOf} from '../../model/spec/commands';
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
  readonly areDeclared: boolean;
  readonly secretNames = new Set<string>();
  /** Every option and positional of the program, by each spelling. Of two with one name, a secret wins. */
  readonly options = new Map<string, OptionSpec>();
  /** For each command's name, whether it is not loaded. */
  readonly commands = new Map<string, boolean>();
  private readonly slips = new Map<string, Secrecy>();

  /** @param guesses Whether what only looks secret counts too. */
  constructor(
    readonly context: ErrorContext,
    readonly guesses: boolean,
  ) {
    for (const {items, builtIns, positionals = [], names, unloaded} of commandsIn(rootOf(context.command))) {
      for (const name of names) this.commands.set(name, !!unloaded || !!this.commands.get(name));
      for (const option of [...items, ...builtIns, ...positionals]) if (!isHeading(option)) this.add(option);
    }
    this.areDeclared =
      [...this.commands.values()].includes(true) || [...this.options.values()].some((each) => isSecret(each, false));
  }

  private add(option: OptionSpec): void {
    for (const name of [option.key, ...option.names, ...option.names.map(camelize)]) {
      if (this.isSecret(option) || !this.secretNames.has(name)) this.options.set(name, option);
      if (this.isSecret(option)) this.secretNames.add(name);
    }
  }

  isSecret(option: OptionSpec): boolean {
    return isSecret(option, this.guesses);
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
    const owner = option ?? this.options.get(name.split('.', 1)[0]);
    const isGuessed = this.guesses && !option && isSecretKey(name, isText, owner);
    if (owner) return this.isSecret(owner) || isGuessed ? 'secret' : 'open';
    const slip = isGuessed ? 'secret' : this.slipFor(name);
    return slip === 'unknown' && !this.areDeclared ? 'open' : slip;
  }

  /** The secrets inside a value's text. In text that no option took, a key may also be an option's name. */
  within(text: string, option?: OptionSpec): Span[] {
    const afterNames = option || !this.secretNames.size ? [] : keyedValues(text, (key) => this.secretNames.has(key));
    return this.guesses ? afterNames.concat(guessSecrets(text, option)) : afterNames;
  }

  /** Whether text that could not be read may hold a secret. */
  mayBeIn(text: string): boolean {
    if (this.areDeclared || this.secretNames.size || guessSecrets(text).length) return true;
    return [...new Set(text.match(/[\w-]+/g))].some(saysSecret);
  }
}
