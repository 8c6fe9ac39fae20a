// One call of `main`. It alone holds the state of the run: its phase, why it was stopped, and what was thrown.
// `Interruption` tells it of signals and `Outputs` of streams that fail, and neither knows of the other.
import {brokenOutputStatus} from '../../host/stream';
import type {Io} from '../api';
import {isEcho, type Facts} from './ending';
import {Interruption} from './interruption';
import {Outputs} from './outputs';
import type {OutputErrorKind, Watcher} from './watched-stream';

let callsInAStep = 0;

export class Call implements Facts {
  /** Another call was running a step when this one began, and so may be waiting for it. */
  readonly mayBeNested = callsInAStep > 0;
  phase: Watcher['phase'] = 'acting';
  readonly thrown: unknown[] = [];
  readonly outputErrors: Error[] = [];
  readonly handledErrors = new WeakSet<object>();
  hasCrashed = false;
  /** Set by the first signal. */
  signalStatus: number | undefined;
  /** Set if an output fails before the action has finished. */
  private outputStatus: number | undefined;
  /** A handler has read `signal`, and so will end by itself when that aborts. */
  private isSignalInUse = false;
  /** Ctrl-D has ended the questions. */
  hasInputEnded = false;
  /** The last `confirm` that is still open. */
  confirming: Promise<void> | undefined;

  readonly outputs: Outputs;
  /** Most calls are never interrupted, and do not load the code for it. */
  interruption: Interruption | undefined;
  /** Stops waiting for the step that is running, as if that had thrown the error. */
  abandonStep: (error: unknown) => void = () => {};

  constructor(readonly io: Io) {
    this.outputs = new Outputs(io, this);
  }

  /** Ctrl-C also ends the reader of a pipe, and that may be noticed first. So a signal goes before an output. */
  get stopStatus(): number | undefined {
    return this.signalStatus ?? (this.isSignalInUse ? this.outputStatus : undefined);
  }

  /** Waits for the step, unless it turns out that it will never end, and keeps what it throws. */
  async runStep(phase: Watcher['phase'], step: () => unknown): Promise<void> {
    this.phase = phase;
    callsInAStep++;
    await new Promise((resolve, reject) => {
      this.abandonStep = reject;
      Promise.resolve(step()).then(resolve, reject);
    }).catch((error: unknown) => this.thrown.push(error));
    callsInAStep--;
  }

  /** Gives nothing if the code cannot be loaded, as that must not replace the action's own error. */
  loadInterruption(): Interruption | undefined {
    try {
      return (this.interruption ??= new Interruption(this));
    } catch {
      return undefined;
    }
  }

  handOutSignal(): AbortSignal {
    const interruption = this.loadInterruption();
    if (interruption && this.phase !== 'closed') {
      this.isSignalInUse = true;
      this.outputs.watchForSignal();
      if (this.stopStatus) interruption.abort();
      interruption.listenForSignals();
    }
    return (interruption ?? new AbortController()).signal;
  }

  onSignal(status: number): void {
    this.signalStatus = status;
    this.interruption!.abort();
  }

  onOutputError(error: Error, kind: OutputErrorKind): void {
    if (kind === 'handled') this.handledErrors.add(error);
    else this.outputErrors.push(error);
    this.hasCrashed ||= kind === 'crash';
    if (this.phase === 'closed') return;
    if (this.phase === 'acting' && kind !== 'handled') this.outputStatus ??= brokenOutputStatus(error);
    if (this.stopStatus) this.interruption!.abort();
    this.loadInterruption()?.catchStrays(error);
    if (kind === 'crash') this.onUncaught(error);
  }

  onUncaught(error: unknown, programListens = false): void {
    const isNews = !isEcho(error, this);
    // What is news is for the program's own listener, if it has one.
    if (isNews && programListens) return;
    // An action with the signal ends by itself, and so does an `after`.
    if (!isNews && (this.isSignalInUse || this.phase !== 'acting')) return;
    this.abandonStep(error);
  }
}
