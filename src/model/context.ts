// The parts of the process that a program is handed.
import type {Source} from '../errors/parse-error';

export type Environment = Readonly<Record<string, string | undefined>>;

export interface Output {
  write(text: string): unknown;
  readonly isTTY?: boolean | undefined;
  readonly columns?: number | undefined;
}

/** What an action reads from. It is a readable stream of Node's. */
export interface InputStream extends AsyncIterable<unknown> {
  readonly isTTY?: boolean | undefined;
}

/** The second argument of `action`, `before` and `after`. */
export interface ActionContext<State = Record<string, unknown>> {
  /** Where each value came from, by its key. */
  readonly sources: Record<string, Source>;
  readonly env: Environment;
  readonly cwd: string;
  readonly stdout: Output;
  readonly stderr: Output;
  readonly stdin: InputStream;
  /** The help of the command that was typed. */
  readonly help: () => string;
  /** The fields of the objects that each `before` has returned so far. */
  readonly state: State;
  /** Aborts on SIGINT or SIGTERM, and when the reader of `stdout` leaves. Only reading it installs signal handlers. */
  readonly signal: AbortSignal;
  /** In `after`: what was thrown. */
  readonly error?: unknown;
}
