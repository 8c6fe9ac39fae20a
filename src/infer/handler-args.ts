// The `args` of `action`, `before` and `after` at one level of a program.
import type {EnterScope, Level, PathTo, PositionalsOf, ValuesAt} from './level';
import type {CommandKey} from './result';
import type {Get} from './type-string/value';

/** The condition spares the compiler a long proof that each interface with a handler fits its base. */
type Args<Scope, Outer extends Level, Key, MayLackPositionals> = Scope extends unknown
  ? ValuesAt<EnterScope<Outer, Scope>, PositionalsOf<Scope, Outer, MayLackPositionals>, Key>
  : never;

type MayHaveCommands<Scope> = 'commands' extends keyof Scope ? true : false;

/** A config may gain commands wherever it is spread. */
type HookCommandKey<Scope, Path extends string> = Path extends ''
  ? {command?: string}
  : {command: MayHaveCommands<Scope> extends true ? Path | PathTo<Path, string> : Path};

export type ActionArgs<Scope, Path extends string, Outer extends Level> = Args<
  Scope,
  Outer,
  CommandKey<Scope, Path>,
  false
>;

/** `before` and `after` also run for the commands below, which have other positionals. */
export type HookArgs<Scope, Path extends string, Outer extends Level> = Args<
  Scope,
  Outer,
  HookCommandKey<Scope, Path>,
  MayHaveCommands<Scope>
>;

/** The path of a command, from that of the level above. Under a path that is not known, neither is this. */
export type PathOf<Command, Above extends string> = string extends Above
  ? string
  : PathTo<Above, Get<Command, 'command'> & string>;
