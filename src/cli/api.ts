import type {SafeResult} from '../model/api';
import type {Environment, Output} from '../model/context';

/** Each part that is left out is the process's own. */
export interface Io {
  /** The arguments, to the letter. */
  readonly args?: readonly string[] | undefined;
  /** As `process.argv`. If it does not start with the path of Node, it is the arguments alone. */
  readonly argv?: readonly string[] | undefined;
  readonly env?: Environment | undefined;
  readonly cwd?: string | (() => string) | undefined;
  readonly stdout?: Output | undefined;
  readonly stderr?: Output | undefined;
  /** If this returns, `run` returns `undefined`. */
  exit?: {exit(status: number): unknown}['exit'] | undefined;
}

export type Resolution<Value> = SafeResult<Value> & {
  /** Set if the user gave one of the options that `run` would have answered. */
  requested?: 'help' | 'version' | 'completion' | 'showConfig';
};
