import type {Io, Resolution} from './cli/api';
import {resolveProgram, runProgram} from './cli/run';
import type {Config} from './model/config';
import type {Checked} from './infer/check';
import type {Result} from './infer/result';

export type {Io, Resolution};

/**
 * Reads the command line, the environment and the config file, and returns the values.
 * For `--help`, `--version`, completion and errors, it prints and exits.
 */
export function run<const C extends Config>(config: Checked<C>, io?: Io): Result<C>;
export function run(config: Config, io: Io = {}): unknown {
  return runProgram(config, io);
}

/** The same reading as `run`, but it prints nothing and never exits. */
export function resolve<const C extends Config>(config: Checked<C>, io?: Io): Resolution<Result<C>>;
export function resolve(config: Config, io: Io = {}): unknown {
  return resolveProgram(config, io);
}
