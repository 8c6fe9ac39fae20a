// The program, or one of its commands, becomes a spec.
import {DefinitionError} from '../errors/definition-error';
import type {CommandDefinition} from '../model/config';
import {isHeading, type CommandSpec, type OptionSpec} from '../model/spec/spec';
import {MAX_DEPTH} from '../support/limits';
import {toArray} from '../support/plain';
import {checkedList, type CompileContext} from './context';
import {definitionError} from './error';
import {addBuiltIns, checkResultKeys, register, replacements} from './names';
import {compileOption} from './option/option';
import {compileRules} from './rules';
import {checkHeading, checkKeys, throwUnknownName} from './strict';

type Definition = CommandSpec['definition'];

const NONE: ReadonlyMap<never, never> = new Map<never, never>();

function compileItems(
  definition: Definition,
  byName: Map<string, OptionSpec>,
  context: CompileContext,
): CommandSpec['items'] {
  return checkedList(definition.options, 'options').map((item) => {
    if (isHeading(item)) {
      if (context.strict) checkHeading(item);
      return item;
    }
    if (context.strict && !item.option) throw definitionError('nameless item');
    if (byName.has(item.option)) throw definitionError('name twice', 'Option', item.option);
    const option = compileOption(item, context);
    register(byName, option.names, option, 'Option');
    return option;
  });
}

/** The one with `afterDashes` comes last. */
function compilePositionals(
  definition: Definition,
  context: CompileContext,
): [all: OptionSpec[], afterDashes?: OptionSpec] {
  const written = checkedList(definition.positionals, 'positionals', 'name');
  const [before, after] = [false, true].map((side) =>
    written.filter(({afterDashes}) => !!afterDashes === side).map((each) => compileOption(each, context, 'positional')),
  );
  const [, secondList] = before.filter(({takes}) => takes === 'words');
  if (secondList) throw definitionError('two lists', secondList.name);
  if (after[1]) throw definitionError('two after dashes', after[1].name);
  return [[...before, ...after], after[0]];
}

/** A command with no options, which takes from its parent how words are read. */
function emptyCommand(
  definition: Definition,
  parent: CommandSpec | undefined,
  {config, mode, types}: CompileContext,
): CommandSpec {
  const allowUnknown = definition.allowUnknown ?? parent?.allowUnknown;
  return {
    config,
    definition,
    parent,
    path: parent ? [...parent.path, definition.command!] : [],
    names: parent ? [definition.command!, ...toArray(definition.alias).filter(Boolean)] : [],
    items: [],
    options: [],
    replaced: [],
    builtIns: [],
    byName: NONE,
    positionals: undefined,
    afterDashes: undefined,
    commands: [],
    byCommand: NONE,
    defaultCommand: definition.defaultCommand ?? undefined,
    usesPaths: types.hasMetPath,
    attachedValues: definition.attachedValues ?? parent?.attachedValues ?? !!mode.strict,
    positionalAnywhere: definition.positionalAnywhere ?? parent?.positionalAnywhere ?? true,
    allowUnknown: allowUnknown === 'positional' ? 'positional' : !!allowUnknown,
    unloaded: undefined,
    exclusive: [],
    dependencies: NONE,
    withDefault: [],
    required: [],
  };
}

function compileOwnParts(
  definition: Definition,
  parent: CommandSpec | undefined,
  context: CompileContext,
): CommandSpec {
  const {strict} = context;
  const ownNames = new Map<string, OptionSpec>();
  const items = compileItems(definition, ownNames, context);
  const own = items.filter((item): item is OptionSpec => !isHeading(item));
  const replaced: ReadonlyMap<OptionSpec, OptionSpec> = parent ? replacements(parent, own, strict) : NONE;
  const options = parent ? [...parent.options.filter((option) => !replaced.has(option)), ...own] : own;
  const inherited = parent && [...parent.byName].filter(([, option]) => !option.builtIn && !replaced.has(option));
  const byName = inherited ? new Map([...inherited, ...ownNames]) : ownNames;
  const [positionals, afterDashes] = definition.positionals ? compilePositionals(definition, context) : [];
  const values = positionals ? [...options, ...positionals] : options;
  checkResultKeys(values, context);
  if (strict && context.mode.entry === 'run' && (definition.action || definition.before))
    throw definitionError('action under run');

  return {
    ...emptyCommand(definition, parent, context),
    items,
    options,
    replaced: [...replaced.keys()],
    ...compileRules(definition, own, {byName, strict}, parent, replaced),
    builtIns: addBuiltIns(byName, context),
    byName,
    positionals,
    afterDashes,
    withDefault: values.filter((value) => value.default),
    required: values.filter((value) => value.settings.required),
  };
}

function checkDefaultCommand({defaultCommand, byCommand, positionals}: CommandSpec): void {
  if (!byCommand.has(defaultCommand!))
    throwUnknownName('defaultCommand', 'there is no command', String(defaultCommand), byCommand.keys());
  if (positionals?.length)
    throw definitionError('default command and positionals', defaultCommand!, positionals[0].name);
}

/** Opens the message of a mistake in a command's own definition with its name. */
function within<T>(definition: Definition, parent: CommandSpec | undefined, compile: () => T): T {
  try {
    return compile();
  } catch (error) {
    if (!parent || !(error instanceof DefinitionError)) throw error;
    throw definitionError('in command', [...parent.path, definition.command!], error.message);
  }
}

export function compileCommand(
  definition: Definition,
  parent: CommandSpec | undefined,
  context: CompileContext,
): CommandSpec {
  const commands: CommandSpec[] = [];
  const byCommand = new Map<string, CommandSpec>();
  const command = within(definition, parent, () => ({
    ...compileOwnParts(definition, parent, context),
    commands,
    byCommand,
  }));
  for (const child of checkedList(definition.commands as CommandDefinition[], 'commands', 'command')) {
    commands.push(compileChild(child, command, context));
    register(byCommand, commands.at(-1)!.names, commands.at(-1)!, 'Command');
  }
  if (command.defaultCommand !== undefined) within(definition, parent, () => checkDefaultCommand(command));
  return command;
}

function compileChild(definition: CommandDefinition, parent: CommandSpec, context: CompileContext): CommandSpec {
  const title = `Command '${definition.command}'`;
  if (/^-|\s/.test(definition.command)) throw definitionError('bad command name', title);
  if (parent.path.length >= MAX_DEPTH) throw definitionError('too deep', title);
  if (context.strict) checkKeys(title, 'command', definition);
  if (typeof definition.load !== 'function' && !(context.strict && definition.load))
    return compileCommand(definition, parent, context);
  if (context.mode.entry !== 'main' || typeof definition.load !== 'function')
    throw definitionError('load without main', title);
  const stub: CommandSpec = {
    ...emptyCommand(definition, parent, context),
    unloaded(whole) {
      const loaded = compileChild(whole, parent, context);
      (parent.commands as CommandSpec[])[parent.commands.indexOf(stub)] = loaded;
      for (const name of stub.names) (parent.byCommand as Map<string, CommandSpec>).set(name, loaded);
      return loaded;
    },
  };
  return stub;
}
