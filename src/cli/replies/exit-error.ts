// The errors that an action throws on purpose.
import {ParseError} from '../../errors/parse-error';
import {allEntries, type Resolved} from '../../layers/resolve';
import {escapedLines} from '../../text/printable';
import {maskAuthorText} from '../../wording/secrets/refusals';
import type {Io} from '../api';
import type {ExitError} from '../exit-error';
import {printError} from './output';
import {printErrors} from './print';

/** The author's message keeps its lines. */
export function printExitError({message, status}: ExitError, resolved: Resolved, io: Io): number {
  if (message) printError(escapedLines(maskAuthorText(message, allEntries(resolved))).join('\n'), io);
  return status;
}

/** An action's own `ParseError` is the author's text too. */
export function printThrownErrors({errors}: ParseError, resolved: Resolved, io: Io): number {
  const mask = (text: string): string => maskAuthorText(text, allEntries(resolved));
  const masked = errors.map((error) => {
    const {code, message, summary, hint, option, argument, place, path, source, suggestions} = error;
    const texts = {summary: mask(summary), hint: hint && mask(hint), argument: argument && mask(argument)};
    return new ParseError(code, mask(message), {option, place, path, source, suggestions, ...texts});
  });
  return printErrors(masked, resolved.command, io);
}
