import {fs, path} from '../../host/builtins';
import {withHome, type Whereabouts} from '../../host/home';
import type {Surroundings} from '../../layers/settle';
import type {Origin} from '../../model/input';
import {refuse, type PathFault, type Refusal} from '../../model/refusal';
import {hasPath} from '../../model/shape';
import {configOptionOf} from '../../model/spec/commands';
import type {CommandSpec, OptionSpec} from '../../model/spec/spec';
import {dataChecks} from '../../values/data/door';

/** A leading `~` is the home folder, and a relative path from a config file starts at that file's folder. */
export function placePaths({type}: OptionSpec, value: unknown, {config}: Origin, where: Whereabouts): unknown {
  return dataChecks().mapReadyMade(type, value, (readyMade, part) => {
    if (!readyMade.path || part === '-') return part;
    const name = withHome(part as string, where);
    return config?.folder === undefined || path().isAbsolute(name) ? name : path().join(config.folder, name);
  });
}

function faultOf(file: string, wanted: 'file' | 'directory'): PathFault | undefined {
  try {
    // A pipe or a device, such as `<(…)` gives, passes for a file.
    if (fs().statSync(file).isDirectory() !== (wanted === 'directory')) return 'wrong kind';
    fs().accessSync(file, fs().constants.R_OK);
    return undefined;
  } catch (error) {
    return /^(EACCES|EPERM)$/.test((error as NodeJS.ErrnoException).code ?? '') ? 'unreadable' : 'missing';
  }
}

function checkPaths({type}: OptionSpec, value: unknown, {cwd}: Whereabouts): Refusal[] {
  const refusals: Refusal[] = [];
  dataChecks().mapReadyMade(type, value, ({path: wanted}, part, steps) => {
    const got = part as string;
    if (!wanted || wanted === 'any' || (got === '-' && wanted === 'file')) return part;
    // Not `resolve`, which would drop the slash of `file.txt/`.
    const fault = faultOf(path().isAbsolute(got) ? got : cwd + path().sep + got, wanted);
    if (fault) refusals.push(refuse({kind: 'bad path', got, wanted, fault}, undefined, steps));
    return part;
  });
  return refusals;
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
