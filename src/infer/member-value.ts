// The type of the value of one option or positional.
import type {StandardSchema} from '../model/config';
import type {Details, Traits} from './traits';
import type {ChoicesIn, Narrow} from './type-string/choices';
import type {Names, Parse, ValueOf} from './type-string/value';

type Chosen<Tree, Enum, Default, N extends Names> = Enum extends undefined
  ? ValueOf<Tree, N>
  : Narrow<Tree, ChoicesIn<Enum>, Default, N>;

/** As in optionator, a `String` takes any default at all. */
type Declared<Text, Enum, Default, N extends Names> = Text extends 'Boolean'
  ? boolean
  : Chosen<Parse<Text, N>, Enum, Default, N> | (Text extends 'String' ? Exclude<Default, string | 0> : never);

/** The value as `validate` gets it. */
export type UnvalidatedValue<Text, More, N extends Names> = More extends Details
  ? Declared<Text, More['enum'], More['default'], N> | More['extra']
  : never;

type Validated<Validator, Value> = Validator extends StandardSchema<infer Output> ? Output : Value;

/** The `true` of an option that stands alone goes to `validate` only if it is a value of the type. */
type WhenAlone<Alone, Text, Validator, N extends Names> = Alone extends true
  ? true extends ValueOf<Parse<Text, N>, N>
    ? Validated<Validator, true>
    : true
  : never;

/** A default takes the place of the `undefined` that `Maybe` allows. The types say so from edition 2 on. */
type Defaulted<Value, Present, Edition> = [Present, Edition] extends ['always', 2] ? Exclude<Value, undefined> : Value;

/** An editor prints a union by the name of its alias, unless it is the branch of a condition. */
type DetailedValue<Text, More, Present, N extends Names, Edition> = More extends Details
  ? | Validated<More['validator'], Defaulted<UnvalidatedValue<Text, More, N>, Present, Edition>>
    | WhenAlone<More['alone'], Text, More['validator'], N>
  : DeclaredValue<Text, N>;

/** The value in the result. */
export type MemberValue<Own, N extends Names, Edition> = Own extends Traits
  ? DetailedValue<Own['typeText'], Own['details'], Own['presence'], N, Edition>
  : never;

type DeclaredValue<Text, N extends Names> = ValueOf<Parse<Text, N>, N>;
