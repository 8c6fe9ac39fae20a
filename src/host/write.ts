// Printing that is done when it returns, as an exit drops what a stream has queued.
import type {Output} from '../model/context';
import {isProcessStream, isReplaced, readerHasLeft, writeNow, type Stream} from './stream';

/** Bun's streams ignore `setBlocking`, and hand their text to a queue of their own. For this write, that queue is replaced. */
function writeBlockingOnBun(stream: Stream, text: string): void {
  const key = Object.getOwnPropertySymbols(stream).find(({description}) => description === 'kWriteStreamFastPath');
  if (!key) return void stream.write(text);
  const queue: unknown = Reflect.get(stream, key);
  Reflect.set(stream, key, {write: (content: string | Uint8Array) => writeNow(stream.fd!, content)});
  try {
    stream.write(text);
  } finally {
    Reflect.set(stream, key, queue);
  }
}

/** For a stream whose `write` a logger or a test has wrapped. The wrapper must see the text. */
function writeThroughWrapper(stream: Stream, text: string): void {
  if (process.versions.bun) return writeBlockingOnBun(stream, text);
  stream._handle?.setBlocking?.(true);
  stream.write(text);
  if (!stream.errored) return;
  // The error is dealt with here, but its event would still end the process.
  stream.once('error', () => {});
  throw stream.errored;
}

/** Writes a line, so that an exit right after it drops nothing. Gives the error if that fails, unless the reader has left. */
export function print(output: Output, text: string): Error | undefined {
  const stream = output as Stream;
  const line = `${text}\n`;
  if (!isProcessStream(stream) || stream.isTTY) return void output.write(line);
  try {
    // The stream itself would queue what a pipe cannot take at once.
    if (isReplaced(stream)) writeThroughWrapper(stream, line);
    else writeNow(stream.fd!, line);
    return undefined;
  } catch (error) {
    return readerHasLeft(error) ? undefined : (error as Error);
  }
}
