// Ends an action early, on a signal or when its output fails, and then ends the process in the same way.
import {listen, programListens, stopListening} from '../../host/listeners';
import {exitBySignal, hearPendingSignals} from '../../host/signals';
import {environmentOf} from '../../host/start';
import {brokenOutputStatus} from './broken-output';
import type {Outputs} from './outputs';

/** A shell reports a process that a signal has ended as 128 plus the signal's number. */
const STATUS_BY_SIGNAL = {SIGHUP: 129, SIGINT: 130, SIGTERM: 143};
type SignalName = keyof typeof STATUS_BY_SIGNAL;

/** These end the program at once when they come second. SIGHUP does not, as a terminal that is closed sends two. */
const URGENT_SIGNALS = ['SIGINT', 'SIGTERM'] as const;
const UNCAUGHT_EVENTS = ['uncaughtException', 'unhandledRejection'];

/** `npm run` passes on a Ctrl-C that the program has also got itself. That is no second Ctrl-C. */
const FORWARDED_WITHIN_MS = 200;

export class Interruption {
  /** What to exit with. It is set when `signal` aborts. */
  status: number | undefined;
  /** The first signal that came. `isForGroup` says that no other process has got it. */
  received: {readonly name: SignalName; readonly isForGroup: boolean} | undefined;

  private readonly controller = new AbortController();
  readonly signal: AbortSignal = this.controller.signal;
  private isSignalInUse = false;
  private outputError: Error | undefined;
  private readonly listeners: [event: string, listener: (cause: unknown) => void][] = [];

  /** @param abandon Stops waiting for the step that is running, as if that had thrown the error. */
  constructor(
    private readonly outputs: Outputs,
    private readonly abandon: (error: unknown) => void,
  ) {}

  /** A handler that takes the signal will end by itself, so from now on the process's signals only abort it. */
  handOutSignal(): AbortSignal {
    if (this.outputs.phase === 'closed') return this.signal;
    this.outputs.watchForSignal();
    this.isSignalInUse = true;
    if (this.outputError) this.abort(brokenOutputStatus(this.outputError));
    if (!this.received) for (const name of URGENT_SIGNALS) this.listen(name, () => this.receive(name));
    // A program with a listener of its own may take SIGHUP as the order to reload.
    const onHangUp = (): void =>
      programListens(process, 'SIGHUP') ? this.stopListening(['SIGHUP']) : this.receive('SIGHUP');
    this.listen('SIGHUP', onHangUp, 'prependListener');
    return this.signal;
  }

  receive(name: SignalName, {isForGroup = false} = {}): void {
    if (this.received) return;
    this.received = {name, isForGroup};
    // With no listener, the next signal ends the process, even if that is too busy to run one.
    const stop = (): void => this.stopListening(URGENT_SIGNALS);
    // A package such as signal-exit ends the process at once if it finds that it is the only one to listen.
    if (environmentOf().npm_lifecycle_event || programListens(process, name))
      setTimeout(stop, FORWARDED_WITHIN_MS).unref();
    else stop();
    // Ctrl-C also ends the reader of a pipe, and that may be noticed first.
    this.status = STATUS_BY_SIGNAL[name];
    this.abort(this.status);
  }

  hearSignals(): Promise<void> | undefined {
    return this.isSignalInUse ? hearPendingSignals() : undefined;
  }

  async throwIfStopped(): Promise<void> {
    await this.hearSignals();
    if (this.status) throw this.signal.reason;
  }

  /** If a signal has come, its listeners stay to the end, so that an echo of it does not cut the report short. */
  handlersHaveEnded(): void {
    this.stopListening(this.received && [...UNCAUGHT_EVENTS, 'beforeExit']);
  }

  exitBySignal(): undefined {
    exitBySignal(this.received!.name, this.status!, this.received!.isForGroup);
  }

  /** @param events All, if it is left out. */
  stopListening(events?: readonly string[]): void {
    for (const [event, listener] of this.listeners)
      if (!events || events.includes(event)) stopListening(process, event, listener);
  }

  outputFailed(error: Error): void {
    if (this.outputs.phase === 'closed') return;
    // An action that has finished keeps its status, so nothing is aborted after it.
    const isActing = (): boolean => this.outputs.phase === 'acting';
    if (isActing()) this.outputError = error;
    // What a write throws in a timer or a listener never reaches the action, so it is caught here.
    for (const event of UNCAUGHT_EVENTS) {
      this.listen(event, (uncaught) => {
        // An action with the signal ends by itself, and any other error is for the program's own listener, if it has one.
        const isDealtWith = uncaught === error ? this.isSignalInUse || !isActing() : programListens(process, event);
        if (!isDealtWith) this.abandon(uncaught);
      });
    }
    if (isActing() && this.isSignalInUse) this.abort(brokenOutputStatus(error));
    else this.abandonWhenIdle(error);
  }

  private abort(status: number): void {
    if (this.signal.aborted) return;
    this.status = status;
    this.controller.abort();
    this.abandonWhenIdle(this.signal.reason);
  }

  /** What the action waits for may never come. The process would then end with 0, and with no `after`. */
  private abandonWhenIdle(error: unknown): void {
    this.listen('beforeExit', () => setImmediate(() => this.abandon(error)));
  }

  private listen(event: string, listener: (cause: unknown) => void, place?: 'prependListener'): void {
    this.listeners.push([event, listener]);
    listen(process, event, listener, place);
  }
}
