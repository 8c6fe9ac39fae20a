// How a run ends when a handler has thrown, an output has failed, or a signal has come.
import {ParseError} from '../../errors/parse-error';
import {readerHasLeft} from '../../host/stream';
import {messageOf} from '../../support/plain';
import type {Io} from '../api';
import {ExitError} from '../exit-error';
import {printExitError, printThrownErrors} from '../replies/exit-error';
import {printWriteFailure} from '../replies/output';
import type {Success} from '../run';
import {brokenOutputStatus} from './broken-output';
import type {Outputs} from './outputs';

export interface Ending {
  /** What the action or a `before` threw, and then what each `after` threw. */
  readonly thrown: readonly unknown[];
  /** The status, if `context.signal` has aborted. */
  readonly abortStatus: number | undefined;
  readonly outputs: Outputs;
}

/** The error, its `cause`, and so on. An `ExitError` is for the user to read, whatever its cause. */
function causesOf(error: unknown): NodeJS.ErrnoException[] {
  if (error instanceof ExitError) return [];
  const causes = new Set([error as Error]);
  for (const each of causes) causes.add(each?.cause as Error);
  return [...causes].filter(Boolean);
}

/** Many actions catch all errors, and throw one of their own that quotes the message. */
function echoesFailure(error: unknown, failure: NodeJS.ErrnoException): boolean {
  if (readerHasLeft(failure) && messageOf(error).includes(failure.message)) return true;
  return causesOf(error).some(({code}) => code === failure.code);
}

/** Prints what is to be said, and gives the status to exit with, if any. It throws what is a bug of the program's. */
export async function reportEnding(
  {thrown, abortStatus, outputs}: Ending,
  {resolved}: Success,
  io: Io,
): Promise<number | undefined> {
  await outputs.drain();
  // An `after` may throw `context.error` again.
  let errors = [...new Set(thrown)];
  /** Leaves out the errors that only echo why the action was stopped, and says whether there were any. */
  const dropEchoes = (isEcho: (error: unknown) => boolean): boolean => {
    const count = errors.length;
    errors = errors.filter((error) => !isEcho(error));
    return errors.length < count;
  };

  let stopStatus = abortStatus;
  if (abortStatus) dropEchoes((error) => causesOf(error).some(({name}) => name === 'AbortError'));
  for (const failure of outputs.failures) {
    const hasUnwound = dropEchoes((error) => echoesFailure(error, failure));
    if (!readerHasLeft(failure)) printWriteFailure(failure, io);
    // A reader that leaves does not change the status of an action that came to its own end, good or bad.
    if (hasUnwound || !readerHasLeft(failure)) stopStatus ??= brokenOutputStatus(failure);
  }

  const statuses: number[] = [];
  const bugs: unknown[] = [];
  for (const error of errors) {
    try {
      if (error instanceof ParseError) statuses.push(printThrownErrors(error, resolved, io));
      else if (error instanceof ExitError) statuses.push(printExitError(error, resolved, io));
      else if (stopStatus) printExitError(new ExitError(messageOf(error)), resolved, io);
      else bugs.push(error);
    } catch (hookError) {
      // `renderErrors` has thrown. The other errors must still be told.
      bugs.push(hookError);
    }
  }
  if (!bugs.length) return stopStatus ?? statuses.find(Boolean) ?? statuses[0];
  await outputs.drain();
  throw bugs.length === 1 ? bugs[0] : new AggregateError(bugs, bugs.map(messageOf).join('; and then in after: '));
}
