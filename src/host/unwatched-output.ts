// An output that fails where nothing watches it: under `console.log`, or in what a finished action has left running.
import {programHandlesErrors} from './error-listeners';
import {ownListenerCount, programListens} from './listeners';
import {brokenOutputStatus, CLOSED_PIPE, isWriteFailure, readerHasLeft, type Stream} from './stream';
import {dropWrite, printWriteError} from './write';

/** How long a program may take to end by itself after a write that nobody reads. */
const GRACE_MS = 100;

/** Last words change nothing, but a watcher may not write on and on. A server outlives the reader of its stderr. */
export function endIfStillWriting(stream: Stream): void {
  if (stream.fd !== 1 || programHandlesErrors(stream)) return;
  stream.write = (...parts: unknown[]) => {
    setTimeout(() => process.exit(process.exitCode || CLOSED_PIPE), GRACE_MS).unref();
    return dropWrite(...parts);
  };
}

/** A listener for `error`. An error that is no failure to write is thrown, as it would be with no listener. */
export function onErrorAfterAction(this: Stream, error: Error): void {
  if (!isWriteFailure(error) && !programListens(this, 'error')) throw error;
  const isWatchedByACall = ownListenerCount(this, 'error') > 1;
  if (isWatchedByACall || !isWriteFailure(error) || programHandlesErrors(this)) return;
  if (readerHasLeft(error)) return endIfStillWriting(this);
  printWriteError(error);
  process.exit(1);
}

/**
 * Gives the stream whose failure to write is about to crash the process. It takes what `uncaughtExceptionMonitor` gives.
 * That is how `console.log` fails, as making a stream only to listen to it would slow every start.
 */
export function crashingStream(error: Error, origin: string): Stream | undefined {
  if (!isWriteFailure(error) || origin !== 'uncaughtException' || programListens(process, origin)) return undefined;
  // A socket's error looks the same, and these streams forget their `errored` before they emit it.
  // `close` follows an error that was heard, so only a stream whose error is being thrown is between the two.
  return ([process.stdout, process.stderr] as Stream[]).find(
    ({_writableState: state}) => state?.errorEmitted && !state.closeEmitted,
  );
}

export function onCrashAfterAction(error: Error, origin: string): void {
  const isCaughtByACall = ownListenerCount(process, 'uncaughtExceptionMonitor') > 1;
  if (isCaughtByACall || !crashingStream(error, origin)) return;
  printWriteError(error);
  process.exit(process.exitCode || brokenOutputStatus(error));
}
