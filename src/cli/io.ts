// The parts of `io`, or the process's own where it leaves them out.
import {DefinitionError} from '../errors/definition-error';
import type {Directories} from '../host/home';
import {environmentOf, invocationOf} from '../host/start';
import type {Io} from './api';

export function cwdOf({cwd}: Io): string {
  if (cwd !== undefined) return typeof cwd === 'function' ? cwd() : cwd;
  try {
    return process.cwd();
  } catch {
    // The folder has been deleted.
    return process.env.PWD ?? '/';
  }
}

export function wordsOf({args, argv}: Io): readonly string[] {
  if (args !== undefined && !Array.isArray(args)) throw new DefinitionError('io.args must be a list of words.');
  return args ?? invocationOf(argv).words;
}

export function exit(io: Io, status: number): undefined {
  if (io.exit) io.exit(status);
  else process.exit(status);
}

export function directoriesOf(io: Io): Directories {
  return {cwd: cwdOf(io), env: environmentOf(io.env)};
}
