// What a command has from the parent that `defineCommand` was given.
import type {EditionOf} from './edition';
import type {EnterScope, Level, RootLevel} from './level';
import type {WithReturnOfBefore} from './state';

/**
 * Keys that are only in the types that the `define` functions give. Through `~parent`, a command that is a
 * parent hands on what it inherits. `~faulty` is on a definition with a compile error.
 */
export type HiddenKey = '~parent' | '~faulty';

/** It is `never` for a config. */
type ParentOf<Scope> = '~faulty' extends keyof Scope
  ? never
  : '~parent' extends keyof Scope
    ? NonNullable<Scope['~parent']>
    : never;

/** Stands for the parent of a command that names none, and so may say its edition itself. */
export type NoParent<Command> = EditionOf<Command> extends 2 ? {readonly edition: 2} : object;

/** What holds inside this config or command, and so around each of its commands. */
export type LevelInside<Scope> =
  LevelAround<Scope> extends infer Outer extends Level ? EnterScope<Outer, Scope> : never;
export type LevelAround<Scope> = [ParentOf<Scope>] extends [never] ? RootLevel<Scope> : LevelInside<ParentOf<Scope>>;

export type EditionOfParent<Scope> = [ParentOf<Scope>] extends [never]
  ? EditionOf<Scope>
  : EditionOfParent<ParentOf<Scope>>;

/** What the `before` of this config or command returns, after what those of its parents do. */
export type ReturnsInside<Scope> = WithReturnOfBefore<
  [ParentOf<Scope>] extends [never] ? [] : ReturnsInside<ParentOf<Scope>>,
  Scope
>;
