// Errors about commands and positionals.
import {visibleCommands, type CommandSpec} from '../model/spec';
import type {ErrorDetails, ParseError} from '../errors/parse-error';
import {near} from '../text/suggest';
import {listOf} from '../text/phrases';
import {printable, quoted} from '../text/printable';
import type {Word} from '../words/lexer';
import {wordError} from './word-errors';

export function commandList(command: CommandSpec): string {
  return listOf(visibleCommands(command).map(({names}) => names[0]));
}

export function commandDetails(
  command: CommandSpec,
  name: string,
): {message: string; details: ErrorDetails & {summary: string}} {
  const suggestions = near(
    name,
    visibleCommands(command).flatMap(({names}) => names),
  );
  const typed = printable([...command.path, name].join(' '), 200);
  return {
    message: `Unknown command '${typed}'${suggestions.length ? ` - perhaps you meant '${suggestions[0]}'?` : '.'}`,
    details: {
      summary: `unknown command "${typed}"`,
      suggestions,
      hint: suggestions.length ? undefined : `choose ${commandList(command)}`,
    },
  };
}

export function unknownCommand(command: CommandSpec, word: Word): ParseError {
  const {message, details} = commandDetails(command, word.text);
  return wordError('UNKNOWN_COMMAND', message, word, details);
}

export function surplusPositional(command: CommandSpec, word: Word): ParseError {
  const names = command.positionals!.map(({name}) => `<${name}>`);
  return wordError('UNEXPECTED_POSITIONAL', `Unexpected argument '${printable(word.text)}'.`, word, {
    summary: `unexpected argument ${quoted(word.text)}`,
    hint: names.length ? `it takes only ${listOf(names, 'and')}` : 'it takes no arguments',
  });
}
