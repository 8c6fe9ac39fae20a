import type {SafeResult} from '../model/api';
import type {Environment, Output} from '../model/context';

/** Each part that is left out is the process's own. */
export interface Io {
  /** The arguments, to the letter. */
  readonly args?: readonly string[] | undefined;
  /** As `process.argv`. If it does not start with the path of Node, it is the arguments alone. */
  readonly argv?: readonly string[] | undefined;
  /** The environment's variables. */
  readonly env?: Environment | undefined;
  /** The working directory. */
  readonly cwd?: string | (() => string) | undefined;
  /** Where help and other answers go. */
  readonly stdout?: Output | undefined;
  /** Where errors and warnings go. */
  readonly stderr?: Output | undefined;
  /** If this returns, `run` returns `undefined`. */
  exit?: {exit(status: number): unknown}['exit'] | undefined;
}

export type Resolution<Value> = SafeResult<Value> & {
  /** Set if the user gave one of the options that `run` would have answered. */
  requested?: 'help' | 'version' | 'completion' | 'showConfig';
};
