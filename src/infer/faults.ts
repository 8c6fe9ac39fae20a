// `defineConfig`, `defineCommand` and `main` also refuse unknown keys. Each fault becomes a message in its own place.
import type {
  CommandDefinition,
  HeadingDefinition,
  OptionDefinition,
  OptionSettings,
  PositionalDefinition,
} from '../model/config';
import type {Mistake, OrProblem, Problem} from './check';
import type {ElementOf} from './members';
import type {DidYouMean, Near} from './type-string/near';
import type {IsLiteral} from './type-string/syntax';
import type {Names} from './type-string/value';

/** The keys that hold further definitions. */
interface Parts {
  options: OptionDefinition;
  positionals: PositionalDefinition;
  commands: CommandDefinition;
  defaults: OptionSettings;
}

/** Keys that are only in the types that `defineConfig` and `defineCommand` give. */
export type Mark = '~parent' | '~faulty';

type Part<Entry, Key> = Key extends keyof Entry ? Entry[Key] : never;

type KindOf<Entry, Kind> = 'heading' extends keyof Entry
  ? [Kind, Entry['heading']] extends [OptionDefinition, string]
    ? HeadingDefinition
    : Kind
  : Kind;

/** In a plain array, the compiler gives each entry the keys of the others, as `undefined`. */
type StrayKeys<Entry, Key> = Key extends keyof Entry
  ? [Entry[Key]] extends [undefined]
    ? never
    : IsLiteral<Key> extends true
      ? Key
      : never
  : never;

/** What `defineCommand` gave has been checked where it was written. The type of a loose command contains itself. */
export type IsSettled<Entry> = '~parent' extends keyof Entry
  ? true
  : string extends Part<Entry, 'command'>
    ? true
    : false;

/** The compiler works out each `keyof` anew, so `Known` is worked out once for the whole list. */
type FaultsOfValue<Entry, Kind, N extends Names, Known = keyof Kind> = Entry extends unknown
  ? keyof Entry extends Known
    ? Problem<Entry['type' & keyof Entry], N>
    : StrayKeys<Entry, Exclude<keyof Entry, keyof KindOf<Entry, Kind>>> | Problem<Part<Entry, 'type'>, N>
  : never;
type FaultsOfCommand<Entry, N extends Names> = Entry extends unknown
  ? IsSettled<Entry> extends true
    ? never
    : Faults<Entry, CommandDefinition, N>
  : never;

type Entries<Scope, Key> = ElementOf<Part<Scope, Key>>;
type AliasesIn<Aliases> = Aliases extends object ? Aliases[keyof Aliases] : never;

/** It is `never` for a sound definition. */
export type Faults<Scope, Kind, N extends Names> =
  | StrayKeys<Scope, Exclude<keyof Scope, keyof Kind | Mark>>
  | FaultsOfValue<Entries<Scope, 'options'>, OptionDefinition, N>
  | FaultsOfValue<Entries<Scope, 'positionals'>, PositionalDefinition, N>
  | FaultsOfCommand<Entries<Scope, 'commands'>, N>
  | FaultsOfValue<Part<Scope, 'defaults'>, OptionSettings, N>
  | Problem<AliasesIn<Part<Scope, 'typeAliases'>>, N>;

type UnknownKey<Key, Kind> = `Unknown key '${Key & string}'${DidYouMean<Near<Key & string, keyof Kind>>}`;

type MarkedPart<Part, Kind, N extends Names> = Part extends readonly unknown[]
  ? {[Index in keyof Part]: MarkedPart<Part[Index], Kind, N>}
  : unknown extends Part
    ? Kind
    : IsSettled<Part> extends true
      ? Part
      : Marked<Part, KindOf<Part, Kind>, N>;

/** The definition, with a message in the place of each bad type string and of each unknown key's value. */
export type Marked<Entry, Kind, N extends Names> = {
  [Key in keyof Entry]: Key extends keyof Kind
    ? Key extends 'type'
      ? OrProblem<Entry[Key], N>
      : Key extends keyof Parts
        ? unknown extends Entry[Key]
          ? Kind[Key]
          : MarkedPart<Entry[Key], Parts[Key], N>
        : Key extends 'typeAliases'
          ? {[Name in keyof Entry[Key]]: OrProblem<Entry[Key][Name], N>}
          : Kind[Key]
    : [StrayKeys<Entry, Exclude<Key, Mark>>] extends [never]
      ? Entry[Key]
      : Mistake<UnknownKey<Key, Kind>>;
};
