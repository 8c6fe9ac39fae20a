// The errors that an action throws on purpose.
import {ParseError} from '../../errors/parse-error';
import {print} from '../../host/write';
import {allEntries, type Resolved} from '../../layers/resolve';
import {textAt} from '../../model/input';
import {escapedLines} from '../../text/printable';
import {maskAuthorText} from '../../wording/secrets/refusals';
import type {Io} from '../api';
import {ExitError} from '../exit-error';
import {wordsOf} from '../io';
import {renderedFailure} from './hooks';
import {errorLine} from './output';
import {printErrors} from './print';

export type Failure = ExitError | ParseError;

/** The author's message keeps its lines. */
export function printExitError(error: ExitError, resolved: Resolved, io: Io): number {
  const {status} = error;
  const message = withoutSecretsOfRun(error.message, resolved);
  let text = message && errorLine(escapedLines(message).join('\n'), io);
  try {
    text = renderedFailure(text, resolved.command, {message, status}, wordsOf(io));
  } finally {
    // If the author's hook throws, the user still sees what went wrong.
    if (text) print(io.stderr ?? process.stderr, text);
  }
  return status;
}

/** An action's own `ParseError` is the author's text too. */
function printParseError({errors}: ParseError, resolved: Resolved, io: Io): number {
  const mask = (text: string): string => withoutSecretsOfRun(text, resolved);
  const masked = errors.map((error) => {
    const {code, message, summary, hint, option, argument, place, path, source, suggestions} = error;
    const texts = {summary: mask(summary), hint: hint && mask(hint), argument: argument && mask(String(argument))};
    return new ParseError(code, mask(message), {option, place, path, source, suggestions, ...texts});
  });
  return printErrors(masked, resolved.command, io);
}

/** Gives the status. */
export const printThrown = (failure: Failure, resolved: Resolved, io: Io): number =>
  failure instanceof ExitError ? printExitError(failure, resolved, io) : printParseError(failure, resolved, io);

/** A variable that the command line has overridden is still in the action's `env`. */
export function withoutSecretsOfRun(text: string, resolved: Resolved): string {
  const variables = resolved.findings.values.filter(
    ({option, origin}) => origin.isOverridden && option.settings.secret,
  );
  return maskAuthorText(text, [
    ...allEntries(resolved),
    ...variables.map(({option, at}) => ({option, value: textAt(at)})),
  ]);
}
