// Questions about the lists of a definition.
import type {Get} from './type-string/value';

export type ElementOf<List> = List extends readonly unknown[] ? List[number] : never;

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
