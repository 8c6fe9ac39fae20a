import {compileProgram} from './definition/program';
import {DefinitionError} from './errors/definition-error';
import {completionScript} from './generate/completion-scripts';
import {descriptionOf} from './generate/description';
import {toJsonSchema as configFileSchema} from './generate/json-schema';
import {toMan as manPage, type ManOptions} from './generate/man';
import {toMarkdown as markdownPage} from './generate/markdown';
import {SHELLS, type Shell} from './model/completion';
import type {Config} from './model/config';
import type {Description, JsonSchema} from './model/description';
import {listOf} from './text/phrases';

export type {Description, JsonSchema, ManOptions, Shell};

/**
 * A reference page for the program and all its commands.
 * @example writeFileSync('reference.md', toMarkdown(config));
 */
export function toMarkdown(config: Config): string {
  return markdownPage(config);
}

/**
 * A man page, in roff, for the program and all its commands.
 * @example writeFileSync('app.1', toMan(config, {date: '2025-01-31'}));
 */
export function toMan(config: Config, options?: ManOptions): string {
  return manPage(config, options);
}

/**
 * The JSON Schema, draft 2020-12, of the program's config file.
 * @example writeFileSync('schema.json', JSON.stringify(toJsonSchema(config)));
 */
export function toJsonSchema(config: Config): JsonSchema {
  return configFileSchema(config);
}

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
 * The program and all its commands as plain JSON, in the format that docs/description.md sets out.
 * @example writeFileSync('app.json', JSON.stringify(toDescription(config)));
 */
export function toDescription(config: Config): Description {
  const root = compileProgram(config, false);
  const {name = 'program', version, description} = config;
  return descriptionOf(root, {name, command: name, version, description});
}
