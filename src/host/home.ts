// The user's own folders.
import type {Environment} from '../model/context';
import {fs, os, path} from './builtins';

/** What it takes to make a path absolute. */
export interface Directories {
  readonly cwd: string;
  readonly env: Environment;
}

const USUAL_CONFIG_HOME = '~/.config';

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

function exists(file: string): boolean {
  try {
    return fs().existsSync(file);
  } catch {
    // Node or Deno lacks the permission to look.
    return false;
  }
}

/** As `withHome`, for what should be there already. On Windows it may have been stored under HOME. */
export function foundInHome(name: string, directories: Directories): string {
  const usual = withHome(name, directories);
  const {HOME} = directories.env;
  if (process.platform !== 'win32' || usual === name || !HOME || exists(usual)) return usual;
  return exists(HOME + name.slice(1)) ? HOME + name.slice(1) : usual;
}

/** The absolute path of a file to read. `cwd` may be what `configHome` gives. */
export function fullPath(name: string, directories: Directories): string {
  const {cwd} = directories;
  const isInConfigHome = cwd === USUAL_CONFIG_HOME && !path().isAbsolute(withHome(name, directories));
  return path().resolve(cwd, foundInHome(isInConfigHome ? `${cwd}/${name}` : name, directories));
}

/** The folder for the user's own settings. A `~` stays in it, as which home is meant depends on the file. */
export function configHome({env: {XDG_CONFIG_HOME, APPDATA}}: Directories): string {
  // The XDG standard says to ignore a relative path.
  if (XDG_CONFIG_HOME && path().isAbsolute(XDG_CONFIG_HOME)) return XDG_CONFIG_HOME;
  return (process.platform === 'win32' && APPDATA) || USUAL_CONFIG_HOME;
}
