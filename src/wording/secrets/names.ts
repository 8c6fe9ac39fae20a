// Which names are followed by a secret. The scan may have gone wrong, so this goes by all that the program declares.
import type {Line, Word} from '../../model/input';
import type {ErrorContext} from '../../model/problems/context';
import type {Problem} from '../../model/problems/problem';
import {findWithin} from '../../model/shape';
import {commandChain, commandsIn, rootOf} from '../../model/spec/commands';
import {isHeading, type CommandSpec, type OptionSpec} from '../../model/spec/spec';
import {MAX_COMPARISONS} from '../../support/limits';
import {camelize} from '../../support/shortcuts';
import {nameForKey} from '../../text/phrases';
import {similarNames} from '../../text/suggest';
import {holdsText, isSecret, saysSecret} from './options';

function isBadUrl(problem: Problem): boolean {
  const reason = 'refusal' in problem ? problem.refusal.reason : undefined;
  return (
    reason?.kind === 'mismatch' &&
    !!findWithin(reason.type, (each) => each.kind === 'custom' && each.definition.typeOf === 'URL')
  );
}

export class Secrets {
  /** The program has `secret: true` somewhere, or may have in a command that is not loaded. */
  readonly areDeclared: boolean;
  /** A positional of the typed command, or of one that may have been meant, is secret. */
  readonly inPositionals: boolean;
  /** The texts of files that could not be parsed. */
  readonly damaged = new Set<Line>();
  /** The words that were taken for mistyped commands. */
  readonly commandWords: Word[] = [];
  /** Text that was meant as a URL is none, so a password in it may stand after no scheme. */
  readonly hasBadUrl: boolean;
  private readonly unknownKeys = new Set<string>();
  private readonly secret = new Map<string, OptionSpec>();
  private readonly open = new Set<string>();
  private readonly unloaded = new Set<string>();
  /** For each field that a type names, whether it looks secret. */
  private readonly fields = new Map<string, boolean>();
  private readonly judged = new Map<string, boolean>();

  /** @param guesses Whether what only looks secret counts too. */
  constructor(
    readonly errorContext: ErrorContext,
    problems: readonly Problem[],
    readonly guesses: boolean,
  ) {
    for (const command of commandsIn(rootOf(errorContext.command))) this.learn(command);
    for (const problem of problems) {
      if (problem.kind === 'bad json') this.damaged.add(problem.at.word.line);
      else if (problem.kind === 'unknown key') this.unknownKeys.add(problem.key);
      else if (problem.kind === 'unknown command') this.commandWords.push(problem.at.word);
    }
    this.hasBadUrl = problems.some(isBadUrl);
    this.inPositionals = commandsIn(errorContext.command).some(({positionals}) =>
      positionals?.some((each) => this.holds(each)),
    );
    this.areDeclared = this.unloaded.size > 0 || [...this.secret.values()].some((each) => isSecret(each, false));
  }

  private learn({items, builtIns, positionals = [], names, unloaded}: CommandSpec): void {
    for (const name of names) (unloaded ? this.unloaded : this.open).add(name);
    for (const option of [...items, ...builtIns, ...positionals]) {
      if (isHeading(option)) continue;
      const isHeld = this.holds(option);
      for (const name of [option.key, ...option.names, ...option.names.map(camelize)]) {
        if (isHeld) this.secret.set(name, option);
        else this.open.add(name);
      }
      findWithin(option.type, (each) => {
        for (const [key, type] of each.kind === 'fields' ? each.fields : [])
          this.fields.set(
            key,
            this.fields.get(key) || (option.settings.secret !== false && saysSecret(key) && holdsText(type)),
          );
        return false;
      });
    }
  }

  /** Nothing can be secret, so nothing need be looked at. */
  get areNone(): boolean {
    return !this.guesses && !this.areDeclared;
  }

  holds(option: OptionSpec): boolean {
    return isSecret(option, this.guesses);
  }

  private anywhere(name: string): OptionSpec | undefined {
    return this.secret.get(name) ?? this.secret.get(name.split('.', 1)[0]);
  }

  /** The secret option that a word names. What the name means on the way to the typed command counts first. */
  named(name: string): OptionSpec | undefined {
    const meanings = commandChain(this.errorContext.command).flatMap(({byName}) => byName.get(name) ?? []);
    return meanings.length && !this.commandWords.length
      ? meanings.find((each) => this.holds(each))
      : this.anywhere(name);
  }

  isDeclared(name: string): boolean {
    return this.open.has(name) || this.secret.has(name) || this.unloaded.has(name);
  }

  /** The secret's long name that this text starts with, where the rest looks like a value that lacks its space. */
  leading(text: string): string | undefined {
    const isValue = (rest: string, option: OptionSpec): boolean =>
      /[^a-z-]/.test(rest) || (isSecret(option, false) && !rest.startsWith('-'));
    return [...this.secret].find(
      ([name, option]) => name.length > 2 && text.startsWith(name) && isValue(text.slice(name.length), option),
    )?.[0];
  }

  isSlipForSecret(name: string): boolean {
    return similarNames(name, this.secret.keys()).length > 0;
  }

  /** Whether it is plainly meant as a name that is not secret. */
  isSlipForOpen(name: string): boolean {
    // Where there are too many names to compare, the safe answer is no.
    if (!this.judged.has(name) && this.judged.size * this.open.size < MAX_COMPARISONS)
      this.judged.set(name, similarNames(name, this.open).length > 0);
    return !!this.judged.get(name);
  }

  /** Whether a key within a value says password or the like, or is a slip for a field that does. */
  looksSecret(key: string): boolean {
    if (!this.guesses) return false;
    const written = key.slice(key.lastIndexOf('.') + 1);
    const last = camelize(written);
    const secretFields = (): string[] => [...this.fields].flatMap(([name, isHeld]) => (isHeld ? name : []));
    return (
      this.fields.get(last) ??
      (saysSecret(written) || (this.fields.size > 0 && similarNames(last, secretFields()).length > 0))
    );
  }

  /** Whether a secret follows this name: surely, or perhaps, as the name is unknown and the program has secrets. */
  follow(name: string): 'surely' | 'perhaps' | undefined {
    if (this.named(name)) return 'surely';
    if (this.isDeclared(name)) return undefined;
    if (this.looksSecret(name) || this.isSlipForSecret(name)) return 'surely';
    return this.areDeclared && !this.open.has(name.split('.', 1)[0]) && !this.isSlipForOpen(name)
      ? 'perhaps'
      : undefined;
  }

  /** In a file, a key counts in every section, and that of a command that is not loaded may hold any secret. */
  followKey(key: string): boolean {
    if (this.anywhere(key) || this.anywhere(nameForKey(key)) || this.unloaded.has(key)) return true;
    return this.unknownKeys.has(key) ? !!this.follow(key) : !this.isDeclared(key) && this.looksSecret(key);
  }
}
