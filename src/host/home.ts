// The user's own folders.
import type {Environment} from '../model/context';
import {os, path} from './builtins';

/** What a path is read against. */
export interface Whereabouts {
  readonly cwd: string;
  readonly env: Environment;
}

function systemHome(): string {
  try {
    return os().homedir();
  } catch {
    // The user has no home, or Deno lacks the permission to ask.
    return '~';
  }
}

/** A shell expands `~` only at the start of a word, so not in `--file=~/a`, nor in a variable or a file. */
export function withHome(name: string, {env}: Whereabouts): string {
  const isInHome = name === '~' || name.startsWith('~/') || name.startsWith(`~${path().sep}`);
  return isInHome ? (env.HOME || systemHome()) + name.slice(1) : name;
}

export function fullPath(name: string, where: Whereabouts): string {
  return path().resolve(where.cwd, withHome(name, where));
}

export function configHome(where: Whereabouts): string {
  const {XDG_CONFIG_HOME, APPDATA} = where.env;
  // The XDG standard has a relative path ignored.
  if (XDG_CONFIG_HOME && path().isAbsolute(XDG_CONFIG_HOME)) return XDG_CONFIG_HOME;
  return (process.platform === 'win32' && APPDATA) || withHome('~/.config', where);
}
