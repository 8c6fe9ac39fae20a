// A bad type, a bad key or an object in place of a list becomes a compile error, with a message in its own place.
import type {
  BuiltInSettings,
  CommandDefinition,
  Config,
  HeadingDefinition,
  NotStray,
  OptionDefinition,
  OptionSettings,
  PositionalDefinition,
} from '../model/config';
import type {MeantKey, Mistake, WriteAsList, WriteTypeAsText} from './advice';
import type {BadDefault, Correction, DashedName, KeysToCorrect} from './corrections';
import type {Dialect, ForRun, KeyOfEdition2, RefusedKey, Replacements} from './edition';
import type {ElementOf, Having, HeldUnder, KeysOfAny} from './lists';
import type {ListSettingsOf} from './members';
import type {EditionOfParent, HiddenKey} from './parent';
import type {DidYouMean} from './type-string/near';
import type {IsLiteral, Malformed} from './type-string/syntax';
import type {Names, Parse} from './type-string/value';

/** The value, if it is an object. One of type `any` is not known to be. */
type IfObject<Value> = unknown extends Value ? never : Extract<Value, object>;

type NotList<Value> = Value extends readonly unknown[] ? never : IfObject<Value>;

/** The message for a bad type string, the object that stands in place of one, or `never`. */
export type BadType<Text, N extends Names> = Text extends string
  ? Parse<Text, N> extends Malformed<infer Message>
    ? `Bad type '${Text}': ${Message}`
    : never
  : IfObject<Text>;

export type TypeOrMessage<Text, N extends Names> = [BadType<Text, N>] extends [never]
  ? Text
  : Mistake<Text extends object ? WriteTypeAsText<Text> : BadType<Text, N>>;

/** The kind of definition under each key that holds a list of them, or `defaults`. */
interface Parts {
  options: OptionDefinition;
  positionals: PositionalDefinition;
  commands: CommandDefinition;
  defaults: OptionSettings;
}

/** The keys that hold an object of settings, whose own keys are fixed. */
type GroupKey<Kind> = keyof Config extends keyof Kind
  ? 'helpStyle' | 'configFile' | 'envFile' | 'profiles' | 'builtIns'
  : keyof BuiltInSettings extends keyof Kind
    ? keyof Kind
    : never;
type GroupKind<Kind, Key> = Extract<Key extends 'profiles' ? NotStray<At<Kind, Key>> : At<Kind, Key>, object>;

type At<Entry, Key> = Key extends keyof Entry ? Entry[Key] : never;

type KindOf<Entry, Kind> = 'heading' extends keyof Entry
  ? [Kind, Entry['heading']] extends [OptionDefinition | CommandDefinition, string]
    ? HeadingDefinition
    : Kind
  : Kind;

/** In a plain array, the compiler gives each entry the keys of the others, as `undefined`. */
type WrittenKeys<Entry, Key> = Key extends keyof Entry
  ? [Entry[Key]] extends [undefined]
    ? never
    : IsLiteral<Key> extends true
      ? Key
      : never
  : never;

/** A refused key that is optional was not written: the entry has a declared type, such as `OptionDefinition`. */
type RequiredKeys<Entry, Key> = Key extends keyof Entry
  ? Record<never, never> extends Pick<Entry, Key>
    ? never
    : WrittenKeys<Entry, Key>
  : never;

type ForbiddenKey<Kind, Edition> = Edition extends 2 ? RefusedKey<Kind, 2> : KeyOfEdition2<Kind>;

type BadKeys<Entry, Kind, Edition> =
  | WrittenKeys<Entry, Exclude<keyof Entry, keyof Kind | HiddenKey>>
  | RequiredKeys<Entry, Extract<keyof Entry, ForbiddenKey<Kind, Edition>>>;

/**
 * A command that `defineCommand` gave has been checked where it was written, unless that was by the rules of an earlier
 * edition, or `run` gets it. The type of a command with no literal name contains itself, so a check would not end.
 */
export type SkipsCheck<Command, D extends Dialect = Dialect> =
  string extends At<Command, 'command'>
    ? true
    : '~parent' extends keyof Command
      ? [D, EditionOfParent<Command>] extends [{edition: 2}, 1] | [ForRun, 2]
        ? false
        : true
      : false;

type AllowedKey<Kind, Edition> = Exclude<keyof Kind, ForbiddenKey<Kind, Edition>>;

type BadKeysOfEach<Entry, Kind, Edition> = Entry extends unknown ? BadKeys<Entry, KindOf<Entry, Kind>, Edition> : never;

/** Few entries need a closer look: headings, those that may have a bad key, and those with a `transform`. */
type MistakesInValues<Entries, Kind, D extends Dialect> = [Entries] extends [never]
  ? never
  : | BadKeysOfEach<Having<Entries, Exclude<KeysOfAny<Entries>, AllowedKey<Kind, D['edition']>>>, Kind, D['edition']>
    | BadType<HeldUnder<Entries, 'type'>, D['names']>
    | KeysToCorrect<'transform' extends keyof D['defaults'] ? Entries : Having<Entries, 'transform'>, Kind, D>;

