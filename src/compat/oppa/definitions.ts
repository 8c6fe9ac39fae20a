// The options and groups that a program has added.
import {DefinitionError} from '../../errors/definition-error';
import {toArray} from '../../support/plain';
import type {Argument, Description, Glossary, Group} from './api';

/** What one name on the command line stands for. */
export interface Meaning {
  readonly argument: Argument;
  readonly negated: boolean;
  /** Called when the option is met, as for `--help`. */
  readonly onMet: (() => void) | undefined;
}

export interface Section {
  readonly group: Group | undefined;
  readonly members: Argument[];
}

function isShort(name: string): boolean {
  return name.length === 1;
}

export function withDashes(name: string): string {
  return isShort(name) ? `-${name}` : `--${name}`;
}

/** The name and the aliases, short ones first. */
export function namesOf({name, alias}: Argument): string[] {
  const names = [name, ...toArray(alias || undefined)];
  return [...names.filter(isShort), ...names.filter((each) => !isShort(each))];
}

export function canNegate({negatable}: Argument, name: string): boolean {
  return negatable !== false && !isShort(name);
}

export function entriesOf(glossary: Glossary | undefined): [string, Description][] {
  return toArray(glossary || undefined).flatMap((part) => Object.entries(part));
}

function checkArgument(argument: Argument): void {
  if (typeof argument?.name !== 'string') throw new DefinitionError("An argument needs a 'name' that is a string.");
  const {name, alias, match} = argument;
  if (toArray(alias || undefined).some((each) => typeof each !== 'string'))
    throw new DefinitionError(`Argument '${name}': 'alias' must be a string or a list of strings.`);
  if (match && typeof match !== 'function' && typeof match.test !== 'function')
    throw new DefinitionError(`Argument '${name}': 'match' must be a function or a RegExp.`);
}

export class Definitions {
  readonly sections: Section[] = [{group: undefined, members: []}];
  readonly byName = new Map<string, Meaning>();

  add(given: Argument, onMet?: () => void): void {
    checkArgument(given);
    const argument = given.type === 'boolean' ? {negatable: true, ...given} : {...given, negatable: false};
    const added = new Map<string, Meaning>();
    const claim = (name: string, negated: boolean): void => {
      if (this.byName.has(name) || added.has(name)) throw new DefinitionError(`name alias '${name}' already added`);
      added.set(name, {argument, negated, onMet});
    };
    for (const name of namesOf(argument)) {
      // An alias may spell out the negation, which is how a name of one letter gets one.
      claim(name, name === `no-${argument.name}`);
      if (canNegate(argument, name)) claim(`no-${name}`, true);
    }
    for (const [name, meaning] of added) this.byName.set(name, meaning);
    this.sections.at(-1)!.members.push(argument);
  }

  startGroup(group: Group): void {
    if (typeof group?.name !== 'string') throw new DefinitionError("A group needs a 'name' that is a string.");
    this.sections.push({group: {...group}, members: []});
  }

  /** A name of one character is entered with one dash, and any other with two. */
  find(name: string, dashes: 1 | 2): Meaning | undefined {
    return isShort(name) === (dashes === 1) ? this.byName.get(name) : undefined;
  }
}
