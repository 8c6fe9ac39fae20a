import {DefinitionError} from '../errors/definition-error';
import {wording} from '../wording/door';
import type {FLAWS} from '../wording/sentences/definitions';

type Flaws = typeof FLAWS;

/** The error for a mistake in a definition. Its sentence is behind the door, so a sound config loads none. */
export function flaw<Kind extends keyof Flaws>(kind: Kind, ...facts: Parameters<Flaws[Kind]>): DefinitionError {
  return new DefinitionError((wording().FLAWS[kind] as (...facts: unknown[]) => string)(...facts));
}
