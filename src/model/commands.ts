// Questions about the tree of commands.
import type {CommandSpec} from './spec';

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
export function ownersOf(command: CommandSpec, name: string): CommandSpec[] {
  if (command.options.some(({names}) => names.includes(name))) return [command];
  return visibleCommands(command).flatMap((child) => ownersOf(child, name));
}
