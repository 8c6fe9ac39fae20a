// What a program is started with.
import type {Io} from './api';

const RUNTIME = /^(?:(?:\w:)?[\\/](?:.*[\\/])?)?(?:node|nodejs|bun|deno)(?:\.exe)?$/;

export function commandLine({argv = process.argv}: Io): {script: string | undefined; words: string[]} {
  const isWhole = argv[0] === process.argv[0] || RUNTIME.test(argv[0]);
  return isWhole ? {script: argv[1], words: argv.slice(2)} : {script: process.argv[1], words: [...argv]};
}

export function cwdOf({cwd}: Io): string {
  if (cwd !== undefined) return typeof cwd === 'function' ? cwd() : cwd;
  try {
    return process.cwd();
  } catch {
    // The folder has been deleted.
    return process.env.PWD ?? '/';
  }
}
