// A stream that an action writes to. Once it has failed, a write throws, and a wait for it ends.
// A program that listens for the stream's errors is left to deal with them.
import {programHandlesErrors} from '../../host/error-listeners';
import {listen, programListens, stopListening} from '../../host/listeners';
import {flush, isProcessStream, isReplaced, isWriteFailure, type Stream} from '../../host/stream';
import {dropWrite, endIfStillWriting, failAfterAction, writeAtOnce} from './broken-output';

/** What a stream needs to know of the run. */
export interface Watcher {
  /** A write to a failed stream throws only while `acting`. Later it is dropped, so that each `after` runs to its end. */
  readonly phase: 'acting' | 'tidying' | 'closed';
  readonly onFailure: (error: Error) => void;
}

const MS_BETWEEN_PAUSES = 50;

/** Makes a listener for `error`. An error that is no failure to write is thrown, as it would be with no listener. */
const onWriteFailure = (handle: (stream: Stream, error: Error) => void) =>
  function (this: Stream, error: Error): void {
    if (isWriteFailure(error)) handle(this, error);
    else if (!programListens(this, 'error')) throw error;
  };

/** Stays on the process's own streams, for what a finished action has left running. */
const onErrorAfterAction = onWriteFailure(failAfterAction);

export class WatchedStream {
  /** The first error in writing. */
  failure: NodeJS.ErrnoException | undefined;
  /** The program was not listening when the stream failed, so it is for `main` to stop the action. */
  isTakenOver = false;
  private restoreWrite: (() => void) | undefined;
  private nextPause = Infinity;

  constructor(
    readonly stream: Stream,
    private readonly watcher: Watcher,
  ) {
    listen(stream, 'error', this.onError, 'prependListener');
    listen(stream, 'unpipe', this.onUnpipe);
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
    if (isProcessStream(stream) && !this.failure) await flush(stream).catch((error: unknown) => this.noteError(error));
    // Writes that have failed still have their error events to come.
    if (this.failure) await new Promise((resolve) => setImmediate(resolve));
    this.restoreWrite?.();
    stopListening(stream, 'error', this.onError);
    stopListening(stream, 'unpipe', this.onUnpipe);
    if (!isProcessStream(stream)) return;
    listen(stream, 'error', onErrorAfterAction, 'prependListener');
    if (this.isTakenOver) endIfStillWriting(stream);
  }

  /** `pipeline` also hands the stream the errors of its source, which are no failures to write. */
  noteError(error: unknown): void {
    if (this.isTakenOver || !isWriteFailure(error)) return;
    this.isTakenOver = !programHandlesErrors(this.stream);
    if (this.isTakenOver || !this.failure) this.failure = error;
    if (!this.isTakenOver) return;
    if (!this.restoreWrite) this.wrapWrite();
    this.watcher.onFailure(error);
    // This ends a wait that does not listen for errors.
    setImmediate(() => this.stream.emit('drain'));
  }

  private readonly onError = onWriteFailure((_, error) => this.noteError(error));

  /** On an error, `pipe` only lets go of its source, and an action that waits for that would wait for ever. */
  private readonly onUnpipe = (source: {destroy?(error: Error): void}): void =>
    process.nextTick(() => this.isTakenOver && this.watcher.phase === 'acting' && source.destroy?.(this.failure!));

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
        const hasRoom = !this.isTakenOver && (Reflect.apply(writeThrough, stream, parts) as boolean);
        this.noteError(stream.errored);
        if (!this.isTakenOver) return hasRoom && !this.pauseIfDue();
      } catch (error) {
        // Deno throws when the disk is full or the terminal is closed.
        this.noteError(error);
        // Bun's own `write` tells the program's listener.
        if (!this.isTakenOver && writeThrough !== write) return Reflect.apply(write, stream, parts) as boolean;
        if (!this.isTakenOver) throw error;
      }
      if (this.watcher.phase === 'acting') throw this.failure;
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
