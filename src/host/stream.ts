// Output streams: telling a real one from a mock, writing past its queue, and waiting for that queue.
import type {Output} from '../model/context';
import {fs} from './builtins';
import {listen} from './listeners';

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

/** Returns only when all is written. It throws if that fails. */
export function writeNow(descriptor: number, content: string | Uint8Array): void {
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
  for (let written = 0; written < bytes.length;) {
    try {
      written += fs().writeSync(descriptor, bytes, written);
    } catch (error) {
      // A pipe that is full says to try again.
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
      waitForPipe();
    }
  }
}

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
    const stopListening = listen(stream, 'error', (error: Error) => {
      stopListening();
      done(error);
    });
    if (stream.errored) return done(stream.errored);
    const written = (error?: Error | null): void => {
      if (!error) stopListening();
      done(error);
    };
    if (stream.writableEnded && !stream.writableFinished) stream.once('finish', written);
    // Bun answers an empty write at once. Its `_final` waits for the queue, and leaves the stream open.
    else if (process.versions.bun && isProcessStream(stream)) stream._final(written);
    else Object.getPrototypeOf(stream).write.call(stream, '', written);
  });
}
