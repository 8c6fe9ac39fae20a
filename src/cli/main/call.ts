// What the steps of one call of `main` share.
import type {Io} from '../api';
import {Interruption} from './interruption';
import {Outputs} from './outputs';

export class Call {
  readonly outputs: Outputs;
  /** Most calls are never interrupted, and do not load the code for it. */
  interruption: Interruption | undefined;
  /** Ctrl-D has ended the questions. */
  hasInputEnded = false;
  /** The last `confirm` that is still open. */
  confirming: Promise<void> | undefined;
  private abandon: ((error: unknown) => void) | undefined;

  constructor(readonly io: Io) {
    this.outputs = new Outputs(io, (error) => this.outputFailed(error));
  }

  getInterruption(): Interruption {
    return (this.interruption ??= new Interruption(this.outputs, (error) => this.abandon?.(error)));
  }

  /** Gives nothing if the code cannot be loaded, as that must not replace the action's own error. */
  tryInterruption(): Interruption | undefined {
    try {
      return this.getInterruption();
    } catch {
      return undefined;
    }
  }

  /** Runs a step and waits for it, unless the interruption finds that it will never end. */
  waitFor(step: () => unknown): Promise<unknown> {
    return new Promise((resolve, reject) => {
      this.abandon = reject;
      Promise.resolve(step()).then(resolve, reject);
    });
  }

  private outputFailed(error: Error): void {
    if (this.tryInterruption()) this.interruption!.outputFailed(error);
    else if (this.outputs.hasCrashed && this.outputs.phase === 'acting') this.abandon?.(error);
  }
}
