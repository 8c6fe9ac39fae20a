// Words for options and commands, and for names that are none.
import {commandsWithOption, currentNames, rootOf, visibleCommands} from '../model/spec/commands';
import type {CommandSpec, OptionSpec} from '../model/spec/spec';
import {dashed, didYouMean, listOf} from '../text/phrases';
import {printable} from '../text/printable';
import {nearestName, similarNames} from '../text/suggest';
import {commandsElsewhere, optionMeantBy} from './elsewhere';
import type {ErrorText} from './sentences/table';

export function labelOf(option: OptionSpec): string {
  return option.positional ? `<${option.name}>` : dashed(option.name);
}

export function commandList(command: CommandSpec): string {
  return listOf(visibleCommands(command).map(({names}) => names[0]));
}

/** optionator's message, which names the nearest option however far it is. */
export function unknownNameMessage(command: CommandSpec, name: string, suggests = true): string {
  const closest = suggests ? nearestName(name, currentNames(command)) : undefined;
  const entered = `Invalid option '${printable(dashed(name))}'`;
  return closest === undefined ? `${entered}.` : `${entered} - perhaps you meant '${dashed(closest)}'?`;
}

/** For an option that exists, but only under a command that was not entered before it. */
export function elsewhereHint(command: CommandSpec, name: string): string | undefined {
  const owners = commandsWithOption(rootOf(command), name).map(({path}) => `'${path.join(' ')}'`);
  return owners.length ? `it belongs to the command ${listOf(owners)}` : undefined;
}

/** @param next The word after it. */
export function unknownCommand(
  command: CommandSpec,
  name: string,
  program = command.config.name,
  next?: string,
): ErrorText & {summary: string} {
  const suggestions = similarNames(
    name,
    visibleCommands(command).flatMap(({names}) => names),
  );
  const elsewhere = commandsElsewhere(command, name, !suggestions.length);
  const option = optionMeantBy(command, name, next);
  const lines = [...elsewhere, ...(option ? [option] : [])].map(
    (words) => `'${[program, words].filter(Boolean).join(' ')}'`,
  );
  const entered = printable([...command.path, name].join(' '), 200);
  return {
    code: 'UNKNOWN_COMMAND',
    message: `Unknown command '${entered}'${suggestions.length ? ` - perhaps you meant '${suggestions[0]}'?` : '.'}`,
    summary: `unknown command "${entered}"`,
    suggestions,
    hint: didYouMean(lines) ?? (suggestions.length ? undefined : `choose ${commandList(command)}`),
  };
}
