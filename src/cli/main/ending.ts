// How a run ends: from what has happened to what is printed, and the status. Nothing here touches the process.
import {isBranded} from '../../errors/brand';
import {brokenOutputStatus, CLOSED_PIPE, readerHasLeft} from '../../host/stream';
import {messageOf} from '../../support/plain';
import {ExitError} from '../exit-error';
import type {Failure} from '../replies/exit-error';

export interface Facts {
  /** What the action or a `before` threw, and then what each `after` threw. */
  readonly thrown: readonly unknown[];
  /** For each output that has failed, its first error that the program was not listening for. */
  readonly outputErrors: readonly Error[];
  /** All those that it was listening for. Nothing is an echo of them. */
  readonly handledErrors: WeakSet<object>;
  /** An output has failed under a write past the context, and plain Node would have crashed. */
  readonly hasCrashed: boolean;
  /** The status of what has aborted `signal`. It goes before that of any error. */
  readonly stopStatus: number | undefined;
}

export interface Ending {
  /** Why an output could not be written to. A reader that has left is no news, and is not among these. */
  readonly writeErrors: readonly Error[];
  /** The errors that are for the user to read. */
  readonly failures: readonly Failure[];
  /** The errors that `main` rejects with. If there are any, the status does not count. */
  readonly bugs: unknown[];
  readonly status: number | undefined;
}

const BAD_INPUT = 2;
export const statusOf = (failure: Failure): number => (failure instanceof ExitError ? failure.status : BAD_INPUT);

/** `instanceof` would have to load the class. */
const isFailure = (error: unknown): error is Failure => isBranded(error, 'ExitError') || isBranded(error, 'ParseError');

/** The error, its `cause`, and so on. An `ExitError` is for the user to read, whatever its cause. */
function causesOf(error: unknown): NodeJS.ErrnoException[] {
  if (error instanceof ExitError) return [];
  const causes = new Set([error as Error]);
  for (const each of causes) causes.add(each?.cause as Error);
  return [...causes].filter(Boolean);
}

function echoesOutput(error: unknown, outputError: NodeJS.ErrnoException): boolean {
  // Many actions catch all errors, and throw one of their own that quotes the message.
  if (readerHasLeft(outputError) && messageOf(error).includes(outputError.message)) return true;
  return causesOf(error).some(({code}) => code === outputError.code);
}

/** Whether the error only repeats why the action was stopped, and so is no news. */
export function isEcho(error: unknown, {stopStatus, outputErrors}: Facts): boolean {
  if (stopStatus && causesOf(error).some(({name}) => name === 'AbortError')) return true;
  return outputErrors.some((outputError) => echoesOutput(error, outputError));
}

export function endingOf(facts: Facts): Ending {
  // An `after` may throw `context.error` again.
  const thrown = [...new Set(facts.thrown)];
  const handled = thrown.filter((error): error is Error => facts.handledErrors.has(error as Error));
  const errors = thrown.filter((error) => !handled.includes(error as Error) && !isEcho(error, facts));
  // A reader that leaves does not change the status of an action that came to its own end, good or bad.
  const hasEndedRun = (outputError: Error): boolean =>
    !readerHasLeft(outputError) || thrown.some((error) => echoesOutput(error, outputError));
  const fatal = [...facts.outputErrors.filter(hasEndedRun), ...handled.slice(0, 1)];
  const writeErrors = fatal.filter((error) => !readerHasLeft(error));

  const stopStatus = facts.stopStatus ?? fatal.map(brokenOutputStatus)[0];
  if (stopStatus) {
    // What goes wrong in a run that is cut short is no bug, and gets no stack.
    const failures = errors.map((error) => (isFailure(error) ? error : new ExitError(messageOf(error), stopStatus)));
    return {writeErrors, failures, bugs: [], status: stopStatus};
  }
  const failures = errors.filter(isFailure);
  const statuses = failures.map(statusOf);
  const status = statuses.find(Boolean) ?? (facts.hasCrashed ? CLOSED_PIPE : statuses[0]);
  return {writeErrors, failures, bugs: errors.filter((error) => !isFailure(error)), status};
}
