// `renderHelp`, `renderErrors` and `renderFailure`, with which an author prints their own text in place of ours.
import {DefinitionError} from '../../errors/definition-error';
import type {ParseError} from '../../errors/parse-error';
import {descriptionOf} from '../../generate/description';
import type {ProgramInfo} from '../../model/program-info';
import type {CommandSpec, OptionSpec} from '../../model/spec/spec';
import {tagOf} from '../../support/plain';

/** Without its last line break, since printing adds one. */
function checked(hook: string, result: unknown): string {
  if (typeof result === 'string') return result.replace(/\n$/, '');
  throw new DefinitionError(`'${hook}' must return a string, not ${tagOf(result)}. To change nothing, return 'text'.`);
}

/** @param option The one that the user asked about. */
export function renderedHelp(text: string, command: CommandSpec, program: ProgramInfo, option?: OptionSpec): string {
  const {config} = command;
  if (!config.renderHelp) return text;
  const context = option ? {text, option: option.name} : {text};
  return checked('renderHelp', config.renderHelp(descriptionOf(command, program), context));
}

export function renderedErrors(
  text: string,
  {config}: CommandSpec,
  errors: readonly ParseError[],
  args: readonly string[],
): string {
  return config.renderErrors
    ? checked('renderErrors', config.renderErrors([...errors], {text, args: [...args]}))
    : text;
}

export function renderedFailure(
  text: string,
  {config}: CommandSpec,
  error: {readonly message: string; readonly status: number},
  args: readonly string[],
): string {
  return config.renderFailure ? checked('renderFailure', config.renderFailure(error, {text, args: [...args]})) : text;
}
