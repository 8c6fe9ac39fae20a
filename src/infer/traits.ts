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
export interface Traits<Present = Presence, Text = unknown, More = unknown, Overrides = unknown> {
  presence: Present;
  typeText: Text;
  details: More;
  overridesRequired: Overrides;
}

/** The settings, besides the type string, that decide the type of a value. Most entries have none. */
export interface Details<Enum = unknown, Default = unknown, Validator = unknown, Extra = unknown, Alone = unknown> {
  enum: Enum;
  default: Default;
  validator: Validator;
  /** Values that it may have, whatever its type string and its choices say. */
  extra: Extra;
  /** `true` if it has `implicit: true`, and otherwise `never`. */
  alone: Alone;
}

// Written in place, these two would be deferred, and so be a new type for each definition.
type SharedTraits<Present, Text, More, Overrides> = Traits<Present, Text, More, Overrides>;
type SharedDetails<Enum, Default, Validator, Extra, Alone> = Details<Enum, Default, Validator, Extra, Alone>;

/** What the entries of one list have in common. */
export interface ListFacts<Defaults = unknown, D extends Dialect = Dialect, Flag = unknown> {
  defaults: Defaults;
  dialect: D;
  /** The type that makes an entry a flag. No positional is one. */
  flagType: Flag;
}

/** The keys that bear on the type of an entry, besides its name and its type string. */
export type DetailKey =
  'key' | 'default' | 'required' | 'enum' | 'validate' | 'boolean' | 'count' | 'implicit' | 'overrideRequired';

/** An option's own setting, or else the one in `defaults`. */
type Setting<Option, Defaults, Key> = Get<Option, Key, Get<Defaults, Key>>;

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

/** Whether it is a list, or is of the `Wordless` type that makes it a flag or a count. `Maybe` is neither. */
type CanBeEmpty<Tree, Wordless> = [Tree] extends [ListNode<unknown> | 'Array']
  ? true
  : Wordless extends unknown
    ? [Tree] extends [Wordless]
      ? true
      : never
    : never;

/** In edition 2, what is not given is `[]`, `false` or `0` if it can be. */
type HasEmptyValue<Text, Wordless, Edition, N extends Names> = Edition extends 2
  ? CanBeEmpty<Resolve<Parse<Text, N>, N>, Wordless>
  : never;

/** Any object is a default. It is left out of the test, as `0` and `''` would pass for `{}`. */
type PresenceOf<Default, Required, Text, Wordless, D extends Dialect> = true extends
  HasDefault<Exclude<Default, object>, Text, D> | HasEmptyValue<Text, Wordless, D['edition'], D['names']>
  ? 'always'
  : [Required] extends [true]
    ? 'required'
    : 'optional';

type WordlessType<Count, Implicit, Flag> =
  ([Count] extends [true] ? 'Int' : never) | ([Implicit] extends [undefined] ? Flag : never);

/** What edition 2 adds to the choices: a default of `null`, and the 0 at which a count starts. */
type BesideChoices<Default, Count, Text, Edition> = Edition extends 2
  ? (Default extends null ? null : never) | (Text extends 'Int' ? IfTrue<Count, 0> : never)
  : never;

type TraitsFrom<
  Text,
  Default,
  Required,
  Enum,
  Validator,
  IsFlag,
  Count,
  Implicit,
  Overrides,
  Facts extends ListFacts,
> = SharedTraits<
  PresenceOf<Default, Required, Text, WordlessType<Count, Implicit, Facts['flagType']>, Facts['dialect']>,
  Text,
  SharedDetails<
    Enum,
    Exclude<Default, NoDefault<Facts['dialect']['edition']> | null>,
    Validator,
    IfTrue<IsFlag, boolean> | BesideChoices<Default, Count, Text, Facts['dialect']['edition']>,
    IfTrue<Implicit, true>
  >,
  Overrides
>;

export type TraitsOf<Option, Facts extends ListFacts, Defaults = Facts['defaults']> = Option extends unknown
  ? TraitsFrom<
      Setting<Option, Defaults, 'type'>,
      DefaultOf<Option, Defaults, Facts['dialect']['edition']>,
      Setting<Option, Defaults, 'required'>,
      Setting<Option, Defaults, 'enum'>,
      Setting<Option, Defaults, 'validate'>,
      Setting<Option, Defaults, 'boolean'>,
      Setting<Option, Defaults, 'count'>,
      Setting<Option, Defaults, 'implicit'>,
      Get<Option, 'overrideRequired'> | Get<Defaults, 'overrideRequired'>,
      Facts
    >
  : never;

type TextOr<Text, Otherwise> = [Text] extends [never] ? Otherwise : OrElse<Text, Otherwise>;

type SimpleTraitsWith<Text, Facts extends ListFacts> = SharedTraits<
  true extends HasEmptyValue<Text, Facts['flagType'], Facts['dialect']['edition'], Facts['dialect']['names']>
    ? 'always'
    : 'optional',
  Text,
  undefined,
  undefined
>;

/** For an entry with no `DetailKey`. `Text` is `never` if it has no type string either. */
export type SimpleTraits<Text, Facts extends ListFacts> = Facts extends unknown
  ? SimpleTraitsWith<TextOr<Text, Get<Facts['defaults'], 'type'>>, Facts>
  : never;

export type WithPresence<Old, Present> =
  Old extends Traits<unknown, infer Text, infer More, infer Overrides> ? Traits<Present, Text, More, Overrides> : never;
