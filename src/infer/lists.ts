// Questions about the lists of a definition.
import type {Get} from './type-string/value';

export type ElementOf<List> = List extends readonly unknown[] ? List[number] : never;

export type KeysOfAny<Entry> = Entry extends unknown ? keyof Entry : never;

/** The entries that have one of these keys. Mostly there is none, and the compiler remembers the keys of a list. */
export type Having<Entries, Key> = Key extends KeysOfAny<Entries> ? EachHaving<Entries, Key> : never;
type EachHaving<Entry, Key> = Entry extends unknown ? (Key extends keyof Entry ? Entry : never) : never;

/** What the entries hold under a key. If all have it, the compiler need not go through them. */
export type HeldUnder<Entries, Key> = Key extends keyof Entries ? Entries[Key] : EachHeld<Having<Entries, Key>, Key>;
type EachHeld<Entry, Key> = Entry extends unknown ? Entry[Key & keyof Entry] : never;

/** Whether the compiler knows how many entries it has. */
export type IsFixed<List> = List extends readonly unknown[] ? (number extends List['length'] ? false : true) : false;

/** It includes `true` just if `T` is a union. */
export type IsUnion<T, All = T> = T extends unknown ? (All extends T ? false : true) : never;

/** The commands of a config or a command, without the headings among them. */
export type CommandsOf<Scope> = UnlessHeading<ElementOf<Get<Scope, 'commands'>>>;
type UnlessHeading<Entry> = Entry extends unknown
  ? Get<Entry, 'heading'> extends string
    ? Get<Entry, 'command'> extends undefined
      ? never
      : Entry
    : Entry
  : never;

export type HasCommands<Scope> = [CommandsOf<Scope>] extends [never] ? false : true;
