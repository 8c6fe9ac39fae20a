// Which names are followed by a secret. The scan may have gone wrong, so this goes by all that the program declares.
import type {Line} from '../../model/input';
import type {Problem, Scene} from '../../model/problem';
import {commandsIn, wayTo} from '../../model/spec/commands';
import {isHeading, type CommandSpec, type OptionSpec} from '../../model/spec/spec';
import {MAX_COMPARISONS} from '../../support/limits';
import {camelize} from '../../support/shortcuts';
import {nameForKey} from '../../text/phrases';
import {near} from '../../text/suggest';
import {isSecret, saysSecret} from './options';

export class Secrets {
  /** The program has `secret: true` somewhere, or may have in a command that is not loaded. */
  readonly areDeclared: boolean;
  /** A positional of the typed command, or of one that may have been meant, is secret. */
  readonly inPositionals: boolean;
  /** The texts of files that could not be parsed. */
  readonly damaged: ReadonlySet<Line>;
  private readonly secret = new Map<string, OptionSpec>();
  private readonly open = new Set<string>();
  private readonly unloaded = new Set<string>();
  private readonly unknownKeys: Set<string>;
  private readonly judged = new Map<string, boolean>();

  /** @param guesses Whether what only looks secret counts too. */
  constructor(
    readonly scene: Scene,
    problems: readonly Problem[],
    readonly guesses: boolean,
  ) {
    const way = wayTo(scene.command);
    const isOnWay = ({path}: CommandSpec): boolean => path.every((name, index) => scene.command.path[index] === name);
    const others = way.flatMap(({commands}) =>
      commands.filter((each) => !isOnWay(each)).flatMap((each) => commandsIn(each)),
    );
    // What a name means on the way to the typed command counts before what it means elsewhere.
    for (const commands of [way, others]) this.learn(commands, new Set(this.open));
    const mayBeMeant = commandsIn(scene.command);
    this.inPositionals = mayBeMeant.some(({positionals}) => positionals?.some((each) => this.holds(each)));
    this.areDeclared =
      mayBeMeant.some(({unloaded}) => unloaded) || [...this.secret.values()].some((each) => isSecret(each, false));
    this.damaged = new Set(problems.flatMap((problem) => (problem.kind === 'bad json' ? problem.at.word.line : [])));
    this.unknownKeys = new Set(problems.flatMap((problem) => (problem.kind === 'unknown key' ? problem.key : [])));
  }

  private learn(commands: readonly CommandSpec[], taken: ReadonlySet<string>): void {
    for (const {items, builtIns, positionals = [], names, unloaded} of commands) {
      for (const name of names) (unloaded ? this.unloaded : this.open).add(name);
      for (const option of [...items, ...builtIns, ...positionals]) {
        if (isHeading(option)) continue;
        const spellings = [option.key, ...option.names, ...option.names.map(camelize)];
        if (!this.holds(option)) for (const name of spellings) this.open.add(name);
        else for (const name of spellings) if (!taken.has(name)) this.secret.set(name, option);
      }
    }
  }

  /** Nothing can be secret, so nothing need be looked at. */
  get areNone(): boolean {
    return !this.guesses && !this.areDeclared && !this.secret.size;
  }

  holds(option: OptionSpec): boolean {
    return isSecret(option, this.guesses);
  }

  /** The secret option of this name, or of this name's part before a dot. */
  named(name: string): OptionSpec | undefined {
    return this.secret.get(name) ?? this.secret.get(name.split('.', 1)[0]);
  }

  isDeclared(name: string): boolean {
    return this.open.has(name) || this.secret.has(name) || this.unloaded.has(name);
  }

  /** The secret's long name that this text starts with, as when the space after it is missing. */
  leading(text: string): string | undefined {
    return [...this.secret.keys()].find((name) => name.length > 2 && text.startsWith(name));
  }

  isSlipForSecret(name: string): boolean {
    return near(name, this.secret.keys()).length > 0;
  }

  /** Whether it is plainly meant as a name that is not secret. */
  isSlipForOpen(name: string): boolean {
    // Where there are too many names to compare, the safe answer is no.
    if (!this.judged.has(name) && this.judged.size * this.open.size < MAX_COMPARISONS)
      this.judged.set(name, near(name, this.open).length > 0);
    return !!this.judged.get(name);
  }

  /** An undeclared name may be a misspelling of a secret one. */
  follow(name: string): boolean {
    if (this.named(name)) return true;
    if (this.isDeclared(name)) return false;
    if ((this.guesses && saysSecret(name)) || this.isSlipForSecret(name)) return true;
    return this.areDeclared && !this.open.has(name.split('.', 1)[0]) && !this.isSlipForOpen(name);
  }

  /** In a file, the section of a command that is not loaded may hold any secret. */
  followKey(key: string): boolean {
    if (this.unknownKeys.has(key)) return this.follow(key);
    if (this.named(key) || this.named(nameForKey(key)) || this.unloaded.has(key)) return true;
    return this.guesses && !this.isDeclared(key) && saysSecret(key);
  }
}
