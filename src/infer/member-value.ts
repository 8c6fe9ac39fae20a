// The type of the value of one option or positional.
import type {StandardSchema} from '../model/config';
import type {ReturnOf} from './state';
import type {Details, Traits} from './traits';
import type {ChoicesIn, Narrow} from './type-string/choices';
import type {Names, Parse, ValueOf} from './type-string/value';

type NarrowedByEnum<Tree, Enum, Default, N extends Names> = Enum extends undefined
  ? ValueOf<Tree, N>
  : Narrow<Tree, ChoicesIn<Enum>, Default, N>;

/** As in optionator, a `String` takes any default at all. */
type Declared<Text, Enum, Default, N extends Names> = Text extends 'Boolean'
  ? boolean
  : NarrowedByEnum<Parse<Text, N>, Enum, Default, N> | (Text extends 'String' ? Exclude<Default, string | 0> : never);

/** The value as `validate` gets it. */
export type UnvalidatedValue<Text, EntryDetails, N extends Names> = EntryDetails extends Details
  ? Declared<Text, EntryDetails['enum'], EntryDetails['default'], N> | EntryDetails['extra']
  : never;

type Validated<Validator, Value> = Validator extends StandardSchema<infer Output> ? Output : Value;

/** A `transform` is `unknown` while the compiler has yet to type it, and then so is what it gives. */
type Transformed<Transform, Value> = Transform extends undefined ? Value : Awaited<ReturnOf<Transform>>;

/** The `true` of an option that stands alone goes to `validate` and `transform` only if it is a value of the type. */
type ImplicitTrue<Text, EntryDetails extends Details, N extends Names> = [EntryDetails['alone']] extends [never]
  ? never
  : true extends ValueOf<Parse<Text, N>, N>
    ? Transformed<EntryDetails['transform'], Validated<EntryDetails['validator'], true>>
    : true;

/** A default takes the place of the `undefined` that `Maybe` allows. The types say so from edition 2 on. */
type WithDefaultApplied<Value, Present, Edition> = [Present, Edition] extends ['always', 2]
  ? Exclude<Value, undefined>
  : Value;

/** The value as `transform` gets it. */
export type ValidatedValue<Text, EntryDetails extends Details, Present, N extends Names, Edition> = Validated<
  EntryDetails['validator'],
  WithDefaultApplied<UnvalidatedValue<Text, EntryDetails, N>, Present, Edition>
>;

/** An editor prints a union by the name of its alias, unless it is the branch of a condition. */
type DetailedValue<Text, EntryDetails, Present, N extends Names, Edition> = EntryDetails extends Details
  ? | Transformed<EntryDetails['transform'], ValidatedValue<Text, EntryDetails, Present, N, Edition>>
    | ImplicitTrue<Text, EntryDetails, N>
  : DeclaredValue<Text, N>;

/** The value in the result. */
export type MemberValue<EntryTraits, N extends Names, Edition> = EntryTraits extends Traits
  ? DetailedValue<EntryTraits['typeText'], EntryTraits['details'], EntryTraits['presence'], N, Edition>
  : never;

type DeclaredValue<Text, N extends Names> = ValueOf<Parse<Text, N>, N>;
