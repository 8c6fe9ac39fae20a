// How a run ends when a handler has thrown, an output has failed, or a signal has come.
// An action may use up the file descriptors or remove `node_modules`, so this copes with code that fails to load late.
import {isBranded} from '../../errors/brand';
import type {Resolved} from '../../layers/resolve';
import {messageOf} from '../../support/plain';
import type {Io} from '../api';
import {ExitError} from '../exit-error';
import {printThrown, type Failure} from '../replies/exit-error';
import type {Success} from '../run';
import type {Call} from './call';
import {withoutEchoes, type Ending} from './echoes';
import {printPlainly} from './plain-failure';

/** `instanceof` would have to load the class. */
const isFailure = (error: unknown): error is Failure => isBranded(error, 'ExitError') || isBranded(error, 'ParseError');

function endingOf(thrown: readonly unknown[], call: Call): Ending {
  // An `after` may throw `context.error` again.
  const errors = [...new Set(thrown)];
  try {
    return withoutEchoes(errors, call);
  } catch {
    return {errors, stopStatus: call.interruption?.status, crashStatus: 1};
  }
}

/** Gives the status. It throws only what the author's `renderErrors` or `renderFailure` throws. */
function printFailure(failure: Failure, resolved: Resolved, io: Io): number {
  try {
    return printThrown(failure, resolved, io);
  } catch (error) {
    const hook = resolved.command.config[failure instanceof ExitError ? 'renderFailure' : 'renderErrors'];
    if (hook && !/^(MODULE_NOT_FOUND|E[MN]FILE)$/.test(Object(error).code)) throw error;
    return printPlainly(failure, resolved, io);
  }
}

/**
 * Prints what is to be said, and gives the status to exit with, if any. It throws what is a bug of the program's.
 * @param thrown What the action or a `before` threw, and then what each `after` threw.
 */
export async function reportEnding(
  thrown: readonly unknown[],
  {resolved}: Success,
  call: Call,
): Promise<number | undefined> {
  await call.outputs.drain();
  const {errors, stopStatus, crashStatus} = endingOf(thrown, call);
  const statuses: number[] = [];
  const bugs: unknown[] = [];
  for (const error of errors) {
    try {
      if (isFailure(error)) statuses.push(printFailure(error, resolved, call.io));
      else if (stopStatus) printFailure(new ExitError(messageOf(error), stopStatus), resolved, call.io);
      else bugs.push(error);
    } catch (hookError) {
      // The other errors must still be told.
      bugs.push(hookError);
    }
  }
  // A bug in a hook must not undo a Ctrl-C either.
  if (!bugs.length || call.interruption?.received)
    return stopStatus ?? statuses.find(Boolean) ?? crashStatus ?? statuses[0];
  await call.outputs.drain();
  throw bugs.length === 1 ? bugs[0] : new AggregateError(bugs, bugs.map(messageOf).join('; and then in after: '));
}
