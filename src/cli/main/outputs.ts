// The part of a call that deals with streams: stdout and stderr, as `main` hands them to actions.
import {flush, type Stream} from '../../host/stream';
import {catchWriteCrashes, endOnWriteCrashes} from '../../host/unwatched-output';
import type {OutputStream} from '../../model/context';
import type {Io} from '../api';
import {WatchedStream, type Watcher} from './watched-stream';

const NAMES = ['stdout', 'stderr'] as const;

export class Outputs {
  private readonly watched = new Map<unknown, WatchedStream>();
  stopCatchingCrashes: (() => void) | undefined;

  constructor(
    private readonly io: Io,
    private readonly watcher: Watcher,
  ) {}

  /** The process's own streams are slow to make, so that waits for an action that asks for one. */
  open(name: (typeof NAMES)[number]): OutputStream {
    const output = (this.io[name] ?? process[name]) as Stream & OutputStream;
    if (output.writable && typeof output.off === 'function') this.watch(output);
    return output;
  }

  /** From now on, a `console.log` that would crash the process fails as a write to the context's stream does. */
  catchCrashes(): void {
    this.stopCatchingCrashes = catchWriteCrashes((error, stream) => this.watch(stream).noteError(error, 'crash'));
    // This stays, for what the action leaves running. With `io.exit`, the process is not the program's to end.
    if (!this.io.exit) endOnWriteCrashes();
  }

  /** The signal also aborts when the reader leaves, so stdout has to be watched. */
  watchForSignal(): void {
    this.open('stdout');
    for (const watched of this.watched.values()) watched.pauseForSignals();
  }

  async close(): Promise<void> {
    for (const watched of this.watched.values()) await watched.close();
  }

  /** Waits until all has gone out, even what `console.log` wrote, and says whether it could. */
  async drain(): Promise<boolean> {
    const outputs = NAMES.map((name) => this.io[name] ?? process[name]);
    const working = outputs.filter((output) => !this.watched.get(output)?.hasFailed);
    const outcomes = await Promise.allSettled(working.map(flush));
    return outcomes.every(({status}) => status === 'fulfilled');
  }

  private watch(output: Stream): WatchedStream {
    if (this.watched.has(output)) return this.watched.get(output)!;
    const watched = new WatchedStream(output, this.watcher);
    this.watched.set(output, watched);
    if (this.watcher.phase === 'closed') void watched.close();
    return watched;
  }
}
