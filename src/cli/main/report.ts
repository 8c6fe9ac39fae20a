// Prints an ending.
// An action may use up the file descriptors or remove `node_modules`, so this copes with code that fails to load late.
import {allEntries, type Resolved} from '../../layers/resolve';
import type {Config} from '../../model/config';
import {textAt} from '../../model/input';
import {MAX_DEPTH} from '../../support/limits';
import {asText, isPlainObject, messageOf} from '../../support/plain';
import {escapedLines} from '../../text/printable';
import type {Io} from '../api';
import {ExitError} from '../exit-error';
import {wordsOf} from '../io';
import {printThrown, type Failure} from '../replies/exit-error';
import type {Call} from './call';
import {endingOf, statusOf} from './ending';

const MASK = '********';
const MAY_HOLD_SECRET = /pass|pw|secret|token|credential|auth|key|:.*@/i;

function textsIn(value: unknown, depth = 0): string[] {
  if (depth < MAX_DEPTH && (Array.isArray(value) || isPlainObject(value)))
    return (Array.isArray(value) ? value : Object.entries(value)).flatMap((part) => textsIn(part, depth + 1));
  return value == null || typeof value === 'boolean' ? [] : [asText(value).trim()];
}

/** It masks more than the wording of errors would: all of a value that may hold a secret, and each word of it. */
function maskBluntly(message: string, resolved: Resolved): string {
  // A variable that the command line has overridden is still in the action's `env`.
  const written = resolved.findings.values.map(({option, at}) => ({option, value: textAt(at)}));
  const secrets = [...allEntries(resolved), ...written].flatMap(({option: {names, settings}, value}) => {
    const texts = textsIn(value);
    const isSuspect = settings.secret ?? [...names, ...texts].some((text) => MAY_HOLD_SECRET.test(text));
    return isSuspect ? [...texts.filter(Boolean), ...(texts.join().match(/[^\0-/:-@[-`{-~]{4,}/g) ?? [])] : [];
  });
  return secrets
    .sort((one, other) => other.length - one.length)
    .reduce((text, secret) => text.replaceAll(secret, MASK), message.replace(/(?<=:\/\/)\S*(?=@)/g, MASK));
}

/** With no code that loads late. It is short, as every start pays for it. */
function printPlainly(failure: Failure, resolved: Resolved, io: Io, render?: Config['renderFailure']): void {
  const message = maskBluntly(failure instanceof ExitError ? failure.message : failure.summary, resolved);
  let text = message && `error: ${escapedLines(message).join('\n')}`;
  try {
    text = render?.({message, status: statusOf(failure)}, {text, args: [...wordsOf(io)]}) ?? text;
  } finally {
    if (text) (io.stderr ?? process.stderr).write(String(text).replace(/\n?$/, '\n'));
  }
}

/** It throws only what the author's `renderErrors` or `renderFailure` throws, and has then printed all the same. */
function printFailure(failure: Failure, resolved: Resolved, io: Io): void {
  try {
    printThrown(failure, resolved, io);
  } catch (error) {
    const {renderFailure, renderErrors} = resolved.command.config;
    const isExit = failure instanceof ExitError;
    const hook = isExit ? renderFailure : renderErrors;
    if (hook && !/^(MODULE_NOT_FOUND|E[MN]FILE)$/.test(Object(error).code)) throw error;
    printPlainly(failure, resolved, io, isExit ? renderFailure : undefined);
  }
}

/** Gives the status to exit with, if any. It throws what is a bug of the program's. */
export async function reportEnding(call: Call, resolved: Resolved): Promise<number | undefined> {
  await call.outputs.drain();
  const {writeErrors, failures, bugs, status} = endingOf(call);
  for (const {message} of writeErrors) printPlainly(new ExitError(message), resolved, call.io);
  for (const failure of failures) {
    try {
      printFailure(failure, resolved, call.io);
    } catch (hookError) {
      // The other errors must still be told, and a bug in a hook must not undo a Ctrl-C.
      if (call.signalStatus) printPlainly(new ExitError(messageOf(hookError)), resolved, call.io);
      else bugs.push(hookError);
    }
  }
  if (!bugs.length) return status;
  await call.outputs.drain();
  throw bugs.length === 1 ? bugs[0] : new AggregateError(bugs, bugs.map(messageOf).join('; and then in after: '));
}