/** What `KeysToCorrect` would find under `strict`, at a fraction of the cost. */
type StrictMistakes<Options, Positionals, D extends Dialect> =
  | DashedName<(HeldUnder<Options, 'option'> & `-${string}`) | HeldUnder<Options, 'alias' | 'formerly'>>
  | BadDefault<Having<Options, 'default'>, D['defaults'], D['names']>
  | BadDefault<Having<Positionals, 'default'>, ListSettingsOf<'name', D>['defaults'], D['names']>;

type MistakesInCommand<Entry, D extends Dialect> = Entry extends unknown
  ? SkipsCheck<Entry, D> extends true
    ? never
    : Mistakes<Entry, KindOf<Entry, CommandDefinition>, D>
  : never;

type MistakesInGroups<Holder, Kind, D extends Dialect, Key = GroupKey<Kind>> = Key extends keyof Holder
  ? MistakesInGroup<Extract<Holder[Key], object>, GroupKind<Kind, Key>, D>
  : never;
type MistakesInGroup<Group, Kind, D extends Dialect> = Group extends unknown
  ? | WrittenKeys<Group, Exclude<keyof Group, keyof Kind>>
    | KeysToCorrect<Group, Kind, D>
    | MistakesInGroups<Group, Kind, D>
  : never;

type AliasesIn<Aliases> = Aliases extends object ? Aliases[keyof Aliases] : never;

/** It is `never` for a sound definition. */
type Mistakes<Scope, Kind, D extends Dialect> = Scope extends unknown
  ? | BadKeys<Scope, Kind, D['edition']>
    | NotList<At<Scope, keyof WriteAsList>>
    | MistakesInValues<ElementOf<At<Scope, 'options'>>, OptionDefinition, D>
    | MistakesInValues<ElementOf<At<Scope, 'positionals'>>, PositionalDefinition, D>
    | MistakesInCommand<ElementOf<At<Scope, 'commands'>>, D>
    | MistakesInValues<At<Scope, 'defaults'>, OptionSettings, D>
    | BadType<AliasesIn<At<Scope, 'typeAliases'>>, D['names']>
    | (D['edition'] extends 2 ? KeysToCorrect<Scope, Kind, D> | MistakesInGroups<Scope, Kind, D> : never)
    | (D['isStrict'] extends true
        ? StrictMistakes<ElementOf<At<Scope, 'options'>>, ElementOf<At<Scope, 'positionals'>>, D>
        : never)
  : never;

/** A definition that takes over one with a compile error passes, as that error has been reported. */
export type IsSound<Scope, Kind, D extends Dialect> = '~faulty' extends keyof Scope
  ? true
  : [Mistakes<Scope, Kind, D>] extends [never]
    ? true
    : false;

/** Whether an object stands in place of a type string or a list. No edition takes that. */
export type HasStrayObject<C, D extends Dialect> = [IfObject<Mistakes<C, Config, D>>] extends [never] ? false : true;

type MessageFor<Key, Kind, Edition> = Key extends keyof Kind & keyof Replacements
  ? `Edition 2 has no '${Key}': ${Replacements[Key]}`
  : Key extends keyof Kind
    ? `'${Key & string}' needs 'edition: 2'`
    : `Unknown key '${Key & string}'${DidYouMean<MeantKey<Key & string, Exclude<keyof Kind, RefusedKey<Kind, Edition>>>>}`;

type PartWithMessages<Part, Kind, D extends Dialect> = Part extends readonly unknown[]
  ? {[Index in keyof Part]: PartWithMessages<Part[Index], Kind, D>}
  : unknown extends Part
    ? Kind
    : SkipsCheck<Part, D> extends true
      ? Part
      : WithMessages<Part, KindOf<Part, Kind>, D>;

/** `Advice` is `never` for the one part that is no list. */
type ListOrMessage<Part, Advice, Otherwise> = [NotList<Part> & Advice] extends [never] ? Otherwise : Mistake<Advice>;

type ValueWithMessages<Value, Key extends keyof Kind, Kind, D extends Dialect> = Key extends 'type'
  ? TypeOrMessage<Value, D['names']>
  : unknown extends Value
    ? Kind[Key]
    : Key extends keyof Parts
      ? ListOrMessage<Value, At<WriteAsList, Key>, PartWithMessages<Value, Parts[Key], D>>
      : Key extends 'typeAliases'
        ? {[Name in keyof Value]: TypeOrMessage<Value[Name], D['names']>}
        : [Key, Value] extends [GroupKey<Kind>, object]
          ? WithMessages<Value, GroupKind<Kind, Key>, D>
          : Kind[Key];

/** The definition, with a message or a correction in the place of each bad value and of each bad key's value. */
export type WithMessages<Entry, Kind, D extends Dialect> = {
  [Key in keyof Entry]: Key extends BadKeys<Entry, Kind, D['edition']>
    ? Mistake<MessageFor<Key, Kind, D['edition']>>
    : Key extends KeysToCorrect<Entry, Kind, D>
      ? Correction<Entry, Key, Kind, D>
      : Key extends keyof Kind
        ? ValueWithMessages<Entry[Key], Key, Kind, D>
        : Entry[Key];
};
