// The `args` of `action`, `before` and `after` at one level of a program.
import type {Config, Handler, ScopeDefinition} from '../model/config';
import type {EnterScope, Level, PathTo, PositionalsOf, ValuesAt} from './level';
import type {LevelAround, ReturnsInside} from './parent';
import type {CommandKey} from './result';
import type {StateOf} from './state';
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

export type ActionArgsAt<Scope, Path extends string, Outer extends Level> = Args<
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

/**
 * The first argument of the action of what `defineConfig` or `defineCommand` gave, with all that it inherits.
 * A definition cannot name a function whose type is made from it, so add the action in a second step.
 * @example
 * const build = defineCommand(shared, {options: [{option: 'out', type: 'Path'}]});
 * function runBuild({out}: ActionArgs<typeof build>) {}
 * export default defineCommand(shared, {...build, action: runBuild});
 */
export type ActionArgs<Definition extends Config | ScopeDefinition> = ActionArgsAt<
  Definition,
  [keyof Definition & ('command' | '~parent')] extends [never] ? '' : string,
  LevelAround<Definition>
>;

/**
 * The whole type of that action: `ActionArgs`, and a context with the `state` that each `before` adds.
 * @example const runBuild: Action<typeof build> = ({out}, {stdout}) => stdout.write(`${out}\n`);
 */
export type Action<Definition extends Config | ScopeDefinition> = Handler<
  ActionArgs<Definition>,
  StateOf<ReturnsInside<Definition>>
>;
