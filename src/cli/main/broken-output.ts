// What follows when an output fails: its reader has left, or the disk is full.
import {readerHasLeft, type Stream} from '../../host/stream';
import {writeNow} from '../../host/write';
import {printWriteFailure} from '../replies/output';

/** The status of a program that SIGPIPE has ended, as it ends `yes | head`. */
const CLOSED_PIPE = 141;

/** How long a program may take to end by itself after a write that nobody reads. */
const GRACE_MS = 100;

export const brokenOutputStatus = (error: Error): number => (readerHasLeft(error) ? CLOSED_PIPE : 1);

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
 * A server outlives the reader of its stderr, and of its stdout too if it has an `error` listener there beside ours.
 */
export function endIfStillWriting(stream: Stream): void {
  if (stream.fd !== 1 || stream.listenerCount('error') > 1) return;
  stream.write = (...parts: unknown[]) => {
    setTimeout(() => process.exit(process.exitCode || CLOSED_PIPE), GRACE_MS).unref();
    return dropWrite(...parts);
  };
}

export function failAfterAction(stream: Stream, error: Error): void {
  if (readerHasLeft(error)) endIfStillWriting(stream);
  else process.exit(printWriteFailure(error, {}));
}
