// The program, or one of its commands, becomes a spec.
import {DefinitionError} from '../errors/definition-error';
import type {CommandDefinition, HeadingDefinition, PositionalDefinition} from '../model/config';
import {isCommand, isHeading, type CommandSpec, type OptionSpec} from '../model/spec/spec';
import {spellingsOf} from '../model/spec/spellings';
import {MAX_DEPTH} from '../support/limits';
import {equal, toArray} from '../support/plain';
import {checkedList, type CompileContext} from './context';
import {definitionError, throwUnknownName} from './error';
import {checkKeys} from './keys';
import {addBuiltIns, checkResultKeys, register, replacements} from './names';
import {compileOption} from './option/option';
import {compileRules} from './rules';
import {checkHeading} from './strict';

type Definition = CommandSpec['definition'];

const NONE: ReadonlyMap<never, never> = new Map<never, never>();

function compileItems(
  definition: Definition,
  byName: Map<string, OptionSpec>,
  context: CompileContext,
): CommandSpec['items'] {
  return checkedList(definition.options, 'options').map((item) => {
    if (isHeading(item)) {
      if (context.strict) checkHeading(item, context);
      return item;
    }
    if (context.strict && !item.option) throw definitionError('nameless item');
    if (byName.has(item.option)) throw definitionError('name twice', 'Option', item.option);
    const option = compileOption(item, context);
    register(byName, option.names, option, 'Option');
    register(byName, option.formerNames, option, 'Option');
    return option;
  });
}

/** The positional with `afterDashes` comes last. */
function compilePositionals(
  definition: Definition,
  context: CompileContext,
): [all: OptionSpec[], afterDashes?: OptionSpec] {
  const written = checkedList(definition.positionals, 'positionals', 'name');
  const compile = (positional: PositionalDefinition): OptionSpec => compileOption(positional, context, 'positional');
  const before = written.filter(({afterDashes}) => !afterDashes).map(compile);
  const after = written.filter(({afterDashes}) => afterDashes).map(compile);
  const [, secondList] = before.filter(({takes}) => takes === 'words');
  if (secondList) throw definitionError('two lists', secondList.name);
  if (after[1]) throw definitionError('two after dashes', after[1].name);
  return [[...before, ...after], after[0]];
}

