import {DefinitionError} from '../errors/definition-error';
import {DEFINITION_MESSAGES} from '../wording/definitions/messages';

type Messages = typeof DEFINITION_MESSAGES;

/** The error for a mistake in a definition. Its message comes from a table that a sound config never loads. */
export function definitionError<Kind extends keyof Messages>(
  kind: Kind,
  ...facts: Parameters<Messages[Kind]>
): DefinitionError {
  return new DefinitionError((DEFINITION_MESSAGES[kind] as (...facts: unknown[]) => string)(...facts));
}

export function throwUnknownName(title: string, what: string, name: string, known: Iterable<string>): never {
  throw definitionError('no such name', title, what, name, known);
}
