// What follows when an output fails: its reader has left, or the disk is full.
import {programHandlesErrors} from '../../host/error-listeners';
import {ownListenerCount, programListens} from '../../host/listeners';
import {readerHasLeft, type Stream} from '../../host/stream';
import {writeNow} from '../../host/write';
import type {Io} from '../api';
import {printWriteFailure} from '../replies/output';

/** The status of a program that SIGPIPE has ended, as it ends `yes | head`. */
const CLOSED_PIPE = 141;

/** How long a program may take to end by itself after a write that nobody reads. */
const GRACE_MS = 100;

export const brokenOutputStatus = (error: Error): number => (readerHasLeft(error) ? CLOSED_PIPE : 1);

/** Gives the status. A reader that has left is no news, so nothing is printed for it. */
export const reportBrokenOutput = (error: Error, io: Io): number =>
  readerHasLeft(error) ? CLOSED_PIPE : printWriteFailure(error, io);

/** Takes the arguments of `write`, and leaves nobody waiting. */
export function dropWrite(...parts: unknown[]): true {
  const callback = parts.at(-1);
  if (typeof callback === 'function') process.nextTick(callback);
  return true;
}

/** Stands in for Bun's `write`, which tells of a failure only later, and so never to a loop that does not wait. */
export function writeAtOnce(this: Stream, content: string | Uint8Array, ...rest: unknown[]): true {
  const encoding = typeof rest[0] === 'string' ? (rest[0] as BufferEncoding) : undefined;
  writeNow(this.fd!, ArrayBuffer.isView(content) ? content : Buffer.from(content, encoding));
  return dropWrite(...rest);
}

/**
 * For what a finished action has left running, such as a watcher. Last words change nothing, but it may not write on and on.
 * A server outlives the reader of its stderr, and of its stdout too if it listens for `error` there.
 */
export function endIfStillWriting(stream: Stream): void {
  if (stream.fd !== 1 || programHandlesErrors(stream)) return;
  stream.write = (...parts: unknown[]) => {
    setTimeout(() => process.exit(process.exitCode || CLOSED_PIPE), GRACE_MS).unref();
    return dropWrite(...parts);
  };
}

export function failAfterAction(stream: Stream, error: Error): void {
  const isWatchedByAnotherCall = ownListenerCount(stream, 'error') > 1;
  if (isWatchedByAnotherCall || programHandlesErrors(stream)) return;
  if (readerHasLeft(error)) endIfStillWriting(stream);
  else process.exit(printWriteFailure(error, {}));
}

/**
 * Gives the stream whose failure to write is about to crash the process. `origin` is from `uncaughtExceptionMonitor`.
 * That is how `console.log` fails, as making a stream only to listen to it would slow every start.
 */
export function crashingStream(origin: string): Stream | undefined {
  if (origin !== 'uncaughtException' || programListens(process, origin)) return undefined;
  // A socket's error looks the same, and these streams forget their `errored` before they emit it.
  // `close` follows an error that was heard, so only a stream whose error is being thrown is between the two.
  return ([process.stdout, process.stderr] as Stream[]).find(
    ({_writableState: state}) => state?.errorEmitted && !state.closeEmitted,
  );
}

export function endOnCrash(error: Error, origin: string): void {
  const isCaughtByACall = ownListenerCount(process, 'uncaughtExceptionMonitor') > 1;
  if (isCaughtByACall || !crashingStream(origin)) return;
  const status = reportBrokenOutput(error, {});
  process.exit(process.exitCode || status);
}
