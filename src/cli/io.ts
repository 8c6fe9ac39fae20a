// What a program is started with.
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
