// Values of the path types: where they point, and whether what they name is there.
import {fs, path} from '../host/builtins';
import {foundInHome, withHome, type Directories} from '../host/home';
import {isEntered} from '../layers/layer';
import type {ResolveOptions} from '../layers/resolve';
import type {Origin} from '../model/input';
import {isRefusal, MISS, refuse, type PathFault, type Refusal} from '../model/refusal';
import {hasPath, isStructure, itemTypeOf, pathKindOf} from '../model/shape';
import {namesFile} from '../model/spec/commands';
import type {CommandSpec, OptionSpec} from '../model/spec/spec';
import {typeOf, type Alternative, type ReadyMadeType} from '../model/type';
import {mapReadyMade} from '../values/data/parts';
import {refuseRange} from '../values/range';
import {readValue} from '../values/read';
import {expandWildcards} from './files/wildcards';

/** On Windows, `\a` and `C:a` have a root, and yet depend on where they are read from. This makes the root whole. */
function withWholeRoot(file: string, folder: string): string {
  const {root} = path().parse(file);
  if (path().sep === '/' || !/^([\\/]|\w:)$/.test(root)) return file;
  return path().join(path().resolve(folder, root), path().sep) + file.slice(root.length);
}

/** A relative path from a file starts at that file's folder, and a rooted one on that file's drive. */
function placePath(name: string, folder: string | undefined, {cwd}: Directories): string {
  if (folder === undefined || name === '-') return name;
  if (!path().parse(name).root) return path().join(folder, name);
  const whole = withWholeRoot(name, folder);
  return whole === withWholeRoot(name, cwd) ? name : whole;
}

function faultOf(file: string, wanted: ReadyMadeType['path'], {cwd}: Directories): PathFault | undefined {
  if (!wanted || wanted === 'any' || (file === '-' && wanted === 'file')) return undefined;
  let isThere = false;
  try {
    // Not `resolve`, which would drop the slash of `file.txt/`.
    const whole = path().parse(file).root ? withWholeRoot(file, cwd) : cwd + path().sep + file;
    // A pipe or a device, such as `<(…)` gives, passes for a file.
    if (fs().statSync(whole).isDirectory() !== (wanted === 'directory')) return 'wrong kind';
    isThere = true;
    fs().accessSync(whole, fs().constants.R_OK);
    return undefined;
  } catch (error) {
    const {name, code = ''} = error as NodeJS.ErrnoException;
    // For `access`, Deno wants the permission to ask who we are, which reading the file does not need.
    if (name === 'NotCapable' || code === 'ERR_ACCESS_DENIED') return isThere ? undefined : 'denied';
    return /^(EACCES|EPERM)$/.test(code) ? 'unreadable' : 'missing';
  }
}

/** For a path that is not there: the text as one of the union's later types, such as the URL of `ExistingFile | URL`. */
function fallbackValue(
  later: readonly Alternative[],
  text: string,
  file: string,
  directories: Directories,
): unknown | Refusal {
  for (const alternative of later.filter((each) => !isStructure(each))) {
    const wanted = pathKindOf(alternative);
    const value = wanted ? file : readValue(typeOf(alternative), text);
    if (!isRefusal(value) && !faultOf(file, wanted, directories)) return value;
  }
  return MISS;
}

export function placePaths({type}: OptionSpec, value: unknown, origin: Origin, directories: Directories): unknown {
  return mapReadyMade(type, value, ({path: wanted}, part, _, later) => {
    if (!wanted) return part;
    const mustExist = wanted !== 'any' && !later.length;
    const name = (mustExist ? foundInHome : withHome)(part as string, directories);
    const file = placePath(name, origin.folder, directories);
    if (!later.length || !faultOf(file, wanted, directories)) return file;
    const fallback = fallbackValue(later, part as string, file, directories);
    return isRefusal(fallback) ? file : fallback;
  });
}

function checkPaths({type, range}: OptionSpec, value: unknown, directories: Directories): Refusal[] {
  const refusals: Refusal[] = [];
  mapReadyMade(type, value, ({path: wanted}, part, steps, later) => {
    const got = part as string;
    const fault = faultOf(got, wanted, directories);
    if (fault && typeof fallbackValue(later, got, got, directories) !== 'string')
      refusals.push(refuse({kind: 'bad path', got, wanted: wanted as 'file' | 'directory', fault}, undefined, steps));
    return part;
  });
  // Under `ExistingFile | Int`, a missing file may just have become a number, which `min` and `max` have not seen.
  return refusals.concat((range && refuseRange(range, value)) ?? []);
}

/** No shell of Windows expands them. */
function hasWildcards(value: unknown, origin: Origin): value is unknown[] {
  return (
    process.platform === 'win32' &&
    isEntered(origin) &&
    Array.isArray(value) &&
    value.some((item) => typeof item === 'string' && /[*?]/.test(item))
  );
}

export function pathSteps(
  command: CommandSpec,
  directories: Directories,
): Pick<ResolveOptions, 'placePaths' | 'checkPaths'> {
  // A config file or an env file needs no check: it has been read by now, or else it need not be there.
  const check = (option: OptionSpec, value: unknown): Refusal[] =>
    hasPath(option.type) && !namesFile(command, option) ? checkPaths(option, value, directories) : [];
  // A list with wildcards is checked as it is expanded, so that an error counts the items as they were entered.
  const checked = new Map<unknown, Refusal[]>();
  return {
    placePaths(option, value, origin) {
      if (!hasPath(option.type)) return value;
      const placed = placePaths(option, value, origin, directories);
      if (!hasWildcards(placed, origin) || !itemTypeOf(option.type)) return placed;
      const {items, refusals} = expandWildcards(option, placed, directories.cwd, (item) => check(option, [item])[0]);
      checked.set(items, refusals);
      return items;
    },
    checkPaths: (option, value) => checked.get(value) ?? check(option, value),
  };
}
