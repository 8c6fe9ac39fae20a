// What holds at one level of a program: its own settings over those of the levels above it.
import type {IsLifted, Members, Overlaid, Values} from './members';
import type {Flat, Get, Names, NamesOf, Unchecked} from './type-string/value';

export interface Level<Options = unknown, AllowUnknown = unknown, Defaults = unknown, N extends Names = Names> {
  options: Options;
  allowUnknown: AllowUnknown;
  defaults: Defaults;
  names: N;
}

/** What holds before the config's own options. */
export type Start<C> = Level<never, undefined, Get<C, 'defaults', unknown>, NamesOf<C>>;

/** Where only a level above allows unknown options, there may be some from before this command's name. */
type Allowing<Own, Above> = [Own] extends [true] ? true : Own | Extract<Above, true>;

export type Enter<Outer extends Level, Scope> = Level<
  '~faulty' extends keyof Scope
    ? 'faulty'
    : Overlaid<Outer['options'], Members<Get<Scope, 'options'>, 'option', Outer['defaults'], Outer['names']>>,
  Allowing<Get<Scope, 'allowUnknown', Outer['allowUnknown']>, Outer['allowUnknown']>,
  Outer['defaults'],
  Outer['names']
>;

type Unknowns<Allowed> = [Allowed] extends [true]
  ? {_unknown: {name: string; value: unknown}[]}
  : true extends Allowed
    ? {_unknown?: {name: string; value: unknown}[]}
    : unknown;

export type PositionalsOf<Scope, Here extends Level, Doubtful = false> = Members<
  Get<Scope, 'positionals'>,
  'name',
  {type: 'String'},
  Here['names'],
  Doubtful
>;

export type ValuesAt<Here extends Level, Positionals, CommandKey> = true extends
  ('faulty' extends Here['options'] ? true : false) | CannotInfer
  ? UncheckedValues
  : Flat<
      CommandKey &
        Values<
          Overlaid<Here['options'], Positionals>,
          Here['names'],
          IsLifted<Here['options']> extends true ? 'default' : 'default' | 'required'
        > & {_: string[]} & Unknowns<Here['allowUnknown']>
    >;

/** The values of a config whose types cannot be trusted. */
export type UncheckedValues = Flat<{[key: string]: Unchecked; _: string[]}>;

/** Without `strictNullChecks`, no type can tell a setting that is there from one that is not. */
export type CannotInfer = undefined extends string ? true : false;

export type PathTo<Path extends string, Name extends string> = Path extends '' ? Name : `${Path} ${Name}`;
