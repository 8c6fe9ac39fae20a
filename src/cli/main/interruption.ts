// Ends an action early: on Ctrl-C, on SIGTERM, or when its output fails.
import {environmentOf} from '../../host/start';
import {brokenOutputStatus} from './broken-output';

/** A shell reports a process that a signal has ended as 128 plus the signal's number. */
const STATUS_BY_SIGNAL = {SIGINT: 130, SIGTERM: 143};

/** On a terminal, `npm run` passes on a Ctrl-C that the program has also got itself. That is no second Ctrl-C. */
const FORWARDED_WITHIN_MS = 100;
const isCtrlCForwarded = (): boolean => !!process.stderr.isTTY && !!environmentOf().npm_lifecycle_event;

export class Interruption {
  private readonly controller = new AbortController();
  readonly signal: AbortSignal = this.controller.signal;
  /** What to exit with. It is set when `signal` aborts. */
  status: number | undefined;

  private isSignalInUse = false;
  private outputError: Error | undefined;
  private readonly listeners: [event: string, listener: (cause: unknown) => void][] = [];

  /** @param abandon Stops waiting for the handler that is running, as if that had thrown the error. */
  constructor(private readonly abandon: (error: unknown) => void) {}

  listenForSignals(): AbortSignal {
    if (this.isSignalInUse) return this.signal;
    this.isSignalInUse = true;
    if (this.outputError) this.abort(brokenOutputStatus(this.outputError));
    for (const [name, status] of Object.entries(STATUS_BY_SIGNAL)) {
      this.listen(name, () => {
        // With no listener, the next signal ends the process, even if that is too busy to run one.
        const stop = (): void => this.stopListening(Object.keys(STATUS_BY_SIGNAL));
        if (isCtrlCForwarded()) setTimeout(stop, FORWARDED_WITHIN_MS).unref();
        else stop();
        this.abort(status);
      });
    }
    return this.signal;
  }

  /** @param isActing An action that has finished keeps its status, so nothing is aborted after it. */
  outputFailed(error: Error, isActing: boolean): void {
    if (isActing) this.outputError = error;
    // What a write throws in a timer or a listener never reaches the action, so it is caught here.
    for (const event of ['uncaughtException', 'unhandledRejection']) {
      this.listen(event, (uncaught) => {
        // An action with the signal ends by itself, and any other error is for the program's own listener, if it has one.
        const isDealtWith = uncaught === error ? this.isSignalInUse : process.listenerCount(event) > 1;
        if (!isDealtWith) this.abandon(uncaught);
      });
    }
    if (isActing && this.isSignalInUse) this.abort(brokenOutputStatus(error));
    else this.abandonWhenIdle(error);
  }

  stopListening(events?: readonly string[]): void {
    for (const [event, listener] of this.listeners) if (!events || events.includes(event)) process.off(event, listener);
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

  private listen(event: string, listener: (cause: unknown) => void): void {
    this.listeners.push([event, listener]);
    process.on(event, listener);
  }
}
