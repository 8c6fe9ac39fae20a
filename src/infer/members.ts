// Options and positionals become the members of a result.
import type {OptionSettings, StandardSchema} from '../model/config';
import type {ChoicesIn, Narrow} from './type-string/choices';
import type {Replace} from './type-string/tokens';
import type {Get, Names, OrElse, Parse, ValueOf} from './type-string/value';

/** As prelude-ls does it at run time. */
type CamelCase<Name> = Name extends `${string}_${string}` ? Joined<Replace<Name, '_', '-'>> : Joined<Name>;
type Joined<Name> = Name extends `${infer Head}-${infer Tail}` ? `${Head}${Capitalize<Joined<Tail>>}` : Name & string;

type NoDefault = false | '' | null | undefined;

/** An option's own setting, or else the one in `defaults`. */
type Setting<Option, Defaults, Key> = Get<Option, Key, Get<Defaults, Key>>;

type Chosen<Tree, Enum, Default, N extends Names> = Enum extends undefined
  ? ValueOf<Tree, N>
  : Narrow<Tree, ChoicesIn<Enum>, Default, N>;

type Plain<Text, Enum, Default, N extends Names> = Text extends 'Boolean'
  ? boolean
  : Chosen<Parse<Text, N>, Enum, Default, N> | (Text extends 'String' ? Exclude<Default, string | 0> : never);

type Validated<Validator, Value> = Validator extends StandardSchema<infer Output> ? Output : Value;

/** The settings, besides the type string, that decide the type of a value. */
interface Details<Enum = unknown, Default = unknown, Validator = unknown, IsFlag = unknown> {
  enum: Enum;
  default: Default;
  validator: Validator;
  isFlag: IsFlag;
}

type Typed<Text, More, N extends Names> = More extends Details
  ? Validated<
      More['validator'],
      | Plain<Text, More['enum'], Exclude<More['default'], NoDefault>, N>
      | (true extends More['isFlag'] ? boolean : never)
    >
  : ValueOf<Parse<Text, N>, N>;

/** A default of type `string` may turn out to be `''`, and a 0 that is not of the type is ignored. */
type HasDefault<Default, Text, N extends Names> = [Extract<NoDefault, Default>] extends [never]
  ? 0 extends Default
    ? 0 extends ValueOf<Parse<Text, N>, N>
      ? true
      : false
    : true
  : false;

/** Why a key is sure to be in the result, if it is. A key that is only known at run time is `'loose'`. */
type Surety = 'default' | 'required' | 'none' | 'loose';

type SuretyOf<Default, Required, Text, N extends Names> =
  HasDefault<Default, Text, N> extends true ? 'default' : [Required] extends [true] ? 'required' : 'none';

/**
 * An option or a positional. It holds the settings and not the definition, as the compiler remembers a result by its
 * arguments: options that are alike then share the work, and so do an action and the result of `main`.
 */
export interface Member<Key extends string = string, Sure = Surety, Text = unknown, More = unknown, Lifts = unknown> {
  key: Key;
  surety: Sure;
  text: Text;
  details: More;
  lifts: Lifts;
}

type Keyed<Key, Sure, Text, More, Lifts> = [Key] extends [infer Known extends string]
  ? string extends Known
    ? Member<never, 'loose', never, never, Lifts>
    : Member<Known, Sure, Text, More, Lifts>
  : never;

export type IsFixed<List> = List extends readonly unknown[] ? (number extends List['length'] ? false : true) : false;
type IsUnion<T, All = T> = T extends unknown ? ([All] extends [T] ? false : true) : never;
export type ElementOf<List> = List extends readonly (infer Element)[] ? Element : never;

type DetailKey = 'key' | 'default' | 'required' | 'enum' | 'validate' | 'boolean' | 'overrideRequired';

