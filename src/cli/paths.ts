// Values of the path types: where they point, and whether what they name is there.
import {fs, path} from '../host/builtins';
import {withHome, type Directories} from '../host/home';
import type {ResolveOptions} from '../layers/resolve';
import type {Origin} from '../model/input';
import {isRefusal, MISS, refuse, type PathFault, type Refusal} from '../model/refusal';
import {hasPath, isStructure, pathKindOf} from '../model/shape';
import {configOptionOf} from '../model/spec/commands';
import type {CommandSpec, OptionSpec} from '../model/spec/spec';
import {typeOf, type Alternative, type ReadyMadeType} from '../model/type';
import {mapReadyMade} from '../values/data/parts';
import {refuseRange} from '../values/range';
import {readValue} from '../values/read';

/** A leading `~` is the home folder, and a relative path from a config file starts at that file's folder. */
function placePath(text: string, {config}: Origin, directories: Directories): string {
  const name = withHome(text, directories);
  return config?.folder === undefined || text === '-' || path().isAbsolute(name)
    ? name
    : path().join(config.folder, name);
}

function faultOf(file: string, wanted: ReadyMadeType['path'], {cwd}: Directories): PathFault | undefined {
  if (!wanted || wanted === 'any' || (file === '-' && wanted === 'file')) return undefined;
  // Not `resolve`, which would drop the slash of `file.txt/`.
  const whole = path().isAbsolute(file) ? file : cwd + path().sep + file;
  try {
    // A pipe or a device, such as `<(…)` gives, passes for a file.
    if (fs().statSync(whole).isDirectory() !== (wanted === 'directory')) return 'wrong kind';
    fs().accessSync(whole, fs().constants.R_OK);
    return undefined;
  } catch (error) {
    return /^(EACCES|EPERM)$/.test((error as NodeJS.ErrnoException).code ?? '') ? 'unreadable' : 'missing';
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
    const file = placePath(part as string, origin, directories);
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

export function pathSteps(
  command: CommandSpec,
  directories: Directories,
): Pick<ResolveOptions, 'placePaths' | 'checkPaths'> {
  // The config file needs no check: it has been read by now, or else it need not be there.
  const fileOption = configOptionOf(command);
  return {
    placePaths: (option, value, origin) =>
      hasPath(option.type) ? placePaths(option, value, origin, directories) : value,
    checkPaths: (option, value) =>
      hasPath(option.type) && option !== fileOption ? checkPaths(option, value, directories) : [],
  };
}
