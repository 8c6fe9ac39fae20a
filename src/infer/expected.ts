// What a sound definition is checked against. It is made from the definition itself, and so types the functions in it.
import type {CommandDefinition, Config, Handler, HeadingDefinition, List, ScopeDefinition} from '../model/config';
import type {WithTypedCallbacks, WithTypedLists} from './callbacks';
import type {InEdition} from './edition';
import type {ActionArgsAt, HookArgs, PathOf} from './handler-args';
import type {EnterScope, Level} from './level';
import type {IsUnion} from './lists';
import type {SkipsCheck} from './mistakes';
import type {OfferingDefaults, OfferingOption, OfferingPositional} from './offers';
import type {WithReturnOfBefore, StateOf} from './state';
import type {Get, Unchecked} from './type-string/value';

/** An editor infers nothing from the definition that is being written, and then offers only the keys of every edition. */
export type WithKeysFor<Kind, Scope, Outer extends Level> = InEdition<
  Kind,
  [keyof Scope] extends [never] ? 2 : Outer['dialect']['edition']
>;

type ExpectedOption<Scope, Outer extends Level> = WithTypedCallbacks<
  WithKeysFor<OfferingOption<Outer['dialect']['names']>, Scope, Outer>,
  Get<Scope, 'options'>,
  'option',
  Outer['dialect']
>;

export type ExpectedOptions<Scope, Outer extends Level> = List<ExpectedOption<Scope, Outer> | HeadingDefinition>;

type ExpectedPositional<Scope, Outer extends Level> = WithTypedCallbacks<
  OfferingPositional<Outer['dialect']['names']>,
  Get<Scope, 'positionals'>,
  'name',
  Outer['dialect']
>;

/** The keys whose types depend on `context.state`. */
type StatefulKey = 'action' | 'before' | 'after' | 'commands';

/** An interface that extends this has the documentation of these keys, and the compiler need not prove that its own fit. */
type Documented<Keys extends keyof ScopeDefinition> = {[Key in keyof Pick<ScopeDefinition, Keys>]: unknown};

type ValueKey = 'options' | 'positionals';

interface ExpectedValues<Scope, Outer extends Level>
  extends Omit<ScopeDefinition, StatefulKey | ValueKey | 'example'>, Documented<ValueKey> {
  readonly options?: ExpectedOptions<Scope, Outer> | undefined;
  readonly positionals?: List<ExpectedPositional<Scope, Outer>> | undefined;
}

/** A config and a command differ in what their `example` may hold. */
type OwnKeys<Kind> = Omit<Kind, Exclude<keyof ScopeDefinition, 'example'> | 'defaults'>;

/**
 * `Above` lists what each `before` above this command returns, and `Inside` adds its own.
 * `Typed` is the command with as much as is known of what each `transform` gives.
 */
interface InlineCommand<
  Command,
  Path extends string,
  Outer extends Level,
  Above,
  Inside = WithReturnOfBefore<Above, Command>,
  Typed = Command,
>
  extends OwnKeys<CommandDefinition>, ExpectedValues<Command, Outer>, Documented<StatefulKey> {
  readonly commands?: ExpectedCommands<Get<Command, 'commands'>, Path, EnterScope<Outer, Typed>, Inside> | undefined;
  readonly action?: Handler<ActionArgsAt<Typed, Path, Outer>, StateOf<Inside>> | undefined;
  readonly before?: Handler<HookArgs<Typed, Path, Outer>, StateOf<Above>> | undefined;
  readonly after?: Handler<HookArgs<Typed, Path, Outer>, StateOf<Inside>> | undefined;
}

type ExpectedEntry<Entry, Path extends string, Outer extends Level, Above> = Entry extends unknown
  ? [SkipsCheck<Entry>, Get<Entry, 'command'>] extends [false, string]
    ? InlineCommand<Entry, PathOf<Entry, Path>, Outer, Above>
    : CommandDefinition | HeadingDefinition
  : never;

type ExpectedCommands<Commands, Path extends string, Outer extends Level, Above> = Commands extends readonly unknown[]
  ? {readonly [Index in keyof Commands]: ExpectedEntry<Commands[Index], Path, Outer, Above>}
  : List<InlineCommand<unknown, string, Outer, Above> | HeadingDefinition>;

