// Loads the commands that have `load`.
import {checkedList} from '../../definition/context';
import {definitionError} from '../../definition/error';
import {DefinitionError} from '../../errors/definition-error';
import type {CommandDefinition, ScopeDefinition} from '../../model/config';
import {isCommand, type CommandSpec} from '../../model/spec/spec';
import {MAX_DEPTH} from '../../support/limits';
import {equal, isObject, messageOf, type Dictionary} from '../../support/plain';
import {awaited, type Steps} from '../../support/steps';

/** Help and completion use these before anything is loaded, so the loaded part cannot change them. */
const NAMING_KEYS = ['command', 'alias', 'hidden'];

/** A module that vitest has mocked throws when an export that it lacks is read, so this asks first. */
function defaultExportOf(module: unknown): unknown {
  const hasDefault = 'default' in Object(module);
  return (hasDefault ? (module as {default: unknown}).default : undefined) ?? module;
}

/** A module that was compiled to CommonJS has its default export one level further in. */
function definitionIn(loaded: unknown): unknown {
  return defaultExportOf(defaultExportOf(loaded));
}

/** Calls `load`, and joins what it gives with the keys that stand beside it. */
async function loadDefinition({load, ...stub}: CommandDefinition, path: readonly string[]): Promise<CommandDefinition> {
  const title = `Command '${path.join(' ')}'`;
  let loaded: unknown;
  try {
    loaded = definitionIn(await load!());
  } catch (cause) {
    throw new DefinitionError(`${title} could not be loaded: ${messageOf(cause)}`, {cause});
  }
  if (!isObject(loaded) || Object.hasOwn(loaded, '__esModule'))
    throw new DefinitionError(`${title}: 'load' must give a command, or a module whose default export is one.`);
  const whole: Dictionary = {...stub};
  for (const [key, value] of Object.entries(loaded)) {
    if (value === undefined || equal(value, whole[key])) continue;
    if (key === 'load' || NAMING_KEYS.includes(key)) throw definitionError('beside load', title, key);
    if (key !== 'description' && whole[key] !== undefined)
      throw new DefinitionError(`${title}: '${key}' stands both beside 'load' and in what that gives.`);
    whole[key] = value;
  }
  return whole as unknown as CommandDefinition;
}

export function* loadCommand({definition, path, replaceStub}: CommandSpec): Steps<CommandSpec> {
  const whole = yield* awaited(loadDefinition(definition as CommandDefinition, path), 'load');
  return replaceStub!(whole as CommandDefinition);
}

/** A copy of the config or command, in which no command has `load`. */
export async function loadAllCommands<Scope extends ScopeDefinition>(
  scope: Scope,
  path: readonly string[] = [],
): Promise<Scope> {
  if (!scope?.commands) return scope;
  if (path.length >= MAX_DEPTH) throw new DefinitionError(`Command '${path.at(-1)}' is nested too deeply.`);
  const entries = checkedList(scope.commands, 'commands');
  const commands = entries.map(async (entry) => {
    // A heading stays as it is, and so does an entry with no name, which is refused when the config is compiled.
    if (!isCommand(entry)) return entry;
    const below = [...path, entry.command];
    return loadAllCommands(entry.load ? await loadDefinition(entry, below) : entry, below);
  });
  return {...scope, commands: await Promise.all(commands)};
}
