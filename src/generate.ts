import {DefinitionError} from './errors/definition-error';
import {completionScript} from './generate/completion-scripts';
import {SHELLS, type Shell} from './model/completion';
import type {Config} from './model/config';
import {listOf} from './text/phrases';

export type {Shell};
export {toJsonSchema} from './generate/json-schema';
export {toMan, type ManOptions} from './generate/man';
export {toMarkdown} from './generate/markdown';
export type {JsonSchema} from './generate/type-schema';

/** The script that gives the program tab completion. It calls the program back, which must use `run`. */
export function toCompletion(config: Config, shell: Shell): string {
  if (!config?.name)
    throw new DefinitionError("toCompletion needs the config's 'name': the word that starts the program.");
  if (!SHELLS.includes(shell)) throw new DefinitionError(`The shell must be ${listOf(SHELLS)}, not '${shell}'.`);
  return completionScript(config.name, shell);
}
