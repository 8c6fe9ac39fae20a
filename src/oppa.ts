import {hasColor} from './cli/terminal';
import type {Argument, Group, Result, Settings, Values} from './compat/oppa/api';
import {helpScreen} from './compat/oppa/help';
import {scan} from './compat/oppa/scan';
import {Spec} from './compat/oppa/spec';
import {ParseError} from './errors/parse-error';

export type {Result};

/** A parser with oppa's API. `Args` grows with each `add`. */
export class Oppa<Args> {
  private readonly spec = new Spec();
  private readonly actions = new Map<Argument, () => void>();

  constructor(private readonly settings: Settings = {}) {
    const {noHelp, noHelpAlias, version, noVersionAlias} = settings;
    const addAction = (name: string, alias: string[], description: string, action: () => void): void => {
      this.actions.set(this.spec.add({name, alias, description, type: 'boolean', negatable: false}), action);
    };
    if (!noHelp) addAction('help', noHelpAlias ? [] : ['h'], 'Print (this) help screen', () => this.showHelp(true));
    if (version)
      addAction('version', noVersionAlias ? [] : ['v'], 'Print the program version', () => this.showVersion(true));
  }

  /** Starts a group in the help, for the arguments that are added next. */
  group(group: Group): Oppa<Args> {
    this.spec.items.push({group});
    return this;
  }

  add<Name extends string, Type extends keyof Values>(
    argument: Argument<Name, Type, readonly Values[Type][]> & {multi: true},
  ): Oppa<Args & Record<Name, Values[Type][]>>;
  add<Name extends string, Type extends keyof Values>(
    argument: Argument<Name, Type, Values[Type]> & {multi?: false},
  ): Oppa<Args & Record<Name, Values[Type]>>;
  add(argument: Argument): unknown {
    this.spec.add(argument);
    return this;
  }

  parse(words: readonly string[] = process.argv.slice(2)): Result<Args> {
    try {
      return scan(this.spec, words, !!this.settings.allowUnknown, (flag) => this.actions.get(flag)?.()) as Result<Args>;
    } catch (error) {
      if (this.settings.throwOnError || !(error instanceof ParseError)) throw error;
      console.error(error.message);
      this.showHelp(false);
      if (!this.settings.noExit) process.exit(2);
      return undefined as never;
    }
  }

  showHelp<Exit extends boolean>(exit?: Exit): Exit extends true ? never : void {
    for (const line of helpScreen(this.spec, this.settings, hasColor(process.stdout, process.env)))
      console.log(...line);
    return this.leave(exit);
  }

  showVersion<Exit extends boolean>(exit?: Exit): Exit extends true ? never : void {
    const {name, version = null} = this.settings;
    console.log(name ? `${name} ${version}` : `${version}`);
    return this.leave(exit);
  }

  private leave(exit: boolean | undefined): never {
    return (exit && !this.settings.noExit ? process.exit(0) : undefined) as never;
  }
}

export function oppa(settings?: Settings): Oppa<Record<never, never>> {
  return new Oppa(settings);
}

/** The result of a parser's `parse`. */
export type TypeOf<Parser> = Parser extends Oppa<infer Args> ? Result<Args> : never;
