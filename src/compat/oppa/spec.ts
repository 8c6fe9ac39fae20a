// The arguments and groups added so far, and the names that lead to them.
import {DefinitionError} from '../../errors/definition-error';
import {toArray} from '../../values/plain';
import type {Argument, Description, Group, Table} from './api';

export interface Spelling {
  readonly argument: Argument;
  readonly negated: boolean;
}

/** Short names first. */
export function namesOf({name, alias}: Argument): string[] {
  return [name, ...toArray(alias)].sort((one, other) => +(one.length > 1) - +(other.length > 1));
}

export const isNegatable = ({type, negatable}: Argument): boolean => type === 'boolean' && !!negatable;

export function entriesOf(table: Table | undefined): [string, Description][] {
  return toArray(table).flatMap((part) => Object.entries(part as Record<string, Description>));
}

export class Spec {
  /** In the order of the help. */
  readonly items: ({argument: Argument} | {group: Group})[] = [];
  readonly arguments: Argument[] = [];
  /** By the word with its dashes, since a name of one letter takes exactly one. */
  readonly spellings = new Map<string, Spelling>();

  add(given: Argument): Argument {
    const argument = {...given, negatable: given.negatable ?? given.type === 'boolean'};
    for (const name of namesOf(argument)) {
      this.register(name, false, argument);
      if (name.length > 1 && isNegatable(argument)) this.register(`no-${name}`, true, argument);
    }
    this.items.push({argument});
    this.arguments.push(argument);
    return argument;
  }

  private register(name: string, negated: boolean, argument: Argument): void {
    const word = (name.length > 1 ? '--' : '-') + name;
    if (this.spellings.has(word)) throw new DefinitionError(`name alias '${name}' already added`);
    this.spellings.set(word, {argument, negated});
  }
}
