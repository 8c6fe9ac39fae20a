// Questions about the tree of commands.
import {toArray} from '../../support/plain';
import type {ProfileSettings} from '../config';
import type {CommandSpec, OptionSpec} from './spec';

export function rootOf(command: CommandSpec): CommandSpec {
  return command.parent ? rootOf(command.parent) : command;
}

export function visibleCommands({commands}: CommandSpec): CommandSpec[] {
  return commands.filter(({definition}) => !definition.hidden);
}

/** The command and all below it, each before its own commands. */
export function commandsIn(command: CommandSpec, include: (child: CommandSpec) => boolean = () => true): CommandSpec[] {
  return [command, ...command.commands.filter(include).flatMap((child) => commandsIn(child, include))];
}

/** The highest commands, from this one down, that have an option of this name. */
export function commandsWithOption(command: CommandSpec, name: string): CommandSpec[] {
  if (command.options.some(({names, formerNames}) => names.includes(name) || formerNames.includes(name)))
    return [command];
  return visibleCommands(command).flatMap((child) => commandsWithOption(child, name));
}

/** The options that a command has from its parents. */
export function inheritedOptions({options, parent}: CommandSpec): OptionSpec[] {
  const above = new Set(parent?.options);
  return options.filter((option) => above.has(option));
}

/** Those of an option's names that still mean it in this command. */
export function namesIn({byName}: CommandSpec, option: OptionSpec): string[] {
  return option.names.filter((name) => byName.get(name) === option);
}

/** The program, then each command down to this one. */
export function commandChain(command: CommandSpec): CommandSpec[] {
  return command.parent ? [...commandChain(command.parent), command] : [command];
}

/** Every name that can be entered here, but for the former names of options. */
export function currentNames({byName}: CommandSpec): string[] {
  return [...byName].filter(([name, option]) => option.names.includes(name)).map(([name]) => name);
}

export function visibleNames(command: CommandSpec): string[] {
  return currentNames(command).filter((name) => !command.byName.get(name)!.settings.hidden);
}

/** A command's options and positionals. */
export function valuesIn({options, positionals}: CommandSpec): readonly OptionSpec[] {
  return positionals ? [...options, ...positionals] : options;
}

export const FILE_KINDS = ['configFile', 'envFile'] as const;
export type FileKind = (typeof FILE_KINDS)[number];

/** The option that names the config file or the env file. A command may have reused its name for something else. */
export function fileOptionOf(command: CommandSpec, kind: FileKind): OptionSpec | undefined {
  const name = command.config[kind]?.option ?? '';
  const declared = commandChain(command)
    .find(({byName}) => byName.has(name))
    ?.byName.get(name);
  return declared && command.options.findLast(({key}) => key === declared.key);
}

export function namesFile(command: CommandSpec, option: OptionSpec): boolean {
  return FILE_KINDS.some((kind) => fileOptionOf(command, kind) === option);
}

/** `--no-config`, for an option that names a file, unless the program has an option of that very name. */
export function wordForNoFile(command: CommandSpec, option: OptionSpec): string | undefined {
  return namesFile(command, option) && !command.byName.has(`no-${option.name}`) ? `--no-${option.name}` : undefined;
}

/** Whether `configFile.shared` lists the option, in any spelling. */
export function isShared({config}: CommandSpec, option: OptionSpec): boolean {
  const {spellings} = option.field?.owner ?? option;
  return toArray(config.configFile?.shared).some((name) => spellings.all.includes(name));
}

/** The key of a config file that holds the profiles, if the program has any. */
export function profilesKeyOf({config}: CommandSpec): string | undefined {
  return config.profiles ? ((config.profiles as ProfileSettings).key ?? 'profiles') : undefined;
}

/** The keys at the top of a config file that name no option and no command. */
export function reservedKeysOf(root: CommandSpec): string[] {
  return [profilesKeyOf(root), root.config.configFile?.extends ? 'extends' : undefined].flatMap((key) => key || []);
}

export const profileOptionOf = ({options}: CommandSpec): OptionSpec | undefined =>
  options.findLast(({choosesProfile}) => choosesProfile);
