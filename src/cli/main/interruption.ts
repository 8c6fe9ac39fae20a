// The part of a call that deals with signals. It reports the first that comes, and has the process end by it.
import {listen, ownListenerCount, programListens} from '../../host/listeners';
import {endBySignal, hearPendingSignals, isHangUpIgnored, scheduler} from '../../host/signals';
import type {Io} from '../api';

/** A shell reports a process that a signal has ended as 128 plus the signal's number. */
const STATUS_BY_SIGNAL = {SIGHUP: 129, SIGINT: 130, SIGTERM: 143};

/** These end the program at once when they come second. SIGHUP does not, as a terminal that is closed sends two. */
const URGENT_SIGNALS = ['SIGINT', 'SIGTERM'] as const;

/** Ctrl-C goes to the whole group, and many launchers pass it on once more. Within this time, that is the same signal. */
const SAME_SIGNAL_WITHIN_MS = 200;

/** It may be the order to reload. signal-exit does not count, and shows itself by listening for every fatal signal. */
const programTakesHangUp = (): boolean => process.listenerCount('SIGHUP') > 1 + process.listenerCount('SIGVTALRM');

/** Wakes each call that waits for a later one to end the process. */
const waitingCalls: (() => void)[] = [];

/** All that this part knows of the call. */
interface Interrupted {
  readonly io: Pick<Io, 'exit'>;
  readonly mayBeNested: boolean;
  readonly signalStatus: number | undefined;
  onSignal(status: number): void;
  onUncaught(error: unknown, programListens: boolean): void;
  abandonStep(error: unknown): void;
}

export class Interruption {
  private readonly controller = new AbortController();
  readonly signal: AbortSignal = this.controller.signal;
  /** For each event that it has listened for, what takes the listener out. */
  private readonly listeners = new Map<string, () => void>();
  private repeatsAreOver: Promise<void> | undefined;

  constructor(private readonly call: Interrupted) {}

  /** From now on, a signal is reported, and does not end the process. */
  listenForSignals(): void {
    if (!this.call.signalStatus) for (const name of URGENT_SIGNALS) this.listen(name, () => this.receive(name));
    const onHangUp = (): void => (programTakesHangUp() ? this.stopListening(['SIGHUP']) : this.receive('SIGHUP'));
    if (!isHangUpIgnored()) this.listen('SIGHUP', onHangUp, 'prependListener');
  }

  /** @param isForGroup No other process has got the signal. */
  receive(name: keyof typeof STATUS_BY_SIGNAL, {isForGroup = false} = {}): void {
    if (this.call.signalStatus) return;
    const status = STATUS_BY_SIGNAL[name];
    if (!this.call.io.exit) {
      // A handler may call `process.exit()` itself.
      process.exitCode ??= status;
      this.listen('exit', () => endBySignal(name, status, isForGroup), 'prependListener');
    }
    // With no listener, the next signal ends the process, even if that is too busy to run one.
    const stopListening = (): void => this.stopListening(URGENT_SIGNALS);
    this.repeatsAreOver = scheduler().wait(SAME_SIGNAL_WITHIN_MS).then(stopListening);
    this.call.onSignal(status);
  }

  /** Lets a signal through that came while code was running. After one, it waits until the next would count as second. */
  async hearSignals(): Promise<void> {
    if (!this.listeners.has('SIGINT')) return;
    await hearPendingSignals();
    await this.repeatsAreOver;
  }

  async throwIfStopped(): Promise<void> {
    await this.hearSignals();
    this.signal.throwIfAborted();
  }

  abort(): void {
    const reason = new DOMException('This operation was aborted', 'AbortError');
    // This comes first, as on Bun and Deno what a listener of the signal throws is uncaught at once.
    this.catchStrays(reason);
    this.controller.abort(reason);
  }

  /** What stops an action may never reach it: it is thrown in a timer, or rejects a promise that nothing waits for yet. */
  catchStrays(cause: Error): void {
    for (const event of ['uncaughtException', 'unhandledRejection'])
      this.listen(event, (error) => this.call.onUncaught(error, programListens(process, event)));
    // What the action waits for may never come. The process would then end with 0, and with no `after`.
    this.listen('beforeExit', () => setImmediate(() => this.call.abandonStep(cause)));
  }

  /** Of several calls that a signal has stopped, the last ends the process. Each has a listener for `exit` until then. */
  async waitForOtherCalls(): Promise<void> {
    if (!this.listeners.has('exit') || ownListenerCount(process, 'exit') === 1) return;
    this.release();
    // The action that has made this call cannot finish before it does.
    if (this.call.mayBeNested) throw this.signal.reason;
    await new Promise<void>((resolve) => waitingCalls.push(resolve));
  }

  /** For a process that lives on, as it does when a test has mocked `exit`. */
  release(): void {
    this.stopListening(this.listeners.keys());
    if (!this.listeners.has('exit') || ownListenerCount(process, 'exit') > 0) return;
    if (process.exitCode === this.call.signalStatus) process.exitCode = undefined;
    for (const wake of waitingCalls.splice(0)) wake();
  }

  private listen(event: string, listener: (cause: unknown) => void, place?: 'prependListener'): void {
    if (!this.listeners.has(event)) this.listeners.set(event, listen(process, event, listener, place));
  }

  private stopListening(events: Iterable<string>): void {
    for (const event of events) this.listeners.get(event)?.();
  }
}
