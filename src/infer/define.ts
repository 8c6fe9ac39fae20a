// What `defineConfig`, `defineCommand` and `main` take and give. A definition types the actions inside itself.
import type {CommandDefinition, Config, Handler, HeadingDefinition, List, ScopeDefinition} from '../model/config';
import type {Faults, IsSettled, Mark, Marked} from './faults';
import type {Enter, Level, PathTo, PositionalsOf, Start, ValuesAt} from './level';
import type {Defaults, Offered, Option, Positional} from './offers';
import type {CommandKey} from './result';
import type {Get, Names, NamesOf, Unchecked} from './type-string/value';

/** The condition spares the compiler a long proof that `ExpectedScope` fits its base. */
type Args<Scope, Outer extends Level, Key, MayLackPositionals> = Scope extends unknown
  ? ValuesAt<Enter<Outer, Scope>, PositionalsOf<Scope, Outer, MayLackPositionals>, Key>
  : never;

type HasCommands<Scope> = 'commands' extends keyof Scope ? true : false;

/** `before` also runs for the commands below, which a config may gain wherever it is spread. */
type BeforeKey<Scope, Path extends string> = Path extends ''
  ? {command?: string}
  : {command: HasCommands<Scope> extends true ? Path | PathTo<Path, string> : Path};

type Inner<Command, Path extends string, Outer extends Level> = Command extends unknown
  ? [IsSettled<Command>, Get<Command, 'command'>] extends [false, infer Name extends string]
    ? NamedCommand<Command, string extends Path ? string : PathTo<Path, Name>, Outer>
    : CommandDefinition
  : never;

type ExpectedCommands<Commands, Path extends string, Outer extends Level> = Commands extends readonly unknown[]
  ? {readonly [Index in keyof Commands]: Inner<Commands[Index], Path, Outer>}
  : List<NamedCommand<unknown, string, Outer>>;

interface ExpectedScope<Scope, Path extends string, Outer extends Level> extends Omit<ScopeDefinition, 'commands'> {
  readonly options?: List<Option<Offered<Outer['names']>> | HeadingDefinition> | undefined;
  readonly positionals?: List<Positional<Offered<Outer['names']>>> | undefined;
  /** The commands below this level. */
  readonly commands?: ExpectedCommands<Get<Scope, 'commands'>, Path, Enter<Outer, Scope>> | undefined;
  readonly action?: Handler<Args<Scope, Outer, CommandKey<Scope, Path>, false>> | undefined;
  readonly before?: Handler<Args<Scope, Outer, BeforeKey<Scope, Path>, HasCommands<Scope>>> | undefined;
}

type Own<Kind> = Omit<Kind, keyof ScopeDefinition | 'defaults'>;

interface ExpectedConfig<C> extends Own<Config>, ExpectedScope<C, '', Start<C>> {
  /** Settings for every option that does not have its own. */
  readonly defaults?: Defaults<Offered<NamesOf<C>>> | undefined;
}

interface NamedCommand<Command, Path extends string, Outer extends Level>
  extends Own<CommandDefinition>, ExpectedScope<Command, Path, Outer> {}

/** A command that is loaded takes its name from its stub. */
interface UnnamedCommand extends Omit<CommandDefinition, 'command'> {
  /** Its name: one word. A command that is given by `load` needs none. */
  readonly command?: string | undefined;
}

/** Where it will be put is not known, and so neither is its path. */
interface ExpectedCommand<Command, Outer extends Level>
  extends Own<UnnamedCommand>, ExpectedScope<Command, string, Outer> {}

/** Stands for a definition with a compile error, and fits every use. So no other file has an error because of it. */
type Faulty = Record<Exclude<keyof Config | keyof CommandDefinition | Mark, 'command' | 'load'>, Unchecked> & {
  command: '?';
};

type IsSound<Scope, Kind, N extends Names> = '~faulty' extends keyof Scope
  ? true
  : [Faults<Scope, Kind, N>] extends [never]
    ? true
    : false;

/**
 * From a literal that holds a function with untyped parameters, the compiler infers nothing until it has typed them,
 * except through a mapped type. So `Outline` is inferred first: it has `unknown` for those functions, and types them.
 */
type Outlined<T> = T | {[Key in keyof T]: Outlined<T[Key]>};

/** The first branch is only there to be inferred from. The argument is checked against the second. */
type Taking<Whole, Outline, Wanted> = 0 extends 1 & Outline ? Whole | Outlined<Outline> : NoInfer<Wanted>;

type OrMarked<Expected, Outline, Kind, N extends Names> =
  IsSound<Outline, Kind, N> extends true ? Expected : Marked<Outline, Kind, N>;

type OrFaulty<Whole, Outline, Kind, N extends Names, More = unknown> = [Whole, IsSound<Outline, Kind, N>] extends [
  infer Sound extends Kind,
  true,
]
  ? Sound & More
  : Faulty;

/** What holds for the commands of this config or command. */
type Within<Scope> = Around<Scope> extends infer Outer extends Level ? Enter<Outer, Scope> : never;
type Around<Scope> = '~faulty' extends keyof Scope
  ? Start<Scope>
  : '~parent' extends keyof Scope
    ? Within<NonNullable<Scope['~parent']>>
    : Start<Scope>;

export type ConfigInput<C, Outline> = Taking<
  C,
  Outline,
  OrMarked<ExpectedConfig<Outline>, Outline, Config, NamesOf<unknown extends C ? Outline : C>>
>;
export type DefinedConfig<C, Outline> = OrFaulty<C, Outline, Config, NamesOf<C>>;

export type CommandInput<Command, Outline, Parent> = Taking<
  Command,
  Outline,
  OrMarked<ExpectedCommand<Outline, Within<Parent>>, Outline, UnnamedCommand, Within<Parent>['names']>
>;

/** `~parent` is only in the type. Through it, a command that is a parent hands on what it inherits. */
export type DefinedCommand<Command, Outline, Parent> = OrFaulty<
  Command,
  Outline,
  UnnamedCommand,
  Within<Parent>['names'],
  {readonly '~parent'?: Parent}
>;
