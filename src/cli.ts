import type {Io, Resolution} from './cli/api';
import {ExitError} from './cli/exit-error';
import {acting} from './cli/main/door';
import {resolveProgram, runProgram} from './cli/run';
import type {Checked} from './infer/check';
import type {Result} from './infer/result';
import type {Config} from './model/config';

export {ExitError};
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

/**
 * `run` for a program that acts: it awaits `load`, validators, loaders and completers, and then calls the `action` of the
 * command that was typed.
 */
export function main<const C extends Config>(config: Checked<C>, io?: Io): Promise<Result<C>>;
export function main(config: Config, io: Io = {}): Promise<unknown> {
  return acting().mainProgram(config, io);
}

/** The config with every command loaded, for `resolve`, the factory and the generators. */
export function loadCommands(config: Config): Promise<Config> {
  return acting().loadAll(config);
}
