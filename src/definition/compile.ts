// A config becomes a spec.
import {DefinitionError} from '../errors/definition-error';
import type {CommandDefinition, Config, OptionDefinition} from '../model/config';
import {isHeading, type Action, type CommandSpec, type OptionSpec} from '../model/spec';
import {MAX_DEPTH} from '../support/limits';
import {toArray} from '../support/plain';
import {asText} from '../text/printable';
import {TypeResolver} from '../types/resolver';
import {compileOption, type Context} from './option';
import {compileDependency, compileExclusive} from './rules';
import {checkHeading, checkKeys} from './strict';

export type BuiltIns = Partial<Record<Action, OptionDefinition>>;

interface Compilation extends Context {
  readonly builtIns: BuiltIns | undefined;
}

function entriesOf<T extends object>(
  list: readonly T[] | undefined,
  what: string,
  nameKey?: keyof T & string,
): readonly T[] {
  if (list != null && !Array.isArray(list)) throw new DefinitionError(`'${what}' must be a list.`);
  for (const entry of (list ?? []) as T[]) {
    if (typeof entry !== 'object' || !entry)
      throw new DefinitionError(`Each of '${what}' must be an object, not ${asText(entry)}.`);
    if (nameKey && !(typeof entry[nameKey] === 'string' && entry[nameKey])) {
      throw new DefinitionError(`Each of '${what}' needs the key '${nameKey}'.`);
    }
  }
  return list ?? [];
}

function register<T>(byName: Map<string, T>, names: readonly string[], value: T, what: string): void {
  for (let index = 0; index < names.length; index++) {
    const name = names[index];
    if (byName.has(name)) throw new DefinitionError(`${what} '${name}' already defined.`);
    byName.set(name, value);
  }
}

function compileItems(
  definition: CommandSpec['definition'],
  byName: Map<string, OptionSpec>,
  context: Context,
): CommandSpec['items'] {
  return entriesOf(definition.options, 'options').map((item) => {
    if (isHeading(item)) {
      if (context.strict) checkHeading(item);
      return item;
    }
    if (context.strict && !item.option)
      throw new DefinitionError("Each of 'options' needs the key 'option' or 'heading'.");
    if (byName.has(item.option)) throw new DefinitionError(`Option '${item.option}' already defined.`);
    const option = compileOption(item, context);
    register(byName, option.names, option, 'Option');
    return option;
  });
}

function compilePositionals(definition: CommandSpec['definition'], context: Context): OptionSpec[] {
  const positionals = entriesOf(definition.positionals, 'positionals', 'name').map((each) =>
    compileOption(each, context, 'positional'),
  );
  const early = positionals.slice(0, -1).find(({takes}) => takes === 'words');
  if (early) throw new DefinitionError(`Positional '${early.name}': only the last positional may be a list.`);
  return positionals;
}

function checkResultKeys(values: readonly OptionSpec[], hasCommands: boolean, strict: boolean): void {
  const owners = new Map<string, OptionSpec>();
  for (const value of values) {
    const other = owners.get(value.key);
    if (other && (strict || value.positional)) {
      throw new DefinitionError(`'${other.name}' and '${value.name}' would both be the result's key '${value.key}'.`);
    }
    if (hasCommands && value.key === 'command') {
      throw new DefinitionError(
        `'${value.name}' would be the result's key 'command', which holds the name of the command.`,
      );
    }
    owners.set(value.key, value);
  }
}

/** Each keeps only the names that the command's own options have left free. */
function addBuiltIns(byName: Map<string, OptionSpec>, builtIns: BuiltIns, context: Context): OptionSpec[] {
  const plain = {types: context.types, config: {}, defaults: {}, strict: false};
  return Object.entries(builtIns).flatMap(([action, definition]) => {
    const [option, ...alias] = [definition.option, ...toArray(definition.alias)].filter((name) => !byName.has(name));
    if (option === undefined) return [];
    const builtIn = compileOption({...definition, option, alias}, plain, action as Action);
    register(byName, builtIn.names, builtIn, 'Option');
    return [builtIn];
  });
}

function compileCommand(
  definition: CommandSpec['definition'],
  parent: CommandSpec | undefined,
  compilation: Compilation,
): CommandSpec {
  const {config, strict} = compilation;
  const byName = new Map<string, OptionSpec>();
  for (const option of parent?.options ?? []) register(byName, option.names, option, 'Option');
  const items = compileItems(definition, byName, compilation);
  const ownOptions = items.filter((item): item is OptionSpec => !isHeading(item));
  const options = parent ? [...parent.options, ...ownOptions] : ownOptions;
  const positionals = definition.positionals && compilePositionals(definition, compilation);
  const values = positionals ? [...options, ...positionals] : options;
  if (strict || positionals || config.commands) checkResultKeys(values, !!config.commands, strict);

  const dependencies = new Map(parent?.dependencies);
  for (const option of ownOptions.filter(({settings}) => settings.dependsOn?.length)) {
    dependencies.set(option, compileDependency(option, {byName, strict}));
  }
  const exclusive = (parent?.exclusive ?? []).concat(
    definition.mutuallyExclusive ? compileExclusive(definition.mutuallyExclusive, {byName, strict}) : [],
  );

  const commands: CommandSpec[] = [];
  const byCommand = new Map<string, CommandSpec>();
  const command: CommandSpec = {
    config,
    definition,
    parent,
    path: parent ? [...parent.path, definition.command!] : [],
    names: parent ? [definition.command!, ...toArray(definition.alias).filter(Boolean)] : [],
    items,
    options,
    builtIns: compilation.builtIns ? addBuiltIns(byName, compilation.builtIns, compilation) : [],
    byName,
    positionals,
    commands,
    byCommand,
    exclusive,
    dependencies,
    withDefault: values.filter((value) => value.default),
    required: values.filter((value) => value.settings.required),
  };
  for (const child of entriesOf(definition.commands, 'commands', 'command')) {
    commands.push(compileChild(child, command, compilation));
    register(byCommand, commands.at(-1)!.names, commands.at(-1)!, 'Command');
  }
  return command;
}

function compileChild(definition: CommandDefinition, parent: CommandSpec, compilation: Compilation): CommandSpec {
  const title = `Command '${definition.command}'`;
  if (/^-|\s/.test(definition.command))
    throw new DefinitionError(`${title}: a name is one word that starts with no dash. Nest commands in 'commands'.`);
  if (parent.path.length >= MAX_DEPTH) throw new DefinitionError(`${title} is nested too deeply.`);
  if (compilation.strict) checkKeys(title, 'command', definition);
  return compileCommand(definition, parent, compilation);
}

export function compile(config: Config, strictByDefault = false, builtIns?: BuiltIns): CommandSpec {
  const hasOptions =
    Array.isArray(config?.options) || (config?.options === undefined && (config?.commands || config?.positionals));
  if (!hasOptions) throw new DefinitionError('No options defined.');
  const strict = config.strict ?? strictByDefault;
  if (strict) {
    checkKeys('Config', 'config', config);
    checkKeys('defaults', 'option', config.defaults);
    for (const key of ['helpStyle', 'configFile'] as const) checkKeys(key, key, config[key]);
  }
  const defaults = {...config.defaults};
  if (config.concatRepeatedArrays != null) defaults.concatRepeatedArrays = config.concatRepeatedArrays;
  if (config.mergeRepeatedObjects != null) defaults.mergeRepeatedObjects = config.mergeRepeatedObjects;
  const types = new TypeResolver(config.typeAliases ?? undefined, config.customTypes ?? undefined);
  return compileCommand(config, undefined, {config, strict, defaults, types, builtIns});
}
