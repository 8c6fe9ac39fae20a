import {fs, path} from '../../host/builtins';
import {withHome, type Whereabouts} from '../../host/home';
import type {Surroundings} from '../../layers/settle';
import type {Origin} from '../../model/input';
import {isRefusal, MISS, refuse, type PathFault, type Refusal} from '../../model/refusal';
import {hasPath, isStructure, pathKindOf} from '../../model/shape';
import {configOptionOf} from '../../model/spec/commands';
import type {CommandSpec, OptionSpec} from '../../model/spec/spec';
import {typeOf, type Alternative, type ReadyMadeType} from '../../model/type';
import {dataChecks} from '../../values/data/door';
import {ranges} from '../../values/range/door';
import {readValue} from '../../values/read';

/** A leading `~` is the home folder, and a relative path from a config file starts at that file's folder. */
function placed(text: string, {config}: Origin, where: Whereabouts): string {
  const name = withHome(text, where);
  return config?.folder === undefined || text === '-' || path().isAbsolute(name)
    ? name
    : path().join(config.folder, name);
}

function faultOf(file: string, wanted: ReadyMadeType['path'], {cwd}: Whereabouts): PathFault | undefined {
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

/** Where a path is not there, the value that the rest of its union gives, as in `ExistingFile | URL`. */
function otherValue(later: readonly Alternative[], text: string, file: string, where: Whereabouts): unknown | Refusal {
  for (const alternative of later.filter((each) => !isStructure(each))) {
    const wanted = pathKindOf(alternative);
    const value = wanted ? file : readValue(typeOf(alternative), text);
    if (!isRefusal(value) && !faultOf(file, wanted, where)) return value;
  }
  return MISS;
}

export function placePaths({type}: OptionSpec, value: unknown, origin: Origin, where: Whereabouts): unknown {
  return dataChecks().mapReadyMade(type, value, ({path: wanted}, part, _, later) => {
    if (!wanted) return part;
    const file = placed(part as string, origin, where);
    const other = later.length && faultOf(file, wanted, where) ? otherValue(later, part as string, file, where) : MISS;
    return isRefusal(other) ? file : other;
  });
}

function checkPaths({type, range}: OptionSpec, value: unknown, where: Whereabouts): Refusal[] {
  const refusals: Refusal[] = [];
  dataChecks().mapReadyMade(type, value, ({path: wanted}, part, steps, later) => {
    const got = part as string;
    const fault = faultOf(got, wanted, where);
    if (fault && typeof otherValue(later, got, got, where) !== 'string')
      refusals.push(refuse({kind: 'bad path', got, wanted: wanted as 'file' | 'directory', fault}, undefined, steps));
    return part;
  });
  // A path that gave way to a number has not met the bounds yet.
  return refusals.concat((range && ranges().refuseRange(range, value)) ?? []);
}

export function pathSteps(command: CommandSpec, where: Whereabouts): Pick<Surroundings, 'placePaths' | 'checkPaths'> {
  // Its file has been read by now, or was only a default, which need not be there.
  const fileOption = configOptionOf(command);
  return {
    placePaths: (option, value, origin) => (hasPath(option.type) ? placePaths(option, value, origin, where) : value),
    checkPaths: (option, value) =>
      hasPath(option.type) && option !== fileOption ? checkPaths(option, value, where) : [],
  };
}
