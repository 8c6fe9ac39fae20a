// A config becomes the type of its result.
import type {Config} from '../model/config';
import type {EditionOf} from './edition';
import type {
  CannotInfer,
  EnterScope,
  Leftovers,
  Level,
  PathTo,
  PositionalsOf,
  RootLevel,
  UncheckedValues,
  ValuesAt,
} from './level';
import type {CommandsOf, HasCommands, IsFixed} from './lists';
import type {WholeCommand} from './load';
import type {OverridesRequired} from './members';
import type {IsLiteral} from './type-string/syntax';
import type {Flat, Get} from './type-string/value';

export type CommandKey<Scope, Path> = Path extends ''
  ? HasCommands<Scope> extends true
    ? Partial<Record<'command', undefined>>
    : unknown
  : {command: Path};

/** In edition 2, a level that can do nothing by itself requires a command, unless it says otherwise. */
type RequiresCommand<Scope, Edition> = Get<
  Scope,
  'commandRequired',
  [Edition, Get<Scope, 'action'>, Get<Scope, 'positionals'>] extends [2, undefined, readonly [] | undefined]
    ? true
    : false
>;

/** Whether a parse that gets to this level always goes on to one of its commands. */
type AlwaysReachesCommand<Scope, Here extends Level> =
  HasCommands<Scope> extends false
    ? false
    : [Get<Scope, 'defaultCommand'>] extends [string]
      ? true
      : [
            RequiresCommand<Scope, Here['dialect']['edition']>,
            OverridesRequired<Here['options']>,
            IsFixed<Get<Scope, 'commands'>>,
          ] extends [true, false, true]
        ? true
        : false;

/** The values of a config or a command whose names are only known at run time. */
type LooseValues<CommandKey, Edition> = Flat<CommandKey & Leftovers<Edition> & {[key: string]: unknown}>;

type VariantsOfCommand<Command, Path extends string, Outer extends Level> = Command extends {
  readonly command: infer Name extends string;
}
  ? IsLiteral<Name> extends true
    ? Variants<WholeCommand<Command>, PathTo<Path, Name>, Outer>
    : LooseValues<{command: PathTo<Path, string>}, Outer['dialect']['edition']>
  : never;

/** One object type for each level, from this one down, at which a parse may end. */
type Variants<Scope, Path extends string, Outer extends Level> = Scope extends unknown
  ? '~faulty' extends keyof Scope
    ? UncheckedValues
    : unknown extends Scope
      ? LooseValues<{command: Path | `${Path} ${string}`}, Outer['dialect']['edition']>
      : VariantsAt<Scope, Path, EnterScope<Outer, Scope>>
  : never;

type VariantsAt<Scope, Path extends string, Here extends Level> =
  | (AlwaysReachesCommand<Scope, Here> extends true
      ? never
      : ValuesAt<Here, PositionalsOf<Scope, Here>, CommandKey<Scope, Path>>)
  | VariantsOfCommand<CommandsOf<Scope>, Path, Here>;

type IsLoose<Command> = Command extends {command: infer Name} ? (IsLiteral<Name> extends true ? false : true) : never;

/** Hover would otherwise show the name of the alias that made a union, and not its members. */
type Unaliased<Union> = Union extends unknown ? Flat<Union> : never;

export type ResultOf<C> = CannotInfer extends true
  ? UncheckedValues
  : 0 extends 1 & C
    ? LooseValues<unknown, 1>
    : C extends unknown
      ? '~faulty' extends keyof C
        ? UncheckedValues
        : true extends IsLoose<CommandsOf<C>>
          ? LooseValues<{command?: string}, EditionOf<C>>
          : Unaliased<Variants<C, '', RootLevel<C>>>
      : never;

/** What a config parses to: `Result<typeof config>`. With commands it is a union that narrows on `command`. */
export type Result<C extends Config = Config> = ResultOf<C>;
