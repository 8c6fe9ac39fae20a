// stdout and stderr, as `main` hands them to actions.
import {flush, type Stream} from '../../host/stream';
import type {OutputStream} from '../../model/context';
import type {Io} from '../api';
import {WatchedStream, type Watcher} from './watched-stream';

const NAMES = ['stdout', 'stderr'] as const;

export class Outputs implements Watcher {
  onFailure: Watcher['onFailure'];
  /** `acting` covers each `before` and the action, and `tidying` each `after`. */
  phase: Watcher['phase'] = 'acting';
  private readonly watched: WatchedStream[] = [];

  constructor(private readonly io: Io) {}

  /** The first error of each stream that could not be written to. */
  get failures(): NodeJS.ErrnoException[] {
    return this.watched.flatMap(({failure}) => failure ?? []);
  }

  /** The process's own streams are slow to make, so that waits for an action that asks for one. */
  open(name: (typeof NAMES)[number]): OutputStream {
    const output = (this.io[name] ?? process[name]) as Stream & OutputStream;
    const isStream = output.writable && typeof output.off === 'function';
    if (!isStream || this.watched.some(({stream}) => stream === output)) return output;
    const watched = new WatchedStream(output, this);
    this.watched.push(watched);
    if (this.phase === 'closed') void watched.close();
    return output;
  }

  /** The signal also aborts when the reader leaves, so stdout has to be watched. */
  watchForSignal(): void {
    this.open('stdout');
    for (const watched of this.watched) watched.pauseForSignals();
  }

  async close(): Promise<void> {
    this.phase = 'closed';
    this.onFailure = undefined;
    for (const watched of this.watched) await watched.close();
  }

  /** Waits until all has gone out, even what `console.log` wrote, and says whether it could. */
  async drain(): Promise<boolean> {
    const outputs = NAMES.map((name) => this.io[name] ?? process[name]);
    const working = outputs.filter((output) => !this.watched.some(({stream, failure}) => failure && stream === output));
    const outcomes = await Promise.allSettled(working.map(flush));
    return outcomes.every(({status}) => status === 'fulfilled');
  }
}
