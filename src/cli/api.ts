// The public types of `run`, `resolve` and `main`.
import type {SafeResult} from '../model/api';
import type {Environment, InputStream, Output} from '../model/context';

/** With Node's types, any `NodeJS.ReadableStream`. It is not exported, so that a user's declarations can spell it out. */
type NodeReadable = typeof globalThis extends {process: {stdin: {wrap(stream: infer Stream): unknown}}}
  ? Stream & {readonly isTTY?: boolean | undefined}
  : never;

/** What `main` asks for a value with `prompt`. */
export interface Question {
  readonly question: string;
  /** Why the last answer was refused. */
  readonly problem?: string | undefined;
  /** The answers to choose from. For a flag they are `yes` and `no`. */
  readonly choices?: readonly string[] | undefined;
  /** What an empty answer stands for, as text to show. The default of a secret is left out. */
  readonly default?: string | undefined;
  /** The answer must not be shown. */
  readonly secret: boolean;
}

/** Each part that is left out is the process's own. */
export interface Io {
  /** The arguments alone, without the paths of Node and of the script. */
  readonly args?: readonly string[] | undefined;
  /** As `process.argv`. If it does not start with the path of Node, it is the arguments alone. */
  readonly argv?: readonly string[] | undefined;
  /** The environment's variables. */
  readonly env?: Environment | undefined;
  /** The working directory. */
  readonly cwd?: string | (() => string) | undefined;
  /** What actions and `--config -` read: a readable stream, or text. */
  readonly stdin?: InputStream | NodeReadable | string | undefined;
  /** Where help and other answers go. */
  readonly stdout?: Output | undefined;
  /** Where errors and warnings go. */
  readonly stderr?: Output | undefined;
  /** Takes the place of the terminal for questions. It gives the answer as text, or `undefined` for none. */
  readonly ask?: ((question: Question) => string | undefined | PromiseLike<string | undefined>) | undefined;
  /** Takes the place of `process.exit`. If it returns, `run` and `main` give `undefined`. */
  exit?: {exit(status: number): unknown}['exit'] | undefined;
}

/** What `resolve` returns. */
export type Resolution<Value> = SafeResult<Value> & {
  /** Set if the user gave one of the options that `run` would have answered. */
  requested?: 'help' | 'version' | 'completion' | 'showConfig' | 'describe';
};