/** A command with no options, which takes from its parent how words are read. */
function emptyCommand(
  definition: Definition,
  parent: CommandSpec | undefined,
  {config, edition, mode}: CompileContext,
): CommandSpec {
  const allowUnknown = definition.allowUnknown ?? parent?.allowUnknown;
  const names = parent ? [definition.command!, ...toArray(definition.alias).filter(Boolean)] : [];
  const formerNames = parent && edition === 2 ? toArray(definition.formerly as string[]).filter(Boolean) : [];
  return {
    config,
    definition,
    edition,
    parent,
    path: parent ? [...parent.path, definition.command!] : [],
    names,
    spellings: spellingsOf(names, formerNames),
    items: [],
    options: [],
    replaced: [],
    builtIns: [],
    byName: NONE,
    positionals: undefined,
    afterDashes: undefined,
    commands: [],
    commandItems: [],
    commandRequired: false,
    readsConfigFiles: !parent || (definition.configFile ?? parent.readsConfigFiles) !== false,
    byCommand: NONE,
    defaultCommand: definition.defaultCommand ?? undefined,
    attachedValues: definition.attachedValues ?? parent?.attachedValues ?? (edition === 2 || !!mode.strict),
    positionalAnywhere: definition.positionalAnywhere ?? parent?.positionalAnywhere ?? true,
    allowUnknown: allowUnknown === 'positional' ? 'positional' : !!allowUnknown,
    isStub: false,
    exclusive: [],
    requiredGroups: [],
    dependencies: NONE,
    withDefault: [],
    withEmpty: [],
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
  const [positionals, afterDashes] =
    // With a list of positionals, even an empty one, a word that none of them takes is an error.
    definition.positionals || context.edition === 2 ? compilePositionals(definition, context) : [];
  const values = positionals ? [...options, ...positionals] : options;
  checkResultKeys(values, context);

  return {
    ...emptyCommand(definition, parent, context),
    items,
    options,
    replaced: [...replaced.keys()],
    ...compileRules(
      definition,
      own,
      {byName, strict, positionals: context.edition === 2 ? positionals : undefined},
      parent,
      replaced,
    ),
    builtIns: addBuiltIns(byName, context),
    byName,
    positionals,
    afterDashes,
    withDefault: values.filter((value) => value.default),
    withEmpty: values.filter((value) => value.empty !== undefined && !value.default),
    required: values.filter((value) => value.settings.required),
  };
}

function isCommandRequired(definition: Definition, {edition}: CompileContext): boolean {
  const {commandRequired, defaultCommand, action, positionals} = definition;
  return !!(commandRequired ?? (edition === 2 && defaultCommand == null && !action && !positionals?.length));
}

function checkDefaultCommand({defaultCommand, byCommand, positionals}: CommandSpec): void {
  if (!byCommand.has(defaultCommand!))
    throwUnknownName('defaultCommand', 'there is no command', String(defaultCommand), byCommand.keys());
  if (positionals?.length)
    throw definitionError('default command and positionals', defaultCommand!, positionals[0].name);
}

/** Opens the message of a mistake in a command's own definition with its name. */
function withCommandName<T>(definition: Definition, parent: CommandSpec | undefined, compile: () => T): T {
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
  const written = checkedList(definition.commands, 'commands', 'command');
  const commands: CommandSpec[] = [];
  const commandItems: (CommandSpec | HeadingDefinition)[] = [];
  const byCommand = new Map<string, CommandSpec>();
  const command = withCommandName(definition, parent, () => ({
    ...compileOwnParts(definition, parent, context),
    commands,
    commandItems,
    commandRequired: written.some(isCommand) && isCommandRequired(definition, context),
    byCommand,
  }));
  for (const item of written) {
    if (isCommand(item)) {
      const child = compileChild(item, command, context);
      commands.push(child);
      commandItems.push(child);
      register(byCommand, child.spellings.all, child, 'Command');
    } else {
      if (context.strict) checkHeading(item, context);
      commandItems.push(item);
    }
  }
  if (command.defaultCommand !== undefined) withCommandName(definition, parent, () => checkDefaultCommand(command));
  return command;
}

function compileChild(definition: CommandDefinition, parent: CommandSpec, context: CompileContext): CommandSpec {
  const title = `Command '${definition.command}'`;
  if (/^-|\s/.test(definition.command)) throw definitionError('bad command name', title);
  if (context.edition === 2 && /^(\$0|\*)$/.test(definition.command)) throw definitionError('default as name', title);
  if (parent.path.length >= MAX_DEPTH) throw definitionError('too deep', title);
  checkKeys(title, 'command', definition, context);
  if (typeof definition.edition === 'number' && definition.edition !== context.edition)
    throw definitionError('other edition', title, definition.edition);
  if (typeof definition.load !== 'function') return compileCommand(definition, parent, context);
  if (context.mode.entry !== 'main') throw definitionError('load without main', title);
  const stub: CommandSpec = {
    ...emptyCommand(definition, parent, context),
    isStub: true,
    replaceStub(whole) {
      const loaded = compileChild(whole, parent, context);
      if (!equal(loaded.spellings, stub.spellings)) throw definitionError('beside load', title, 'formerly');
      for (const list of [parent.commands, parent.commandItems] as CommandSpec[][]) list[list.indexOf(stub)] = loaded;
      for (const name of stub.spellings.all) (parent.byCommand as Map<string, CommandSpec>).set(name, loaded);
      return loaded;
    },
  };
  return stub;
}
