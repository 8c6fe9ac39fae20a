// What a program is started with.
import {DefinitionError} from '../errors/definition-error';
import type {Whereabouts} from '../host/home';
import {environmentOf, startOf} from '../host/start';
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
  return args ?? startOf(argv).words;
}

export function exit(io: Io, status: number): undefined {
  if (io.exit) io.exit(status);
  else process.exit(status);
}

export function whereaboutsOf(io: Io): Whereabouts {
  return {cwd: cwdOf(io), env: environmentOf(io.env)};
}
