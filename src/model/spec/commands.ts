// Questions about the tree of commands.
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
  if (command.options.some(({names}) => names.includes(name))) return [command];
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

export function visibleNames(command: CommandSpec): string[] {
  return [...command.byName].filter(([, option]) => !option.settings.hidden).map(([name]) => name);
}

/** The option that names the config file. A command may have reused its name for something else. */
export function configOptionOf(command: CommandSpec): OptionSpec | undefined {
  const name = command.config.configFile?.option ?? '';
  const declared = commandChain(command)
    .find(({byName}) => byName.has(name))
    ?.byName.get(name);
  return declared && command.options.findLast(({key}) => key === declared.key);
}
