// A config becomes the type of its result.
import type {UnknownOption} from '../api';
import type {Config, StandardSchema} from '../definition/config';
import type {ChoicesIn, Narrow} from './choices';
import type {IsLiteral} from './syntax';
import type {Flat, Get, Names, NamesOf, Parse, ValueOf} from './value';

/** As prelude-ls does it at run time. */
export type CamelCase<Name> = Name extends `${infer Head}_${infer Tail}`
  ? CamelCase<`${Head}-${Tail}`>
  : Name extends `${infer Head}-${infer Tail}`
    ? `${Head}${Capitalize<CamelCase<Tail>>}`
    : Name & string;

type NoDefault = false | '' | null | undefined;

/** An option's own setting, or else the one in `defaults`. */
type Setting<Option, Defaults, Key> = Get<Option, Key, Get<Defaults, Key>>;

type Chosen<Tree, Enum, Default, N extends Names> = Enum extends undefined
  ? ValueOf<Tree, N>
  : Narrow<Tree, ChoicesIn<Enum> | Default, N>;

type Plain<Text, Enum, Default, N extends Names> = Text extends 'Boolean'
  ? boolean
  : Chosen<Parse<Text, N>, Enum, Default, N> | (Text extends 'String' ? Exclude<Default, string | 0> : never);

type Validated<Validator, Value> = Validator extends StandardSchema<infer Output> ? Output : Value;

type OptionValue<Option, Defaults, N extends Names> = Validated<
  Setting<Option, Defaults, 'validate'>,
  | Plain<
      Setting<Option, Defaults, 'type'>,
      Setting<Option, Defaults, 'enum'>,
      Exclude<Setting<Option, Defaults, 'default'>, NoDefault>,
      N
    >
  | (true extends Setting<Option, Defaults, 'boolean'> ? boolean : never)
>;

/** A default of type `string` may turn out to be `''`, and a 0 that is not of the type is ignored. */
type HasDefault<Default, Text, N extends Names> = [Extract<NoDefault, Default>] extends [never]
  ? 0 extends Default
    ? 0 extends ValueOf<Parse<Text, N>, N>
      ? true
      : false
    : true
  : false;

type IsSure<Option, Defaults, N extends Names, Lifted> =
  HasDefault<Setting<Option, Defaults, 'default'>, Setting<Option, Defaults, 'type'>, N> extends true
    ? true
    : [Setting<Option, Defaults, 'required'>, Lifted] extends [true, false]
      ? true
      : false;

/** An option or positional, with what its keys fall back on. `Fixed` is false if the config may lack it. */
interface Member<Name = unknown, Option = unknown, Defaults = unknown, Fixed = unknown> {
  name: Name;
  option: Option;
  defaults: Defaults;
  fixed: Fixed;
}

type IsFixed<List> = List extends readonly unknown[] ? (number extends List['length'] ? false : true) : false;
type IsUnion<T, All = T> = T extends unknown ? ([All] extends [T] ? false : true) : never;
type ElementOf<List> = List extends readonly (infer Element)[] ? Element : never;

type MembersIn<Element, NameKey extends string, Defaults, Fixed> = Element extends {
  readonly [Key in NameKey]: infer Name;
}
  ? Member<Name, Element, Defaults, true extends IsUnion<Name> ? false : Fixed>
  : never;

type IsFixedAt<Index, Element, OneOfSeveral> = number extends Index
  ? false
  : true extends IsUnion<Element> | OneOfSeveral
    ? false
    : true;

type Members<List, NameKey extends string, Defaults, OneOfSeveral = IsUnion<List>> = List extends readonly unknown[]
  ? {
      [Index in keyof List]: MembersIn<List[Index], NameKey, Defaults, IsFixedAt<Index, List[Index], OneOfSeveral>>;
    }[number]
  : never;

type Lifts<Each> =
  Each extends Member<unknown, infer Option, infer Defaults> ? Setting<Option, Defaults, 'overrideRequired'> : never;
type IsLifted<Options> = true extends Lifts<Options> ? true : false;

type KeyOf<Each extends Member, N extends Names, Lifted, Sure> =
  IsLiteral<Each['name']> extends true
    ? (Each['fixed'] extends true ? IsSure<Each['option'], Each['defaults'], N, Lifted> : false) extends Sure
      ? CamelCase<Each['name']>
      : never
    : never;

type Values<All extends Member, N extends Names, Lifted> = {
  [Each in All as KeyOf<Each, N, Lifted, true>]: OptionValue<Each['option'], Each['defaults'], N>;
} & {
  [Each in All as KeyOf<Each, N, Lifted, false>]?: OptionValue<Each['option'], Each['defaults'], N>;
} & (false extends IsLiteral<All['name']> ? {[key: string]: unknown} : unknown);

type Unknowns<C> = [Get<C, 'allowUnknown'>] extends [true]
  ? {_unknown: UnknownOption[]}
  : true extends Get<C, 'allowUnknown'>
    ? {_unknown?: UnknownOption[]}
    : unknown;

type CommandKey<C, Path> = Path extends ''
  ? [ElementOf<Get<C, 'commands'>>] extends [never]
    ? unknown
    : {command?: undefined}
  : {command: Path};

type OptionsOf<C, Scope, Inherited> = Inherited | Members<Get<Scope, 'options'>, 'option', Get<C, 'defaults', unknown>>;

type Variant<C, Scope, Path, Options> = Flat<
  CommandKey<C, Path> &
    Values<
      Extract<Options | Members<Get<Scope, 'positionals'>, 'name', {type: 'String'}>, Member>,
      NamesOf<C>,
      IsLifted<Options>
    > & {_: string[]} & Unknowns<C>
>;

type Below<C, Command, Path extends string, Options> = Command extends {readonly command: infer Name extends string}
  ? IsLiteral<Name> extends true
    ? Variants<C, Command, Path extends '' ? Name : `${Path} ${Name}`, Options>
    : Flat<{command: string; _: string[]; [key: string]: unknown}>
  : never;

type Variants<C, Scope, Path extends string, Inherited, Options = OptionsOf<C, Scope, Inherited>> =
  | ([Get<Scope, 'commandRequired'>, IsLifted<Options>, IsFixed<Get<Scope, 'commands'>>] extends [true, false, true]
      ? never
      : Variant<C, Scope, Path, Options>)
  | Below<C, ElementOf<Get<Scope, 'commands'>>, Path, Options>;

/** The result of a config whose names are only known at run time. */
export interface LooseResult {
  [key: string]: unknown;
  _: string[];
}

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

/** What a config parses to: `Result<typeof config>`. With commands it is a union that narrows on `command`. */
export type Result<C extends Config = Config> = 0 extends 1 & C
  ? LooseResult
  : C extends unknown
    ? true extends HasLooseCommands<C>
      ? Flat<{command?: string} & LooseResult>
      : Unaliased<Variants<C, C, '', never>>
    : never;
