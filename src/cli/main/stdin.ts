// What an action reads from.
import {stream} from '../../host/builtins';
import type {InputStream} from '../../model/context';
import type {Io} from '../api';

/** Text becomes a stream of bytes, so that an action reads it just as it reads the process's stdin. */
export function stdinOf({stdin}: Io): InputStream {
  if (typeof stdin !== 'string') return stdin ?? process.stdin;
  return stream().Readable.from([stdin], {objectMode: false});
}
