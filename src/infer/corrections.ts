// The values that edition 2 refuses under a known key, and what the compiler asks for in their place.
import type {NotStray, OptionDefinition, PositionalDefinition} from '../model/config';
import type {Mistake} from './advice';
import type {TransformFor} from './callbacks';
import type {Dialect, ForRun, KeyOfEdition2} from './edition';
import type {ListSettingsOf} from './members';
import type {Setting} from './traits';
import type {ChoicesIn, NoChoice} from './type-string/choices';
import type {Get, Names, Parse} from './type-string/value';

type SpellingKey = 'option' | 'alias' | 'formerly';
type ActionKey = 'action' | 'before' | 'after';

type WithoutDashes<Name> = Name extends `-${infer Rest}` ? WithoutDashes<Rest> : Name;

/** The message for a name that starts with a dash. One that is nothing but dashes gets none. */
export type DashedName<Name> = Name extends `-${infer Rest}`
  ? string extends Rest
    ? never
    : Rest extends `${string}${' ' | ','}${string}`
      ? "A name is one word with no dashes: write {option: 'port', alias: 'p'}"
      : `A name has no dashes: write '${Exclude<WithoutDashes<Rest>, ''>}'`
  : Name extends readonly (infer Each extends string)[]
    ? DashedName<Each>
    : never;

/** The message for a default that is none of the choices. The 0 at which a count starts need not be one. */
type OutsideEnum<Default, Text, Enum, Count, N extends Names> = undefined extends Enum
  ? never
  : `The default '${NoChoice<Default, Parse<Text, N>, ChoicesIn<Enum> | (Count extends true ? 0 : never), N>}' is not in 'enum': add it there, or write one of the choices`;

export type BadDefault<Entry, Defaults, N extends Names> = Entry extends unknown
  ? OutsideEnum<
      Entry['default' & keyof Entry],
      Setting<Entry, Defaults, 'type'>,
      Setting<Entry, Defaults, 'enum'>,
      Setting<Entry, Defaults, 'count'>,
      N
    >
  : never;

/** A function that the compiler has yet to type is `unknown`, and so is a key of a declared type such as `Config`. */
type UnlessItFits<Value, Wanted, Otherwise = Wanted> = unknown extends Value
  ? never
  : [Value] extends [Wanted | undefined]
    ? never
    : Otherwise;

type AsMistake<Message> = [Message] extends [never] ? never : Mistake<Message>;

/** What only `strict` refuses. */
type StrictMessage<Entry, Key extends keyof Entry, NameKey, D extends Dialect> =
  | ([NameKey, Key] extends ['option', SpellingKey] ? DashedName<Entry[Key]> : never)
  | (Key extends 'default' ? BadDefault<Entry, ListSettingsOf<NameKey, D>['defaults'], D['names']> : never);

/** The message for an option that has its `transform` from `defaults`, and a value that this does not take. */
type UnfitForDefaults<Entry, D extends Dialect> = UnlessItFits<
  Extract<Get<Omit<D['defaults'], keyof Entry>, 'transform'>, (...parameters: never[]) => unknown>,
  TransformFor<Entry, 'option', D>,
  "The 'transform' of 'defaults' does not take this option's value: give it one of its own"
>;

type InValue<Entry, Key extends keyof Entry, NameKey, D extends Dialect> = Key extends 'transform'
  ? UnlessItFits<Entry[Key], TransformFor<Entry, NameKey, D>>
  : AsMistake<
      | (D['isStrict'] extends true ? StrictMessage<Entry, Key, NameKey, D> : never)
      | (Key extends 'option' ? UnfitForDefaults<Entry, D> : never)
    >;

/** What must stand under this key in place of its value. It is `never` for a value that is right. */
export type Correction<Entry, Key extends keyof Entry, Kind, D extends Dialect> = Kind extends
  OptionDefinition | PositionalDefinition
  ? InValue<Entry, Key, keyof Kind & ('option' | 'name'), D>
  : Key extends KeyOfEdition2<Kind> & keyof Kind
    ? UnlessItFits<Entry[Key], NotStray<Kind[Key]>>
    : [Key, D, undefined extends Entry[Key] ? false : true] extends [ActionKey, ForRun & {isStrict: true}, true]
      ? Mistake<`run never calls '${Key & string}': use main, from optwright/cli`>
      : never;

type IfCorrected<Entry, Key, Kind, D extends Dialect> = Key extends keyof Entry
  ? [Correction<Entry, Key, Kind, D>] extends [never]
    ? never
    : Key
  : never;

export type KeysToCorrect<Entry, Kind, D extends Dialect> = Entry extends unknown
  ? IfCorrected<Entry, keyof Entry & (KeyOfEdition2<Kind> | SpellingKey | ActionKey | 'default'), Kind, D>
  : never;