/** What the entries of one list have in common. */
interface Setup {
  nameKey: string;
  defaults: unknown;
  names: Names;
  /** The config may lack the entries, as they are one side of a condition. */
  doubtful: unknown;
  /** Most entries have only these keys, and take a short way. */
  simpleKeys: unknown;
}

interface SetupOf<NameKey extends string, Defaults, N extends Names, Doubtful> extends Setup {
  nameKey: NameKey;
  defaults: Defaults;
  names: N;
  doubtful: Doubtful;
  simpleKeys: [keyof Defaults & DetailKey] extends [never] ? Exclude<keyof OptionSettings, DetailKey> | NameKey : never;
}

type TextOr<Text, Defaults> = [Text] extends [never] ? Get<Defaults, 'type'> : OrElse<Text, Get<Defaults, 'type'>>;

type Simple<Name, Text, Defaults> = Name extends string
  ? Keyed<CamelCase<Name>, 'none', TextOr<Text, Defaults>, undefined, undefined>
  : never;

type Detailed<Option, Key, Defaults, N extends Names, Doubtful, Text = Setting<Option, Defaults, 'type'>> = Keyed<
  Key,
  true extends Doubtful | IsUnion<Key>
    ? 'none'
    : SuretyOf<Setting<Option, Defaults, 'default'>, Setting<Option, Defaults, 'required'>, Text, N>,
  Text,
  DetailsOf<
    Setting<Option, Defaults, 'enum'>,
    Setting<Option, Defaults, 'default'>,
    Setting<Option, Defaults, 'validate'>,
    Setting<Option, Defaults, 'boolean'>
  >,
  Get<Option, 'overrideRequired'> | Get<Defaults, 'overrideRequired'>
>;

/** Written in place, this would be deferred, and so be a new type for each definition. */
type DetailsOf<Enum, Default, Validator, IsFlag> = Details<Enum, Default, Validator, IsFlag>;

type InFull<Option, Index, Sides, S extends Setup> = S['nameKey'] extends keyof Option
  ? Detailed<
      Option,
      Get<Option, 'key', CamelCase<Option[S['nameKey']]>>,
      S['defaults'],
      S['names'],
      number extends Index ? true : S['doubtful'] | IsUnion<Sides>
    >
  : never;

type MemberOf<Option, Index, Sides, S extends Setup> = Option extends unknown
  ? keyof Option extends S['simpleKeys']
    ? Simple<Option[S['nameKey'] & keyof Option], Option['type' & keyof Option], S['defaults']>
    : InFull<Option, Index, Sides, S>
  : never;

type MembersOf<List, S extends Setup> = List extends readonly unknown[]
  ? {[Index in keyof List]: MemberOf<List[Index], Index, List[Index], S>}[number]
  : never;

export type Members<List, NameKey extends string, Defaults, N extends Names, Doubtful = false> = MembersOf<
  List,
  SetupOf<NameKey, Defaults, N, Doubtful | IsUnion<List>>
>;

type Field<All, Name extends keyof Member> = All[Name & keyof All];

/** Of two members with one key, the inner one holds. */
export type Overlaid<Outer, Inner> = [Inner] extends [never]
  ? Outer
  : [Outer] extends [never]
    ? Inner
    : Without<Outer, Field<Inner, 'key'>> | Inner;
type Without<All, Keys> = All extends Member<Keys & string> ? (All['surety'] extends 'loose' ? All : never) : All;

export type IsLifted<All> = true extends Field<All, 'lifts'> ? true : false;

type Having<All, Sure> = All extends Member<string, Sure> ? All : never;

export type Values<All, N extends Names, Sure> = {
  [Each in Having<All, Sure> as Each['key']]: Typed<Each['text'], Each['details'], N>;
} & {
  [Each in Having<All, Exclude<Surety, Sure | 'loose'>> as Each['key']]?: Typed<Each['text'], Each['details'], N>;
} & ('loose' extends Field<All, 'surety'> ? {[key: string]: unknown} : unknown);
