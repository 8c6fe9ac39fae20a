// A stream that an action writes to. Once it has failed, a write throws, and a wait for it ends.
// A program that listens for the stream's errors is left to deal with them.
import {programHandlesErrors} from '../../host/error-listeners';
import {listen, programListens} from '../../host/listeners';
import type {Stream} from '../../host/stream';
import {dropWrite, flush, isProcessStream, isReplaced, isWriteFailure, writeAtOnce} from '../../host/stream';
import {endIfStillWriting, onErrorAfterAction} from '../../host/unwatched-output';

/** It is `handled` if the program listens for it, and a `crash` if the write went past the context and nothing did. */
export type OutputErrorKind = 'handled' | 'unhandled' | 'crash';

/** All that a stream knows of the call. */
export interface Watcher {
  /** `acting` covers each `before` and the action, and `tidying` each `after`. */
  readonly phase: 'acting' | 'tidying' | 'closed';
  onOutputError(error: Error, kind: OutputErrorKind): void;
}

const MS_BETWEEN_PAUSES = 50;

export class WatchedStream {
  hasFailed = false;
  /** The first error in writing that the program was not listening for. From then on, nothing is written. */
  private unhandledError: Error | undefined;
  private restoreWrite: (() => void) | undefined;
  private readonly stops: (() => void)[];
  private nextPause = Infinity;

  constructor(
    private readonly stream: Stream,
    private readonly watcher: Watcher,
  ) {
    this.stops = [listen(stream, 'error', this.onError, 'prependListener'), listen(stream, 'unpipe', this.onUnpipe)];
    // A loop that never waits would not let the error event through. A spy is left alone, as its test will look for it.
    // A terminal fails by that event, except on Deno.
    if ((!stream.isTTY || process.versions.deno) && !isReplaced(stream)) this.wrapWrite();
  }

  /**
   * A write to a file or a terminal ends at once, so a `pipeline` into one would never give the event loop a turn, and a
   * Ctrl-C would never be heard. From now on, the stream says from time to time that it is full.
   */
  pauseForSignals(): void {
    if (!isProcessStream(this.stream)) return;
    this.nextPause = Date.now() + MS_BETWEEN_PAUSES;
    if (!this.restoreWrite && !isReplaced(this.stream)) this.wrapWrite();
  }

  /** Waits for what is queued, to learn whether that fails, and leaves the stream as it was. */
  async close(): Promise<void> {
    const {stream} = this;
    if (isProcessStream(stream) && !this.hasFailed) await flush(stream).catch((error) => this.noteError(error));
    // Writes that have failed still have their error events to come.
    if (this.hasFailed) await new Promise((resolve) => setImmediate(resolve));
    this.restoreWrite?.();
    for (const stopListening of this.stops) stopListening();
    if (!isProcessStream(stream)) return;
    listen(stream, 'error', onErrorAfterAction, 'prependListener');
    if (this.unhandledError) endIfStillWriting(stream);
  }

  /** `pipeline` also hands the stream the errors of its source, which are no failures to write. */
  noteError(error: unknown, kind: OutputErrorKind = 'unhandled'): void {
    if (this.unhandledError || !isWriteFailure(error)) return;
    this.hasFailed = true;
    if (programHandlesErrors(this.stream)) return this.watcher.onOutputError(error, 'handled');
    this.unhandledError = error;
    if (!this.restoreWrite) this.wrapWrite();
    this.watcher.onOutputError(error, kind);
    // This ends a wait that does not listen for errors.
    setImmediate(() => this.stream.emit('drain'));
  }

  /** An error that is no failure to write is thrown, as it would be with no listener. */
  private readonly onError = (error: Error): void => {
    if (isWriteFailure(error)) this.noteError(error);
    else if (!programListens(this.stream, 'error')) throw error;
  };

  /** On an error, `pipe` only lets go of its source, and an action that waits for that would wait for ever. */
  private readonly onUnpipe = (source: {destroy?(error: Error): void}): void =>
    process.nextTick(() => {
      if (this.unhandledError && this.watcher.phase === 'acting') source.destroy?.(this.unhandledError);
    });

  private pauseIfDue(): boolean {
    if (Date.now() < this.nextPause) return false;
    this.pauseForSignals();
    setImmediate(() => this.stream.emit('drain'));
    return true;
  }

  private wrapWrite(): void {
    const {stream} = this;
    const {write} = stream;
    const isOwn = Object.hasOwn(stream, 'write');
    const writeThrough = process.versions.bun && isProcessStream(stream) ? writeAtOnce : write;
    const wrapper = (...parts: unknown[]): boolean => {
      try {
        const hasRoom = !this.unhandledError && (Reflect.apply(writeThrough, stream, parts) as boolean);
        this.noteError(stream.errored);
        if (!this.unhandledError) return hasRoom && !this.pauseIfDue();
      } catch (error) {
        // Deno throws when the disk is full or the terminal is closed.
        this.noteError(error);
        // Bun's own `write` tells the program's listener.
        if (!this.unhandledError && writeThrough !== write) return Reflect.apply(write, stream, parts) as boolean;
        if (!this.unhandledError) throw error;
      }
      // Once the action is over, the write is dropped, so that each `after` runs to its end.
      if (this.watcher.phase === 'acting') throw this.unhandledError;
      return dropWrite(...parts);
    };
    stream.write = wrapper;
    this.restoreWrite = () => {
      // The program may have wrapped it in turn.
      if (stream.write !== wrapper) return;
      if (isOwn) stream.write = write;
      else Reflect.deleteProperty(stream, 'write');
    };
  }
}
