// An output that fails where nothing watches it: under `console.log`, or in what a finished action has left running.
import {once} from '../support/once';
import {programHandlesErrors} from './error-listeners';
import {listen, ownListenerCount, programListens} from './listeners';
import {brokenOutputStatus, CLOSED_PIPE, dropWrite, isWriteFailure, readerHasLeft, type Stream} from './stream';
import {print} from './write';

/** How long a program may take to end by itself after a write that nobody reads. */
const GRACE_MS = 100;

function exitAfterWriteError(error: Error, status: number | string): void {
  if (!readerHasLeft(error)) print(process.stderr, `error: ${error.message}`);
  process.exit(status);
}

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
  if (readerHasLeft(error)) endIfStillWriting(this);
  else exitAfterWriteError(error, 1);
}

// A socket's error looks the same, and these streams forget their `errored` before they emit it.
// `close` follows an error that was heard, so only a stream whose error is being thrown is between the two.
const isThrowingItsError = ({_writableState: state}: Stream): unknown => state?.errorEmitted && !state.closeEmitted;

/**
 * Hands over a failure to write that is about to crash the process, until the function that it gives is called.
 * That is how `console.log` fails, as making a stream only to listen to it would slow every start.
 */
export function catchWriteCrashes(handle: (error: Error, stream: Stream) => void): () => void {
  return listen(process, 'uncaughtExceptionMonitor', (error: Error, origin: string) => {
    if (!isWriteFailure(error) || origin !== 'uncaughtException' || programListens(process, origin)) return;
    const stream = ([process.stdout, process.stderr] as Stream[]).find(isThrowingItsError);
    if (!stream) return;
    // Node emits this event next, and crashes only if nothing hears it.
    const stopListening = listen(process, 'uncaughtException', () => stopListening());
    handle(error, stream);
  });
}

function endAfterCrash(error: Error): void {
  const isCaughtByACall = ownListenerCount(process, 'uncaughtExceptionMonitor') > 1;
  if (!isCaughtByACall) exitAfterWriteError(error, process.exitCode || brokenOutputStatus(error));
}

export const endOnWriteCrashes = once(() => catchWriteCrashes(endAfterCrash));
