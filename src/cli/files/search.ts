// Finding a program's config files.
import {fs, path} from '../../host/builtins';
import {foldersUpFrom} from '../../host/manifest';
import {readText} from '../../layers/environment';
import type {Reading} from '../../layers/layer';
import type {ConfigFileSettings} from '../../model/config';
import type {Environment} from '../../model/context';
import type {ConfigData} from '../../model/input';
import type {Stopped} from '../../model/problem';
import {isRefusal} from '../../model/refusal';
import {toArray} from '../../support/plain';
import type {Steps} from '../../support/steps';
import {readConfigFile} from './config-file';

function isFile(file: string): boolean {
  try {
    return fs().statSync(file).isFile();
  } catch {
    return false;
  }
}

function splitKey(entry: string): [name: string, key: string | undefined] {
  const mark = entry.indexOf('#');
  return mark < 0 ? [entry, undefined] : [entry.slice(0, mark), entry.slice(mark + 1)];
}

function* readNamedConfig(name: string, cwd: string, settings: ConfigFileSettings): Steps<ConfigData | Stopped> {
  // A file that the search knows by one key means that key here too.
  const key = toArray(settings.search)
    .map(splitKey)
    .find(([known]) => known === path().basename(name))?.[1];
  return (
    (yield* readConfigFile(path().resolve(cwd, name), name, key, settings)) ?? {
      problem: {kind: 'no such key', source: {kind: 'config', name}, key: key!},
    }
  );
}

function* searchConfig(cwd: string, settings: ConfigFileSettings): Steps<ConfigData | Stopped | undefined> {
  const entries = toArray(settings.search).map(splitKey);
  for (const folder of foldersUpFrom(cwd)) {
    for (const [name, key] of entries) {
      const file = path().resolve(folder, name);
      const found =
        isFile(file) &&
        (yield* readConfigFile(file, file === path().join(path().resolve(cwd), name) ? name : file, key, settings));
      if (found) return found;
    }
  }
  return undefined;
}

/** The strongest first: of several files given to one option, that is the last. */
export function* findConfigs(
  {command, layer}: Reading,
  settings: ConfigFileSettings,
  env: Environment,
  cwd: string,
): Steps<(ConfigData | Stopped)[]> {
  const option = settings.option === undefined ? undefined : command.byName.get(settings.option);
  const variable = option?.variable && env[option.variable];
  const given = option && (layer.entries.get(option)?.value ?? (variable ? readText(option, variable) : undefined));
  // An empty name asks for no file, and a default names one that need not be there.
  const named = given != null && !isRefusal(given);
  const names = toArray(named ? given : option?.default?.value)
    .map(String)
    .filter((name) => (named ? name : isFile(path().resolve(cwd, name))));
  if (!named && !names.length) return [...toArray(yield* searchConfig(cwd, settings))];
  const found: (ConfigData | Stopped)[] = [];
  for (const name of names) found.unshift(yield* readNamedConfig(name, cwd, settings));
  return found;
}
