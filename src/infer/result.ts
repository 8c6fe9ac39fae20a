// A config becomes the type of its result.
import type {Config} from '../model/config';
import type {CannotInfer, Enter, Level, PathTo, PositionalsOf, Start, UncheckedValues, ValuesAt} from './level';
import type {Whole} from './load';
import type {ElementOf, IsFixed, IsLifted} from './members';
import type {IsLiteral} from './type-string/syntax';
import type {Flat, Get} from './type-string/value';

export type CommandKey<Scope, Path> = Path extends ''
  ? [ElementOf<Get<Scope, 'commands'>>] extends [never]
    ? unknown
    : Partial<Record<'command', undefined>>
  : {command: Path};

/** Whether a parse that gets to this level always goes on to one of its commands. */
type PassesOn<Scope, Here extends Level> = [Get<Scope, 'defaultCommand'>] extends [string]
  ? [ElementOf<Get<Scope, 'commands'>>] extends [never]
    ? false
    : true
  : [Get<Scope, 'commandRequired'>, IsLifted<Here['options']>, IsFixed<Get<Scope, 'commands'>>] extends [
        true,
        false,
        true,
      ]
    ? true
    : false;

type LooseVariant<Path> = {command: Path; _: string[]; [key: string]: unknown};

type Below<Command, Path extends string, Outer extends Level> = Command extends {
  readonly command: infer Name extends string;
}
  ? IsLiteral<Name> extends true
    ? Variants<Whole<Command>, PathTo<Path, Name>, Outer>
    : LooseVariant<PathTo<Path, string>>
  : never;

type Variants<Scope, Path extends string, Outer extends Level> = Scope extends unknown
  ? '~faulty' extends keyof Scope
    ? UncheckedValues
    : unknown extends Scope
      ? LooseVariant<Path | `${Path} ${string}`>
      : VariantsAt<Scope, Path, Enter<Outer, Scope>>
  : never;

type VariantsAt<Scope, Path extends string, Here extends Level> =
  | (PassesOn<Scope, Here> extends true ? never : ValuesAt<Here, PositionalsOf<Scope, Here>, CommandKey<Scope, Path>>)
  | Below<ElementOf<Get<Scope, 'commands'>>, Path, Here>;

/** The result of a config whose names are only known at run time. */
type LooseResult = {
  [key: string]: unknown;
  _: string[];
};

type HasLooseCommands<C> =
  ElementOf<Get<C, 'commands'>> extends infer Command
    ? Command extends {command: infer Name}
      ? IsLiteral<Name> extends true
        ? false
        : true
      : never
    : never;

/** Hover would otherwise show the name of the alias that made a union, and not its members. */
type Unaliased<Union> = Union extends unknown ? Flat<Union> : never;

export type ResultOf<C> = CannotInfer extends true
  ? UncheckedValues
  : 0 extends 1 & C
    ? LooseResult
    : C extends unknown
      ? '~faulty' extends keyof C
        ? UncheckedValues
        : true extends HasLooseCommands<C>
          ? Flat<{command?: string} & LooseResult>
          : Unaliased<Variants<C, '', Start<C>>>
      : never;

/** What a config parses to: `Result<typeof config>`. With commands it is a union that narrows on `command`. */
export type Result<C extends Config = Config> = ResultOf<C>;
