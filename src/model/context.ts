// The parts of the process that a program is handed.
import type {Source} from '../errors/parse-error';

export type Environment = Readonly<Record<string, string | undefined>>;

export interface Output {
  write(text: string): unknown;
  readonly isTTY?: boolean | undefined;
  readonly columns?: number | undefined;
}

// Node's types are reached through its globals, and never named, so that a project without them still compiles.
type Globals = typeof globalThis;
type NodeStdin = Globals extends {process: {stdin: infer Stdin}} ? Stdin : unknown;

/** Node's `Readable`. Without Node's types, it can still be read with `for await`. */
type Readable = NodeStdin extends {drop(limit: number): infer Stream} ? Stream : AsyncIterable<Uint8Array | string>;
type Writable = NodeStdin extends {pipe(destination: infer Stream): unknown} ? Stream : unknown;

type Signal = Globals extends {AbortSignal: {prototype: infer Instance}}
  ? Instance
  : {readonly aborted: boolean; readonly reason: unknown; throwIfAborted(): void};

/** What an action reads from. */
export type InputStream = Readable & {readonly isTTY?: boolean | undefined};

/** What an action writes to. */
export type OutputStream = Writable & Output;

/** The second argument of `action`, `before` and `after`. */
export interface ActionContext<State = Record<string, unknown>> {
  /** Where each value came from, by its key. */
  readonly sources: Record<string, Source>;
  readonly env: Environment;
  readonly cwd: string;
  readonly stdout: OutputStream;
  readonly stderr: OutputStream;
  readonly stdin: InputStream;
  /** The help of the command that was entered. */
  readonly help: () => string;
  /**
   * Resolves only on consent: the flag from the command line or a variable, or the answer yes. Otherwise it throws an
   * `ExitError`, with status 1 after "no", and with 2 where nothing can be asked.
   *
   * @example await confirm(`Delete ${old.length} releases?`, {flag: 'yes'});
   */
  readonly confirm: (question: string, settings: {readonly flag: string}) => Promise<void>;
  /** The fields of the objects that each `before` has returned so far. */
  readonly state: State;
  /** Aborts on SIGINT, SIGTERM or SIGHUP, and when the reader of `stdout` leaves. Only reading it installs signal handlers. */
  readonly signal: Signal;
  /** In `after`: what was thrown. */
  readonly error?: unknown;
}
