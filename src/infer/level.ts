// What holds at one level of a program: its own settings over those of the levels above it.
import type {Dialect, DialectOf} from './edition';
import type {Members, OverrideMembers, OverridesRequired, Values} from './members';
import type {Flat, Get, Unchecked} from './type-string/value';

export interface Level<Options = unknown, AllowUnknown = unknown, D extends Dialect = Dialect> {
  /** A union of members, or `'faulty'` in and below a definition with a compile error. */
  options: Options;
  allowUnknown: AllowUnknown;
  dialect: D;
}

/** What holds before the config's own options. */
export type RootLevel<C> = Level<never, undefined, DialectOf<C>>;

/** Where only a level above allows unknown options, there may be some from before this command's name. */
type AllowUnknown<Own, Above> = [Own] extends [true] ? true : Own | Extract<Above, true>;

/** What holds inside this config or command. */
export type EnterScope<Outer extends Level, Scope> = Level<
  '~faulty' extends keyof Scope
    ? 'faulty'
    : OverrideMembers<Outer['options'], Members<Get<Scope, 'options'>, 'option', Outer['dialect']>>,
  AllowUnknown<Get<Scope, 'allowUnknown', Outer['allowUnknown']>, Outer['allowUnknown']>,
  Outer['dialect']
>;

type UnknownOptions<Allowed> = [Allowed] extends [true]
  ? {_unknown: {name: string; value: unknown}[]}
  : true extends Allowed
    ? {_unknown?: {name: string; value: unknown}[]}
    : unknown;

/** The words that nothing takes. In edition 2 they are an error. */
export type Leftovers<Edition> = Edition extends 2 ? unknown : {_: string[]};

export type PositionalsOf<Scope, Here extends Level, MayBeMissing = false> = Members<
  Get<Scope, 'positionals'>,
  'name',
  Here['dialect'],
  MayBeMissing
>;

export type ValuesAt<Here extends Level, Positionals, CommandKey> = true extends
  ('faulty' extends Here['options'] ? true : false) | CannotInfer
  ? UncheckedValues
  : Flat<
      CommandKey &
        Values<
          OverrideMembers<Here['options'], Positionals>,
          Here['dialect']['names'],
          Here['dialect']['edition'],
          OverridesRequired<Here['options']> extends true ? 'always' : 'always' | 'required'
        > &
        Leftovers<Here['dialect']['edition']> &
        UnknownOptions<Here['allowUnknown']>
    >;

/** The values of a config whose types cannot be trusted. */
export type UncheckedValues = Flat<{[key: string]: Unchecked; _: string[]}>;

/** Without `strictNullChecks`, no type can tell a setting that is there from one that is not. */
export type CannotInfer = undefined extends string ? true : false;

/** The name of a command, after those that lead to it. */
export type PathTo<Path extends string, Name extends string> = Path extends '' ? Name : `${Path} ${Name}`;
