// Ends an action early, on a signal or when its output fails, and then ends the process in the same way.
import {listen, ownListenerCount, programListens, stopListening} from '../../host/listeners';
import {endBySignal, hearPendingSignals, isHangUpIgnored} from '../../host/signals';
import {environmentOf} from '../../host/start';
import {block} from '../../host/stream';
import {brokenOutputStatus} from './broken-output';
import {isAbort} from './causes';
import type {Outputs} from './outputs';

/** A shell reports a process that a signal has ended as 128 plus the signal's number. */
const STATUS_BY_SIGNAL = {SIGHUP: 129, SIGINT: 130, SIGTERM: 143};
type SignalName = keyof typeof STATUS_BY_SIGNAL;

/** These end the program at once when they come second. SIGHUP does not, as a terminal that is closed sends two. */
const URGENT_SIGNALS = ['SIGINT', 'SIGTERM'] as const;

/** `npm run` passes on a Ctrl-C that the program has also got itself. That is no second Ctrl-C. */
const FORWARDED_WITHIN_MS = 200;

/** It may be the order to reload. signal-exit does not count, and shows itself by listening for every fatal signal. */
const programTakesHangUp = (): boolean => process.listenerCount('SIGHUP') > 1 + process.listenerCount('SIGVTALRM');

export class Interruption {
  /** What to exit with. It is set when `signal` aborts. */
  status: number | undefined;
  /** The first signal that came. */
  received: SignalName | undefined;

  private readonly controller = new AbortController();
  readonly signal: AbortSignal = this.controller.signal;
  private isSignalInUse = false;
  private outputError: Error | undefined;
  private readonly causes: unknown[] = [];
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
    const onHangUp = (): void => (programTakesHangUp() ? this.stopListening(['SIGHUP']) : this.receive('SIGHUP'));
    if (!isHangUpIgnored()) this.listen('SIGHUP', onHangUp, 'prependListener');
    return this.signal;
  }

  /** @param isForGroup No other process has got the signal. */
  receive(name: SignalName, {isForGroup = false} = {}): void {
    if (this.received) return;
    this.received = name;
    // Ctrl-C also ends the reader of a pipe, and that may be noticed first.
    const status = (this.status = STATUS_BY_SIGNAL[name]);
    if (!this.outputs.io.exit) {
      // A handler may call `process.exit()` itself.
      process.exitCode ??= status;
      this.listen('exit', () => endBySignal(name, status, isForGroup), 'prependListener');
    }
    // With no listener, the next signal ends the process, even if that is too busy to run one.
    const stop = (): void => this.stopListening(URGENT_SIGNALS);
    // It blocks, as a busy handler would keep a timer from firing. Of several calls, only the last need wait.
    const stopAfterEcho = (): void => (ownListenerCount(process, name) === 1 && block(FORWARDED_WITHIN_MS), stop());
    // A package such as signal-exit ends the process at once if it finds that it is the only one to listen.
    if (programListens(process, name)) setTimeout(stop, FORWARDED_WITHIN_MS).unref();
    else if (environmentOf().npm_lifecycle_event) void Promise.resolve().then(stopAfterEcho);
    else stop();
    this.abort(status);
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
    if (!this.received) this.stopListening();
  }

  /** For a process that lives on, as it does when a test has mocked `exit`. */
  release(): void {
    this.stopListening();
    if (this.received && process.exitCode === this.status) process.exitCode = undefined;
  }

  /** @param events All, if it is left out. */
  private stopListening(events?: readonly string[]): void {
    for (const [event, listener] of this.listeners)
      if (!events || events.includes(event)) stopListening(process, event, listener);
  }

  outputFailed(error: Error): void {
    if (this.outputs.phase === 'closed') return;
    // An action that has finished keeps its status, so nothing is aborted after it.
    const isActing = this.outputs.phase === 'acting';
    if (isActing) this.outputError = error;
    if (isActing && this.isSignalInUse) this.abort(brokenOutputStatus(error));
    this.catchStrays(error);
  }

  private abort(status: number): void {
    if (this.signal.aborted) return;
    this.status = status;
    const reason = new DOMException('This operation was aborted', 'AbortError');
    // On Bun and Deno, what a listener of the signal throws is uncaught at once.
    this.catchStrays(reason);
    this.controller.abort(reason);
  }

  /** What stops an action may never reach it: it is thrown in a timer, or rejects a promise that nothing waits for yet. */
  private catchStrays(cause: unknown): void {
    this.causes.push(cause);
    if (this.causes.length > 1) return;
    for (const event of ['uncaughtException', 'unhandledRejection']) {
      this.listen(event, (error) => {
        const isEcho = this.causes.includes(error) || (this.signal.aborted && isAbort(error));
        // An action with the signal ends by itself, and any other error is for the program's own listener, if it has one.
        const endsByItself = this.isSignalInUse || this.outputs.phase !== 'acting';
        if (!(isEcho ? endsByItself : programListens(process, event))) this.abandon(error);
      });
    }
    // What the action waits for may never come. The process would then end with 0, and with no `after`.
    this.listen('beforeExit', () => setImmediate(() => this.abandon(cause)));
  }

  private listen(event: string, listener: (cause: unknown) => void, place?: 'prependListener'): void {
    this.listeners.push([event, listener]);
    listen(process, event, listener, place);
  }
}
