// The user's own folders.
import type {Environment} from '../model/context';
import {os, path} from './builtins';

/** What it takes to make a path absolute. */
export interface Directories {
  readonly cwd: string;
  readonly env: Environment;
}

function homeFolder(env: Environment): string {
  // Git Bash and Cygwin set HOME too, but programs on Windows go by the profile folder, as `os.homedir()` does.
  const named = (process.platform === 'win32' && env.USERPROFILE) || env.HOME;
  try {
    return named || os().homedir();
  } catch {
    // The user has no home, or Deno lacks the permission to ask.
    return '~';
  }
}

/** A shell expands `~` only at the start of a word, so not in `--file=~/a`, nor in a variable or a file. */
export function withHome(name: string, {env}: Directories): string {
  const isInHome = name === '~' || name.startsWith('~/') || name.startsWith(`~${path().sep}`);
  return isInHome ? homeFolder(env) + name.slice(1) : name;
}

export function fullPath(name: string, directories: Directories): string {
  return path().resolve(directories.cwd, withHome(name, directories));
}

/** The folder for the user's own settings. */
export function configHome(directories: Directories): string {
  const {XDG_CONFIG_HOME, APPDATA} = directories.env;
  // The XDG standard says to ignore a relative path.
  if (XDG_CONFIG_HOME && path().isAbsolute(XDG_CONFIG_HOME)) return XDG_CONFIG_HOME;
  return (process.platform === 'win32' && APPDATA) || withHome('~/.config', directories);
}
