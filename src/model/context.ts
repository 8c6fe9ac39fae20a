// The parts of the process that a program is handed.
import type {Source} from '../errors/parse-error';

export type Environment = Readonly<Record<string, string | undefined>>;

export interface Output {
  write(text: string): unknown;
  readonly isTTY?: boolean | undefined;
  readonly columns?: number | undefined;
}

/** The second argument of `action` and `before`. */
export interface ActionContext {
  /** Where each value came from, by its key. */
  readonly sources: Record<string, Source>;
  readonly env: Environment;
  readonly cwd: string;
  readonly stdout: Output;
  readonly stderr: Output;
}
