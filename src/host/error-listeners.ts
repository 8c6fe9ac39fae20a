// Whether a program has taken on the errors of a stream.
import {stream} from './builtins';
import {isOwnListener} from './listeners';

type Emitter = NodeJS.EventEmitter;

/** The name and the source text of each `error` listener that is not the library's, and whether it is a `once`. */
function errorListenerTexts(emitter: Emitter): string[] {
  const others = emitter.rawListeners('error').filter((raw) => !isOwnListener(raw));
  return others.map((raw) => `${raw.name} ${(raw as {listener?: unknown}).listener ?? raw}`);
}

/** What an old or new `pipe`, `pipeline`, a wait for `drain` and `console.log` put on a stream. A probe shows it. */
function runtimeListenerTexts(): string[] {
  const {Readable, Stream, Writable, pipeline} = stream();
  let texts: string[] = [];
  const probe: Emitter & NodeJS.WritableStream = new Writable({write: () => (texts = errorListenerTexts(probe))});
  pipeline(new Readable({read() {}}), probe, () => {});
  new Stream().pipe(probe);
  void process.getBuiltinModule('node:events').once(probe, 'drain');
  new (process.getBuiltinModule('node:console').Console)(probe).log();
  return texts;
}

let addedByRuntime: string[] | undefined;

/** Whether the program has an `error` listener on the stream. Those that the runtime adds in passing do not count. */
export const programHandlesErrors = (output: Emitter): boolean =>
  errorListenerTexts(output).some((text) => !(addedByRuntime ??= runtimeListenerTexts()).includes(text));
