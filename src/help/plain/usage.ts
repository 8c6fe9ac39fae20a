// How a command is called.
import {isRequired, type CommandSpec, type OptionSpec} from '../../model/spec/spec';
import {usagesOf} from '../page';
import {dashesUsage, positionalName} from '../spelling';

/** `<source>...`, `[target]`. */
export function positionalUsage(positional: OptionSpec): string {
  const name = positionalName(positional);
  const more = positional.takes === 'words' ? '...' : '';
  return dashesUsage(positional) ?? (isRequired(positional) ? `<${name}>${more}` : `[${name}]${more}`);
}

export function usageLines(program: string, command: CommandSpec): string[] {
  return usagesOf(command, positionalUsage).map((usage) => `${program} ${usage}`.trimEnd());
}

/** Whether words that are no option and no command go to `_`. */
export function collectsWords({positionals, commands}: CommandSpec): boolean {
  return !positionals && !commands.length;
}

export function takesPlainWords(command: CommandSpec): boolean {
  return collectsWords(command) || !!command.positionals?.length;
}

/** Whether `help COMMAND` can be entered here. */
export function takesHelpWord({commands, byCommand, positionals, builtIns}: CommandSpec): boolean {
  return (
    commands.length > 0 &&
    !positionals?.length &&
    !byCommand.has('help') &&
    builtIns.some(({builtIn}) => builtIn === 'help')
  );
}

export function unknownOptionsNote({allowUnknown}: CommandSpec): string | undefined {
  if (!allowUnknown) return undefined;
  return `Options that are not listed here are ${allowUnknown === true ? 'accepted too' : 'taken as arguments'}.`;
}

export function deprecationNote({parent, definition: {deprecated}}: CommandSpec): string | undefined {
  if (!parent || !deprecated) return undefined;
  return `This command is deprecated${typeof deprecated === 'string' ? `: ${deprecated}` : '.'}`;
}
