// The bytes of standard input.
import {DefinitionError} from '../../errors/definition-error';
import type {Source} from '../../errors/parse-error';
import type {Stopped} from '../../model/problems/problem';
import {awaited, type Steps} from '../../support/steps';
import type {Io} from '../api';
import {readDescriptor} from './bytes';
import {unreadable} from './text-file';

type Stream = Exclude<Io['stdin'], string | undefined>;

async function readStream(stream: Stream, limit: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let total = 0;
  for await (const chunk of stream) {
    chunks.push(Buffer.from(chunk as string));
    total += chunks.at(-1)!.length;
    if (total > limit) break;
  }
  return Buffer.concat(chunks);
}

/** Without waiting, a stream can be read only through its file descriptor. */
function descriptorOf(stream: Stream): number {
  const {fd} = stream as {fd?: unknown};
  if (typeof fd === 'number') return fd;
  throw new DefinitionError('io.stdin must be text, or a stream with an open fd. Only main waits for other streams.');
}

export function* readStdin({stdin}: Io, canWait: boolean, source: Source, limit: number): Steps<Buffer | Stopped> {
  if (typeof stdin === 'string') return Buffer.from(stdin);
  const input = stdin && !canWait ? descriptorOf(stdin) : (stdin ?? 0);
  try {
    return typeof input === 'number'
      ? readDescriptor(input, limit)
      : ((yield* awaited(readStream(input, limit), 'io.stdin')) as Buffer);
  } catch (error) {
    return unreadable(error, source);
  }
}
