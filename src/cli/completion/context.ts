// What a `complete` function may know of the run that the line would start.
import type {Directories} from '../../host/home';
import type {Resolved} from '../../layers/resolve';
import type {CompletionContext} from '../../model/config';
import type {Steps, Wait} from '../../support/steps';
import type {Scan} from '../../words/state';
import type {Io} from '../api';
import {directoriesOf} from '../io';
import {readAllLayers} from '../read-layers';

/** Reads the variables and the files only when a completer asks, since most do not. */
export class LazySettings {
  readonly context: CompletionContext;
  readonly directories: Directories;
  private readonly steps: Steps<Resolved>;
  private step: IteratorResult<Wait, Resolved> | undefined;

  constructor(scan: Scan, io: Io, canWait: boolean) {
    this.steps = readAllLayers(scan, io, {canWait, skipsPipes: true});
    this.directories = directoriesOf(io);
    const {cwd, env} = this.directories;
    const resolved = (): Resolved => this.resolved();
    this.context = {
      cwd,
      get env() {
        return scan.command.config.envFile ? resolved().resolveOptions.env! : env;
      },
      get settings() {
        return resolved().value;
      },
    };
  }

  profileNames(): string[] {
    return this.resolved().resolveOptions.profileNames?.() ?? [];
  }

  private resolved(): Resolved {
    const {done, value} = (this.step ??= this.steps.next());
    if (done) return value;
    // Under `run` nobody waits for it, and its failure must not end the process.
    Promise.resolve(value.promise).catch(() => {});
    throw new Error('The settings are still loading.');
  }

  /**
   * A getter cannot wait for a loader or a validator, and has thrown. This waits, and says whether it had to.
   * The completer is then called again.
   */
  *finishLoading(): Steps<boolean> {
    if (!this.step || this.step.done) return false;
    while (!this.step.done) {
      const {promise, from} = this.step.value;
      const next = Promise.resolve(promise).then(
        (value) => this.steps.next(value),
        (error: unknown) => this.steps.throw(error),
      );
      this.step = (yield {promise: next, from}) as IteratorResult<Wait, Resolved>;
    }
    return true;
  }
}
