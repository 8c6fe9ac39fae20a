// The bytes of a file or a pipe.
import {fs} from '../../host/builtins';
import {waitForPipe} from '../../host/stream';
import {MAX_TEXT} from '../../support/limits';

const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;

/** The open file that a path such as `/dev/stdin` stands for, or the `/dev/fd/63` that a shell gives for `<(…)`. */
export function descriptorNamedBy(file: string): number | undefined {
  const number = file === '/dev/stdin' ? '0' : /^\/(?:dev|proc\/(?:self|\d+))\/fd\/(\d+)$/.exec(file)?.[1];
  return number === undefined ? undefined : Number(number);
}

/** Waits for bytes, and gives none at the end. */
function readChunk(descriptor: number, buffer: Buffer): Buffer {
  for (;;) {
    try {
      return Buffer.from(buffer.subarray(0, fs().readSync(descriptor, buffer)));
    } catch (error) {
      // Windows reports the end of a pipe as an error.
      if (codeOf(error) === 'EOF') return Buffer.alloc(0);
      // A pipe that is set not to block is empty for the moment.
      if (codeOf(error) !== 'EAGAIN') throw error;
      waitForPipe();
    }
  }
}

/** Stops just past the limit, as a pipe has no size to ask for and may have no end. */
export function readDescriptor(descriptor: number, limit = MAX_TEXT): Buffer {
  const buffer = Buffer.allocUnsafe(65536);
  const chunks: Buffer[] = [];
  for (let total = 0; total <= limit;) {
    const chunk = readChunk(descriptor, buffer);
    if (!chunk.length) break;
    chunks.push(chunk);
    total += chunk.length;
  }
  return Buffer.concat(chunks);
}

export function readBytes(file: string): Buffer {
  let descriptor: number;
  try {
    descriptor = fs().openSync(file, 'r');
  } catch (error) {
    // A socket cannot be opened a second time, and the stdin that Node gives a child is one.
    const inherited = codeOf(error) === 'ENXIO' ? descriptorNamedBy(file) : undefined;
    if (inherited === undefined) throw error;
    return readDescriptor(inherited);
  }
  try {
    return readDescriptor(descriptor);
  } finally {
    fs().closeSync(descriptor);
  }
}
