// The second argument of `before`, `action` and `after`.
import {stream} from '../../host/builtins';
import type {ActionContext} from '../../model/context';
import type {Io} from '../api';
import {cwdOf} from '../io';
import {helpPage} from '../replies/help';
import type {Success} from '../run';
import type {Call} from './call';
import {confirm} from './questions/confirm';

/**
 * It is not enumerable, as `{...context}` must neither open stdin nor take over Ctrl-C.
 * A `before` may put its own in its place, which is then a plain field.
 */
function madeOnFirstRead(key: string, make: () => unknown): PropertyDescriptor {
  let made: unknown;
  return {
    configurable: true,
    get: () => (made ??= make()),
    set(value: unknown) {
      Object.defineProperty(this, key, {value, writable: true, enumerable: true, configurable: true});
    },
  };
}

/** Text becomes a stream of bytes, so that an action reads it just as it reads the process's stdin. */
function stdinOf({stdin}: Io): unknown {
  if (typeof stdin !== 'string') return stdin ?? process.stdin;
  return stream().Readable.from([stdin], {objectMode: false});
}

export function contextFor(success: Success, call: Call): ActionContext {
  const {io, outputs} = call;
  const context: Omit<ActionContext, 'stdin' | 'signal'> = {
    sources: success.sources,
    env: success.resolved.resolveOptions.env!,
    cwd: cwdOf(io),
    state: {},
    help: () => `${helpPage(success.command, io)}\n`,
    confirm: async (question, settings) => confirm(question, settings?.flag, success, call),
    get stdout() {
      return outputs.open('stdout');
    },
    get stderr() {
      return outputs.open('stderr');
    },
  };
  return Object.defineProperties(context as ActionContext, {
    stdin: madeOnFirstRead('stdin', () => stdinOf(io)),
    signal: madeOnFirstRead('signal', () => call.handOutSignal()),
  });
}
