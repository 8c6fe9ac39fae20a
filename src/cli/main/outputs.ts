// stdout and stderr, as `main` hands them to actions.
import {listen, stopListening} from '../../host/listeners';
import {flush, isWriteFailure, type Stream} from '../../host/stream';
import type {OutputStream} from '../../model/context';
import type {Io} from '../api';
import {crashingStream, endOnCrash} from './broken-output';
import {WatchedStream, type Watcher} from './watched-stream';

const NAMES = ['stdout', 'stderr'] as const;

/** Stays on the process, for what a finished action has left running. */
function onCrashAfterAction(error: Error, origin: string): void {
  if (isWriteFailure(error)) endOnCrash(error, origin);
}

export class Outputs implements Watcher {
  /** `acting` covers each `before` and the action, and `tidying` each `after`. */
  phase: Watcher['phase'] = 'acting';
  /** A write past the context has failed, and plain Node would have crashed. */
  hasCrashed = false;
  private readonly watched: WatchedStream[] = [];

  constructor(
    readonly io: Io,
    readonly onFailure: Watcher['onFailure'],
  ) {}

  /** The streams that could not be written to. */
  get failed(): WatchedStream[] {
    return this.watched.filter(({failure}) => failure);
  }

  /** The process's own streams are slow to make, so that waits for an action that asks for one. */
  open(name: (typeof NAMES)[number]): OutputStream {
    const output = (this.io[name] ?? process[name]) as Stream & OutputStream;
    if (output.writable && typeof output.off === 'function') this.watch(output);
    return output;
  }

  /** From now on, a `console.log` that would crash the process fails as a write to the context's stream does. */
  catchCrashes(): void {
    listen(process, 'uncaughtExceptionMonitor', this.onCrash);
  }

  stopCatchingCrashes(): void {
    // With `io.exit`, the process is not the program's to end.
    if (this.phase === 'closed' && !this.io.exit) listen(process, 'uncaughtExceptionMonitor', onCrashAfterAction);
    stopListening(process, 'uncaughtExceptionMonitor', this.onCrash);
  }

  /** The signal also aborts when the reader leaves, so stdout has to be watched. */
  watchForSignal(): void {
    this.open('stdout');
    for (const watched of this.watched) watched.pauseForSignals();
  }

  async close(): Promise<void> {
    this.phase = 'closed';
    for (const watched of this.watched) await watched.close();
  }

  /** Waits until all has gone out, even what `console.log` wrote, and says whether it could. */
  async drain(): Promise<boolean> {
    const outputs = NAMES.map((name) => this.io[name] ?? process[name]);
    const working = outputs.filter((output) => !this.failed.some(({stream}) => stream === output));
    const outcomes = await Promise.allSettled(working.map(flush));
    return outcomes.every(({status}) => status === 'fulfilled');
  }

  private watch(output: Stream): WatchedStream {
    const known = this.watched.find(({stream}) => stream === output);
    if (known) return known;
    const watched = new WatchedStream(output, this);
    this.watched.push(watched);
    if (this.phase === 'closed') void watched.close();
    return watched;
  }

  private readonly onCrash = (error: Error, origin: string): void => {
    const stream = isWriteFailure(error) && crashingStream(origin);
    if (!stream) return;
    // Node emits this event next, and crashes only if nothing hears it.
    const absorb = (): void => stopListening(process, 'uncaughtException', absorb);
    listen(process, 'uncaughtException', absorb);
    this.hasCrashed = true;
    this.watch(stream).noteError(error);
  };
}
