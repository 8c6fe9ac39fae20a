// The streams that actions write to.
import {flush, readerHasLeft} from '../../host/stream';
import type {Output} from '../../model/context';
import type {Io} from '../api';

const STREAMS = ['stdout', 'stderr'] as const;

/** A reader that has left, as `head` does, is no fault of the program. */
function passOverClosedPipe(error: Error): void {
  if (!readerHasLeft(error)) throw error;
}

export class Outputs {
  constructor(private readonly io: Io) {}

  /** The process's own streams are slow to make, so that waits for an action that asks for one. */
  open(name: (typeof STREAMS)[number]): Output {
    const given = this.io[name];
    if (given) return given;
    const stream = process[name];
    if (!stream.listeners('error').includes(passOverClosedPipe)) stream.on('error', passOverClosedPipe);
    return stream;
  }

  /** Waits until all that was written has gone out, and says whether it could. */
  async drain(): Promise<boolean> {
    const outcomes = await Promise.allSettled(STREAMS.map((name) => flush(this.io[name] ?? process[name])));
    return outcomes.every(({status}) => status === 'fulfilled');
  }
}
