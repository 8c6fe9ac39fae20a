import {compileProgram} from './definition/program';
import {DefinitionError} from './errors/definition-error';
import {completionScript} from './generate/completion-scripts';
import {descriptionOf} from './generate/description';
import {SHELLS, type Shell} from './model/completion';
import type {Config} from './model/config';
import type {Description, JsonSchema} from './model/description';
import {listOf} from './text/phrases';

export type {Description, JsonSchema, Shell};
// A user's declaration files name these for a spread of a description.
export type {CommandDescription, Needs} from './model/description';
export {toJsonSchema} from './generate/json-schema';
export {toMan, type ManOptions} from './generate/man';
export {toMarkdown} from './generate/markdown';

/**
 * The script that gives the program tab completion. It calls the program back, which must use `run`.
 * @example writeFileSync('app.fish', toCompletion(config, 'fish'));
 */
export function toCompletion(config: Config, shell: Shell): string {
  if (!config?.name)
    throw new DefinitionError("toCompletion needs the config's 'name': the word that starts the program.");
  if (!SHELLS.includes(shell)) throw new DefinitionError(`The shell must be ${listOf(SHELLS)}, not '${shell}'.`);
  return completionScript(config.name, shell);
}

/**
 * The program and all its commands as plain JSON, in the format that docs/reference/description.md sets out.
 * @example writeFileSync('app.json', JSON.stringify(toDescription(config)));
 */
export function toDescription(config: Config): Description {
  const root = compileProgram(config);
  const {name = 'program', version, description} = config;
  return descriptionOf(root, {name, command: name, version, description});
}