/** Where the outermost level of a call's definition stands. */
interface Place<Scope = unknown, Path extends string = string, Outer extends Level = Level, Above = unknown> {
  scope: Scope;
  path: Path;
  outer: Outer;
  above: Above;
}

/** A symbol, so that editors do not offer it. No definition has it at run time. */
declare const PLACE: unique symbol;

interface Outermost<Scope, Path extends string, Outer extends Level, Above> extends ExpectedValues<Scope, Outer> {
  readonly [PLACE]?: Place<Scope, Path, Outer, Above>;
}

export interface ExpectedConfig<C, Outer extends Level> extends OwnKeys<Config>, Outermost<C, '', Outer, []> {
  /** Settings for every option that does not have its own. */
  readonly defaults?: WithKeysFor<OfferingDefaults<Outer['dialect']['names']>, C, Outer> | undefined;
}

/** A command that is loaded takes its name from its stub. */
export interface UnnamedCommand extends Omit<CommandDefinition, 'command'> {
  /** Its name: one word. A command that is given by `load` needs none. */
  readonly command?: string | undefined;
}

/** Where it will be put is not known, and so neither is its path. */
export interface ExpectedCommand<Command, Outer extends Level, Above>
  extends OwnKeys<UnnamedCommand>, Outermost<Command, string, Outer, Above> {}

/** Leaves the stateful keys of any other type to `Handlers`. With a key on both sides, `this` would depend on itself. */
export type WithoutHandlers<Given> = Given extends unknown
  ? Omit<Given, StatefulKey> & {readonly [PLACE]?: {given: Given}}
  : never;

/**
 * The outermost level's own `before` is `Before`, which is known even where `Scope` has it as `unknown`. Of two
 * definitions in a condition, each has a state of its own, so there it goes unchecked.
 */
type OwnReturns<Scope, Above, Before> =
  true extends IsUnion<Scope>
    ? Unchecked
    : unknown extends Before
      ? WithReturnOfBefore<Above, Scope>
      : WithReturnOfBefore<Above, {before: Before | Extract<Scope['before' & keyof Scope], undefined>}>;

type StatefulType<Found, Key extends StatefulKey, Before, Lists> =
  Found extends Place<infer Scope, infer Path, infer Outer, infer Above>
    ? InlineCommand<Scope, Path, Outer, Above, OwnReturns<Scope, Above, Before>, WithTypedLists<Scope, Lists>>[Key]
    : Found extends {given: infer Given}
      ? Key extends keyof Given
        ? Given[Key]
        : unknown
      : unknown;

/** The same as `Wanted`, but the compiler infers `Given` from it. */
type InferredAs<Given, Wanted> = (Given & Wanted) | Wanted;

/** The same as `unknown`, but the compiler infers `Given` from it. */
type OnlyInferred<Given> = 0 extends 1 & Given ? Given : unknown;

/**
 * The stateful keys of the outermost level, to be intersected with `ExpectedConfig` or `ExpectedCommand`.
 *
 * The compiler infers `Before` part of the way through a literal only if a later function's type still names it. But it
 * fills in every type parameter of a conditional type before it looks inside. So `Before` is kept out of the conditional
 * type that those two stand in, and what they know comes here through `this`. The same goes for `Lists`, which has
 * the level's `options` and `positionals` once each `transform` in them is typed.
 */
export interface Handlers<
  Before,
  Options = unknown,
  Positionals = unknown,
  Lists = {options: Options; positionals: Positionals},
> extends Documented<StatefulKey | ValueKey> {
  readonly [PLACE]?: unknown;
  readonly options?: OnlyInferred<Options>;
  readonly positionals?: OnlyInferred<Positionals>;
  readonly commands?: StatefulType<NonNullable<this[typeof PLACE]>, 'commands', Before, Lists>;
  readonly action?: StatefulType<NonNullable<this[typeof PLACE]>, 'action', Before, Lists>;
  readonly before?: InferredAs<Before, StatefulType<NonNullable<this[typeof PLACE]>, 'before', unknown, Lists>>;
  readonly after?: StatefulType<NonNullable<this[typeof PLACE]>, 'after', Before, Lists>;
}
