// The text of standard input, for `--config -`.
import {DefinitionError} from '../../errors/definition-error';
import type {Source} from '../../errors/parse-error';
import type {InputStream} from '../../model/context';
import type {Stopped} from '../../model/problems/problem';
import {MAX_TEXT} from '../../support/limits';
import {awaited, type Steps} from '../../support/steps';
import type {Io} from '../api';
import {readDescriptor} from './bytes';
import {decode, unreadable} from './text-file';

async function readStream(stream: InputStream): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let total = 0;
  for await (const chunk of stream) {
    chunks.push(Buffer.from(chunk as string));
    total += chunks.at(-1)!.length;
    if (total > MAX_TEXT) break;
  }
  return Buffer.concat(chunks);
}

/** Without waiting, a stream can be read only through its file descriptor. */
function descriptorOf(stream: InputStream): number {
  const {fd} = stream as {fd?: unknown};
  if (typeof fd === 'number') return fd;
  throw new DefinitionError('io.stdin must be text, or a stream with an open fd. Only main waits for other streams.');
}

export function* readStdin({stdin}: Io, canWait: boolean, source: Source): Steps<string | Stopped> {
  if (typeof stdin === 'string') return decode(Buffer.from(stdin), source);
  const input = stdin && !canWait ? descriptorOf(stdin) : (stdin ?? 0);
  try {
    const bytes = typeof input === 'number' ? readDescriptor(input) : yield* awaited(readStream(input), 'io.stdin');
    return decode(bytes as Buffer, source);
  } catch (error) {
    return unreadable(error, source);
  }
}
