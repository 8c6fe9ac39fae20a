// Telling a real stream from a mock, and waiting for what it has queued.
import type {Output} from '../model/context';

export type Stream = NodeJS.WriteStream & {readonly fd?: number};

/** Whether `write` is a mock's. Bun gives each real stream one of its own, and a spy copies its name but not its text. */
export function isReplaced(output: Output): boolean {
  if (output.write === Object.getPrototypeOf(output)?.write) return false;
  return !(process.versions.bun && /^function writeFast\(\w/.test(String(output.write)));
}

/** As `head` does, once it has its lines. */
export function readerHasLeft(error: unknown): boolean {
  return /^(EPIPE|EOF|ECONNRESET)$/.test((error as NodeJS.ErrnoException).code ?? '');
}

/**
 * Resolves when all that `write` was given has gone out, or the reader has left, so that an exit drops nothing.
 * It rejects on any other failure to write, such as a full disk.
 */
export function flush(output: Output): Promise<void> {
  const stream = output as Stream;
  const isStandard = stream.fd === 1 || stream.fd === 2;
  // A PassThrough that nobody reads yet would never drain.
  const mayHoldText = stream.writable && (isStandard || (stream.writableLength > 0 && !('_transform' in stream)));
  return new Promise((resolve, reject) => {
    const done = (error?: Error | null): void => (error && !readerHasLeft(error) ? reject(error) : resolve());
    if (!mayHoldText && !stream.errored) return resolve();
    // The event follows the callback, and would end the process if nothing heard it.
    stream.once('error', done);
    if (stream.errored) return done(stream.errored);
    const written = (error?: Error | null): void => {
      if (!error) stream.off('error', done);
      done(error);
    };
    while (stream.writableCorked) stream.uncork();
    // Bun answers an empty write at once. Its `_final` waits for the queue, and leaves the stream open.
    if (process.versions.bun && isStandard && stream._final) stream._final(written);
    else Object.getPrototypeOf(stream).write.call(stream, '', written);
  });
}
