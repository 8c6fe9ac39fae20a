// Finding a program's config files.
import {fs, path} from '../../host/builtins';
import {configHome, fullPath, withHome, type Directories} from '../../host/home';
import {foldersUpFrom} from '../../host/manifest';
import {variableText} from '../../layers/environment';
import type {Findings} from '../../layers/findings';
import {readText, type ParsedInput} from '../../layers/layer';
import type {Resolved} from '../../layers/resolve';
import type {ConfigFileSettings} from '../../model/config';
import type {ConfigData} from '../../model/input';
import type {Stopped} from '../../model/problems/problem';
import {isRefusal} from '../../model/refusal';
import {configOptionOf} from '../../model/spec/commands';
import {toArray} from '../../support/plain';
import type {Steps} from '../../support/steps';
import {readConfigFile} from './config-file';

type Found = ConfigData | Stopped;

/** A link that leads nowhere counts, so that reading it says what is wrong. */
function isFile(file: string): boolean {
  let isThere = false;
  try {
    isThere = !!fs().lstatSync(file, {throwIfNoEntry: false});
    return isThere && fs().statSync(file).isFile();
  } catch {
    return isThere;
  }
}

/** Whether another user could have left the file for us, as in /tmp. */
function isForeign(file: string, folder: string): boolean {
  const isOpenToAll = (each: string): boolean => !!(fs().statSync(each).mode & 0o002);
  try {
    if (!process.getuid || ![folder, path().dirname(file)].some(isOpenToAll)) return false;
    const {uid} = fs().lstatSync(file);
    return uid !== 0 && uid !== process.getuid();
  } catch {
    // Deno lacks the permission to ask who we are.
    return false;
  }
}

function splitKey(entry: string): [name: string, key: string | undefined] {
  const mark = entry.indexOf('#');
  return mark < 0 ? [entry, undefined] : [entry.slice(0, mark), entry.slice(mark + 1)];
}

class ConfigSearch {
  private readonly read = new Set<string>();

  constructor(
    private readonly settings: ConfigFileSettings,
    private readonly directories: Directories,
    private readonly findings: Findings,
  ) {}

  /** One file may be reached in two ways, and is then read once. */
  private *file(file: string, name: string, key: string | undefined): Steps<Found | undefined> {
    this.read.add(`${file}#${key}`);
    return yield* readConfigFile(file, name, key, this.settings);
  }

  private *ifThere(file: string, key: string | undefined): Steps<Found | undefined> {
    return isFile(file) && !this.read.has(`${file}#${key}`) ? yield* this.file(file, file, key) : undefined;
  }

  *named(name: string): Steps<Found> {
    // A file that the search knows by one key means that key here too.
    const key = toArray(this.settings.search)
      .map(splitKey)
      .find(([known]) => known === path().basename(name))?.[1];
    const found = yield* this.file(fullPath(name, this.directories), name, key);
    return found ?? {problem: {kind: 'no such key', source: {kind: 'config', name}, key: key!}};
  }

  /** From the working directory upwards, and then in the fixed places. */
  *searched(): Steps<Found | undefined> {
    const {directories} = this;
    const entries = toArray(this.settings.search).map(splitKey);
    const isFixed = ([name]: [string, unknown]): boolean => path().isAbsolute(withHome(name, directories));
    for (const folder of foldersUpFrom(directories.cwd)) {
      for (const [name, key] of entries.filter((entry) => !isFixed(entry))) {
        const file = path().resolve(folder, name);
        if (!isFile(file)) continue;
        const shown = folder === path().resolve(directories.cwd) ? name : file;
        if (isForeign(file, folder)) {
          this.findings.warnings.push({kind: 'foreign file', source: {kind: 'config', name: shown}});
          continue;
        }
        const found = yield* this.file(file, shown, key);
        if (found) return found;
      }
    }
    for (const [name, key] of entries.filter(isFixed)) {
      const found = yield* this.ifThere(fullPath(name, directories), key);
      if (found) return found;
    }
    return undefined;
  }

  *users(entry: string): Steps<Found | undefined> {
    const [name, key] = splitKey(entry);
    return yield* this.ifThere(fullPath(name, {...this.directories, cwd: configHome(this.directories)}), key);
  }
}

/** The strongest first: of several files given to one option, that is the last. */
export function* findConfigs(
  {command, layer}: ParsedInput,
  settings: ConfigFileSettings,
  directories: Directories,
): Steps<Found[]> {
  const option = configOptionOf(command);
  const variable = option?.variables.map((name) => variableText(directories.env, name)).find(Boolean);
  const given = option && (layer.entries.get(option)?.value ?? (variable && readText(option, variable)));
  // An empty name asks for no file, and a default names one that need not be there.
  const isNamed = given != null && !isRefusal(given);
  const names = toArray(isNamed ? given : option?.default?.value)
    .map(String)
    .filter((name) => (isNamed ? name : isFile(fullPath(name, directories))));
  if (isNamed && !names.length) return [];

  const search = new ConfigSearch(settings, directories, layer.findings);
  const found: (Found | undefined)[] = names.length ? [] : [yield* search.searched()];
  for (const name of names) found.unshift(yield* search.named(name));
  if (settings.user) found.push(yield* search.users(settings.user));
  return found.filter((each) => !!each);
}

/** A config file cannot name another. */
export function warnOfNamedFile({command, entries, findings}: Resolved): void {
  const origin = entries.get(configOptionOf(command)!)?.origin;
  if (origin?.config) findings.warnings.push({kind: 'file names file', origin});
}
