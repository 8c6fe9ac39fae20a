// Telling a real stream from a mock, and waiting for what it has queued.
import type {Output} from '../model/context';
import {listen, stopListening} from './listeners';

export type Stream = NodeJS.WriteStream & {
  readonly fd?: number;
  /** Node has it for a pipe or a terminal. */
  readonly _handle?: {setBlocking?(isBlocking: boolean): unknown};
  readonly _writableState?: {readonly errorEmitted?: boolean; readonly closeEmitted?: boolean};
};

export const isProcessStream = ({fd}: Stream): boolean => fd === 1 || fd === 2;

/** Whether `write` is a mock's. Bun gives each real stream one of its own, and a spy copies its name but not its text. */
export function isReplaced(output: Output): boolean {
  if (output.write === Object.getPrototypeOf(output)?.write) return false;
  return !(process.versions.bun && /^function writeFast\(\w/.test(String(output.write)));
}

/** Such as a closed pipe or a full disk. Bun and Deno do not always name the system call. */
export function isWriteFailure(error: unknown): error is NodeJS.ErrnoException {
  if (!error) return false;
  const {syscall, code} = error as NodeJS.ErrnoException;
  return syscall ? /^(write|send)/.test(syscall) : /^E(PIPE|NOSPC|IO)$/.test(code ?? '');
}

/** Whether a write failed because the other end was closed, as `head` closes it once it has its lines. */
export function readerHasLeft(error: unknown): boolean {
  return /^(EPIPE|EOF|ECONNRESET)$/.test((error as NodeJS.ErrnoException).code ?? '');
}

/** The status of a program that SIGPIPE has ended, as it ends `yes | head`. */
export const CLOSED_PIPE = 141;

export const brokenOutputStatus = (error: Error): number => (readerHasLeft(error) ? CLOSED_PIPE : 1);

export function block(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** Blocks for a moment, after a pipe has said to try again. */
export const waitForPipe = (): void => block(5);

function mayHoldText(stream: Stream): boolean {
  // Bun does not count what it has queued. With no handle, stdout and stderr are written at once.
  if (isProcessStream(stream) && process.versions.bun) return !!stream._final;
  if (isProcessStream(stream) && !stream._handle) return false;
  // A PassThrough that nobody reads yet would never drain.
  return stream.writableLength > 0 && !stream.destroyed && !('_transform' in stream);
}

/**
 * Resolves when all that `write` or `end` was given has gone out, or the reader has left, so that an exit drops nothing.
 * It rejects on any other failure to write, such as a full disk.
 */
export function flush(output: Output): Promise<void> {
  const stream = output as Stream;
  return new Promise((resolve, reject) => {
    const done = (error?: Error | null): void => (error && !readerHasLeft(error) ? reject(error) : resolve());
    while (stream.writableCorked) stream.uncork();
    if (!stream.errored && !mayHoldText(stream)) return resolve();
    // The event follows the callback, and would end the process if nothing heard it.
    const onError = (error: Error): void => (stopListening(stream, 'error', onError), done(error));
    listen(stream, 'error', onError);
    if (stream.errored) return done(stream.errored);
    const written = (error?: Error | null): void => {
      if (!error) stopListening(stream, 'error', onError);
      done(error);
    };
    if (stream.writableEnded && !stream.writableFinished) stream.once('finish', written);
    // Bun answers an empty write at once. Its `_final` waits for the queue, and leaves the stream open.
    else if (process.versions.bun && isProcessStream(stream)) stream._final(written);
    else Object.getPrototypeOf(stream).write.call(stream, '', written);
  });
}
