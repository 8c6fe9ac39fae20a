// A config becomes the type of its result.
import type {Config, StandardSchema} from '../model/config';
import type {ChoicesIn, Narrow} from './choices';
import type {IsLiteral} from './syntax';
import type {Replace} from './tokens';
import type {Flat, Get, Names, NamesOf, Parse, ValueOf} from './value';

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

// The compiler remembers a result by its arguments. So settings are read first, and options that are alike share the rest.
type Typed<Text, Enum, Default, Validator, IsFlag, N extends Names> = Validated<
  Validator,
  Plain<Text, Enum, Exclude<Default, NoDefault>, N> | (true extends IsFlag ? boolean : never)
>;

type Has<Option, Defaults, Keys> = [(keyof Option | keyof Defaults) & Keys] extends [never] ? false : true;

type OptionValue<Option, Defaults, N extends Names> =
  Has<Option, Defaults, 'enum' | 'default' | 'validate' | 'boolean'> extends false
    ? ValueOf<Parse<Setting<Option, Defaults, 'type'>, N>, N>
    : Typed<
        Setting<Option, Defaults, 'type'>,
        Setting<Option, Defaults, 'enum'>,
        Setting<Option, Defaults, 'default'>,
        Setting<Option, Defaults, 'validate'>,
        Setting<Option, Defaults, 'boolean'>,
        N
      >;

/** A default of type `string` may turn out to be `''`, and a 0 that is not of the type is ignored. */
type HasDefault<Default, Text, N extends Names> = [Extract<NoDefault, Default>] extends [never]
  ? 0 extends Default
    ? 0 extends ValueOf<Parse<Text, N>, N>
      ? true
      : false
    : true
  : false;

/** Why a key is sure to be in the result, if it is. */
type Surety = 'default' | 'required' | 'none';

type SuretyOf<Default, Required, Text, N extends Names> =
  HasDefault<Default, Text, N> extends true ? 'default' : [Required] extends [true] ? 'required' : 'none';

/** An option or a positional. */
type Member = [key: string, surety: Surety, option: unknown, defaults: unknown];

type IsFixed<List> = List extends readonly unknown[] ? (number extends List['length'] ? false : true) : false;
type IsUnion<T, All = T> = T extends unknown ? ([All] extends [T] ? false : true) : never;
type ElementOf<List> = List extends readonly (infer Element)[] ? Element : never;

/** `Doubtful` is true for a part that the config may lack: one side of a condition, or from a list of unknown length. */
type MemberOf<Option, NameKey, Defaults, N extends Names, Doubtful> = Option extends unknown
  ? NameKey extends keyof Option
    ? [
        CamelCase<Option[NameKey]>,
        Has<Option, Defaults, 'default' | 'required'> extends false
          ? 'none'
          : true extends Doubtful | IsUnion<Option[NameKey]>
            ? 'none'
            : SuretyOf<
                Setting<Option, Defaults, 'default'>,
                Setting<Option, Defaults, 'required'>,
                Setting<Option, Defaults, 'type'>,
                N
              >,
        Option,
        Defaults,
      ]
    : never
  : never;

type Members<List, NameKey, Defaults, N extends Names, Doubtful = IsUnion<List>> = List extends readonly unknown[]
  ? {
      [Index in keyof List]: MemberOf<
        List[Index],
        NameKey,
        Defaults,
        N,
        number extends Index ? true : Doubtful | IsUnion<List[Index]>
      >;
    }[number]
  : never;

type Lifts<Holder> = Holder extends unknown
  ? 'overrideRequired' extends keyof Holder
    ? Holder['overrideRequired']
    : never
  : never;
type IsLifted<Options> = true extends Lifts<Options[2 & keyof Options]> | Lifts<Options[3 & keyof Options]>
  ? true
  : false;

type Values<All extends Member, N extends Names, Sure> = {
  [Each in All as Each[1] extends Sure ? (string extends Each[0] ? never : Each[0]) : never]: OptionValue<
    Each[2],
    Each[3],
    N
  >;
} & {
  [Each in All as Each[1] extends Sure ? never : string extends Each[0] ? never : Each[0]]?: OptionValue<
    Each[2],
    Each[3],
    N
  >;
} & (string extends All[0] ? {[key: string]: unknown} : unknown);

type Unknowns<C> = [Get<C, 'allowUnknown'>] extends [true]
  ? {_unknown: {name: string; value: unknown}[]}
  : true extends Get<C, 'allowUnknown'>
    ? {_unknown?: {name: string; value: unknown}[]}
    : unknown;

type CommandKey<C, Path> = Path extends ''
  ? [ElementOf<Get<C, 'commands'>>] extends [never]
    ? unknown
    : {command?: undefined}
  : {command: Path};

type OptionsOf<C, Scope, Inherited> =
  Inherited | Members<Get<Scope, 'options'>, 'option', Get<C, 'defaults', unknown>, NamesOf<C>>;

type Variant<C, Scope, Path, Options> = Flat<
  CommandKey<C, Path> &
    Values<
      Extract<Options | Members<Get<Scope, 'positionals'>, 'name', {type: 'String'}, NamesOf<C>>, Member>,
      NamesOf<C>,
      IsLifted<Options> extends true ? 'default' : 'default' | 'required'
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

/** What a config parses to: `Result<typeof config>`. With commands it is a union that narrows on `command`. */
export type Result<C extends Config = Config> = 0 extends 1 & C
  ? LooseResult
  : C extends unknown
    ? true extends HasLooseCommands<C>
      ? Flat<{command?: string} & LooseResult>
      : Unaliased<Variants<C, C, '', never>>
    : never;
