// All that the result says about an option or a positional, but for its key.
import type {Dialect} from './edition';
import type {ListNode} from './type-string/syntax';
import type {Get, Names, OrElse, Parse, Resolve, ValueOf} from './type-string/value';

/**
 * Whether a key is sure to be in the result. One that is `'required'` is, unless an option has `overrideRequired`.
 * A key that is only known at run time is `'loose'`.
 */
export type Presence = 'always' | 'required' | 'optional' | 'loose';

/**
 * It holds the settings and not the definition, as the compiler remembers a result by its arguments: options that are
 * alike then share the work, and so do an action and the result of `main`.
 */
export interface Traits<Present = Presence, Text = unknown, EntryDetails = unknown, Overrides = unknown> {
  presence: Present;
  typeText: Text;
  details: EntryDetails;
  overridesRequired: Overrides;
}

/** The settings, besides the type string, that decide the type of a value. Most entries have none. */
export interface Details<
  Enum = unknown,
  Default = unknown,
  Validator = unknown,
  Transform = unknown,
  Extra = unknown,
  Alone = unknown,
> {
  enum: Enum;
  default: Default;
  validator: Validator;
  transform: Transform;
  /** Values that it may have, whatever its type string and its choices say. */
  extra: Extra;
  /** `true` if it has `implicit: true`, and otherwise `never`. */
  alone: Alone;
}

// Written in place, these two would be deferred, and so be a new type for each definition.
type SharedTraits<Present, Text, EntryDetails, Overrides> = Traits<Present, Text, EntryDetails, Overrides>;
type SharedDetails<Enum, Default, Validator, Transform, Extra, Alone> = Details<
  Enum,
  Default,
  Validator,
  Transform,
  Extra,
  Alone
>;

/** What the entries of one list have in common. */
export interface ListSettings<Defaults = unknown, D extends Dialect = Dialect, Flag = unknown> {
  defaults: Defaults;
  dialect: D;
  /** The type that makes an entry a flag. No positional is one. */
  flagType: Flag;
}

/** The keys that bear on the type of an entry, besides its name and its type string. */
export type DetailKey =
  | 'key'
  | 'default'
  | 'required'
  | 'enum'
  | 'validate'
  | 'transform'
  | 'boolean'
  | 'count'
  | 'implicit'
  | 'overrideRequired';

/** An option's own setting, or else the one in `defaults`. */
export type Setting<Option, Defaults, Key> = Get<Option, Key, Get<Defaults, Key>>;

type IfTrue<Condition, Then> = Condition extends true ? Then : never;

type NoDefault<Edition> = Edition extends 2 ? undefined : false | '' | null | undefined;

/** `Setting` takes `null` for a missing key, but in edition 2 it is a default. */
type DefaultOf<Option, Defaults, Edition> = [Edition, null] extends [2, Option['default' & keyof Option]]
  ? Option['default' & keyof Option]
  : Setting<Option, Defaults, 'default'>;

/** Before edition 2, a default of type `string` may turn out to be `''`, and a 0 that is not of the type is ignored. */
type HasDefault<Default, Text, D extends Dialect> = [Extract<NoDefault<D['edition']>, Default>] extends [never]
  ? 0 extends Default
    ? 0 extends ValueOf<Parse<Text, D['names']>, D['names']>
      ? true
      : false
    : true
  : false;

/** Whether it is a list, or is of the `FlagOrCount` type that makes it a flag or a count. `Maybe` is neither. */
type CanBeEmpty<Tree, FlagOrCount> = [Tree] extends [ListNode<unknown> | 'Array']
  ? true
  : FlagOrCount extends unknown
    ? [Tree] extends [FlagOrCount]
      ? true
      : never
    : never;

/** In edition 2, what is not given is `[]`, `false` or `0` if it can be. */
type HasEmptyValue<Text, FlagOrCount, Edition, N extends Names> = Edition extends 2
  ? CanBeEmpty<Resolve<Parse<Text, N>, N>, FlagOrCount>
  : never;

/** Any object is a default. It is left out of the test, as `0` and `''` would pass for `{}`. */
type PresenceOf<Default, Required, Text, FlagOrCount, D extends Dialect> = true extends
  HasDefault<Exclude<Default, object>, Text, D> | HasEmptyValue<Text, FlagOrCount, D['edition'], D['names']>
  ? 'always'
  : [Required] extends [true]
    ? 'required'
    : 'optional';

type FlagOrCountType<Count, Implicit, Flag> =
  ([Count] extends [true] ? 'Int' : never) | ([Implicit] extends [undefined] ? Flag : never);

/** What edition 2 adds to the choices: a default of `null`, and the 0 at which a count starts. */
type ExtraValues<Default, Count, Text, Edition> = Edition extends 2
  ? (Default extends null ? null : never) | (Text extends 'Int' ? IfTrue<Count, 0> : never)
  : never;

type TraitsFrom<
  Text,
  Default,
  Required,
  Enum,
  Validator,
  Transform,
  IsFlag,
  Count,
  Implicit,
  Overrides,
  Settings extends ListSettings,
> = SharedTraits<
  PresenceOf<Default, Required, Text, FlagOrCountType<Count, Implicit, Settings['flagType']>, Settings['dialect']>,
  Text,
  SharedDetails<
    Enum,
    Exclude<Default, NoDefault<Settings['dialect']['edition']> | null>,
    Validator,
    Transform,
    IfTrue<IsFlag, boolean> | ExtraValues<Default, Count, Text, Settings['dialect']['edition']>,
    IfTrue<Implicit, true>
  >,
  Overrides
>;

export type TraitsOf<Option, Settings extends ListSettings, Defaults = Settings['defaults']> = Option extends unknown
  ? TraitsFrom<
      Setting<Option, Defaults, 'type'>,
      DefaultOf<Option, Defaults, Settings['dialect']['edition']>,
      Setting<Option, Defaults, 'required'>,
      Setting<Option, Defaults, 'enum'>,
      Setting<Option, Defaults, 'validate'>,
      Settings['dialect']['edition'] extends 2 ? Setting<Option, Defaults, 'transform'> : undefined,
      Setting<Option, Defaults, 'boolean'>,
      Setting<Option, Defaults, 'count'>,
      Setting<Option, Defaults, 'implicit'>,
      Get<Option, 'overrideRequired'> | Get<Defaults, 'overrideRequired'>,
      Settings
    >
  : never;

type TextOr<Text, Otherwise> = [Text] extends [never] ? Otherwise : OrElse<Text, Otherwise>;

type SimpleTraitsWith<Text, Settings extends ListSettings> = SharedTraits<
  true extends HasEmptyValue<Text, Settings['flagType'], Settings['dialect']['edition'], Settings['dialect']['names']>
    ? 'always'
    : 'optional',
  Text,
  undefined,
  undefined
>;

/** For an entry with no `DetailKey`. `Text` is `never` if it has no type string either. */
export type SimpleTraits<Text, Settings extends ListSettings> = Settings extends unknown
  ? SimpleTraitsWith<TextOr<Text, Get<Settings['defaults'], 'type'>>, Settings>
  : never;

export type WithPresence<Old, Present> =
  Old extends Traits<unknown, infer Text, infer EntryDetails, infer Overrides>
    ? Traits<Present, Text, EntryDetails, Overrides>
    : never;
