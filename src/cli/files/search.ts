// Finding a program's config files.
import {fs, path} from '../../host/builtins';
import {foldersUpFrom} from '../../host/folders';
import {configHome, fullPath, type Directories} from '../../host/home';
import {readVariableValue, variableText} from '../../layers/environment';
import type {ParsedInput} from '../../layers/layer';
import type {Resolved} from '../../layers/resolve';
import type {ConfigFileSettings} from '../../model/config';
import type {Environment} from '../../model/context';
import type {ConfigData} from '../../model/input';
import {isStopped, type FileWarning, type Stopped} from '../../model/problems/problem';
import {isRefusal} from '../../model/refusal';
import {searchOrder} from '../../model/search-order';
import {configOptionOf} from '../../model/spec/commands';
import {toArray} from '../../support/plain';
import type {Steps} from '../../support/steps';
import type {Io} from '../api';
import {directoriesOf} from '../io';
import {parseConfigFile, STDIN} from './config-file';
import {readStdin} from './stdin';
import {readTextFile} from './text-file';

type Found = ConfigData | Stopped;
type Stats = import('node:fs').Stats;

/** What is at the path: the target of a link, or the link itself if it leads nowhere. */
function statOf(file: string): Stats | undefined {
  let stats: Stats | undefined;
  try {
    stats = fs().lstatSync(file, {throwIfNoEntry: false});
    return stats?.isSymbolicLink() ? fs().statSync(file) : stats;
  } catch {
    return stats;
  }
}

/** Whether another user could have left the file for us, as in /tmp. */
function mayBePlanted(file: string, folder: string): boolean {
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
  private readonly settings: ConfigFileSettings;
  readonly directories: Directories;
  /** Each path and key that has been tried, so that a file that is reached in two ways counts once. */
  private readonly tried = new Set<string>();

  constructor(
    private readonly input: ParsedInput,
    private readonly io: Io,
    private readonly canWait: boolean,
  ) {
    this.settings = input.command.config.configFile!;
    this.directories = directoriesOf(io);
  }

  private warn(kind: FileWarning['kind'], name: string): undefined {
    this.input.layer.findings.warn({kind, source: {kind: 'config', name}});
  }

  private *read(file: string, name: string, key: string | undefined): Steps<Found | undefined> {
    const source = {kind: 'config', name} as const;
    const text = file === STDIN ? yield* readStdin(this.io, this.canWait, source) : readTextFile(file, source);
    return isStopped(text) ? text : yield* parseConfigFile(text, {file, source, key}, this.settings.loaders);
  }

  /** Whether there is a file to read, though the user named none. A broken link counts, so that reading it says so. */
  isPresent(file: string, name: string): boolean {
    const stats = statOf(file);
    // Reading it would hang if nothing writes to it.
    if (stats?.isFIFO() || stats?.isSocket()) this.warn('skipped pipe', name);
    return !!stats && (stats.isFile() || stats.isSymbolicLink());
  }

  /** @param folder The folder that the walk upwards has reached, if that is what led to the file. */
  private *readIfPresent(
    file: string,
    name: string,
    key: string | undefined,
    folder?: string,
  ): Steps<Found | undefined> {
    if (this.tried.has(`${file}#${key}`)) return undefined;
    this.tried.add(`${file}#${key}`);
    if (!this.isPresent(file, name)) return undefined;
    if (folder && mayBePlanted(file, folder)) return this.warn('foreign file', name);
    return yield* this.read(file, name, key);
  }

  /** Without an edition, a program may rely on a file that is called `-`, so such a file wins. */
  meansStdin(name: string): boolean {
    if (name !== STDIN) return false;
    if (this.input.command.edition === 2 || !statOf(fullPath(name, this.directories))?.isFile()) return true;
    this.warn('file named dash', name);
    return false;
  }

  *readStdin(): Steps<Found | undefined> {
    return yield* this.read(STDIN, 'stdin', undefined);
  }

  *readNamed(name: string): Steps<Found> {
    // If `search` has `package.json#app`, then `--config package.json` means that key too.
    const key = toArray(this.settings.search)
      .map(splitKey)
      .find(([known]) => known === path().basename(name))?.[1];
    const file = fullPath(name, this.directories);
    this.tried.add(`${file}#${key}`);
    const found = yield* this.read(file, name, key);
    return found ?? {problem: {kind: 'no such key', source: {kind: 'config', name}, key: key!}};
  }

  /** Reads an entry of `search` that names one place, or the user's file. */
  private *readEntry(entry: string, cwd: string): Steps<Found | undefined> {
    const [name, key] = splitKey(entry);
    const file = fullPath(name, {...this.directories, cwd});
    return yield* this.readIfPresent(file, file, key);
  }

  *readFirstFound(): Steps<Found | undefined> {
    const cwd = path().resolve(this.directories.cwd);
    const {upwards, afterwards} = searchOrder(toArray(this.settings.search));
    for (const folder of foldersUpFrom(cwd)) {
      for (const entry of upwards) {
        const [name, key] = splitKey(entry);
        const file = path().resolve(folder, name);
        const found = path().isAbsolute(name)
          ? yield* this.readEntry(entry, cwd)
          : yield* this.readIfPresent(file, folder === cwd ? name : file, key, folder);
        if (found) return found;
      }
      if (toArray(this.settings.stopAt).some((marker) => statOf(path().join(folder, marker)))) break;
    }
    for (const entry of afterwards) {
      const found = yield* this.readEntry(entry, cwd);
      if (found) return found;
    }
    return undefined;
  }

  *readUserFile(): Steps<Found | undefined> {
    const {user} = this.settings;
    return user ? yield* this.readEntry(user, configHome(this.directories)) : undefined;
  }
}

/** The files that the command line or a variable names, or `undefined` if neither gives the option. */
function namedFiles({command, layer}: ParsedInput, env: Environment): string[] | undefined {
  const option = configOptionOf(command);
  const variable = option?.variables.map((name) => variableText(env, name)).find(Boolean);
  const given = option && (layer.entries.get(option)?.value ?? (variable && readVariableValue(option, variable)));
  return given == null || isRefusal(given) ? undefined : toArray(given).map(String).filter(Boolean);
}

/** The strongest first: of several files given to one option, that is the last. */
export function* findConfigs(input: ParsedInput, io: Io, canWait: boolean): Steps<Found[]> {
  const search = new ConfigSearch(input, io, canWait);
  const {directories} = search;
  const named = namedFiles(input, directories.env);
  // An empty name asks for no file at all.
  if (named?.length === 0) return [];
  const names =
    named ??
    toArray(configOptionOf(input.command)?.default?.value)
      .map(String)
      .filter((name) => search.isPresent(fullPath(name, directories), name));

  const found = names.length ? [] : [yield* search.readFirstFound()];
  for (const [index, name] of names.entries()) {
    if (!named || !search.meansStdin(name)) found.unshift(yield* search.readNamed(name));
    // Stdin can be read only once, so it counts where it is named last.
    else if (!names.includes(name, index + 1)) found.unshift(yield* search.readStdin());
  }
  found.push(yield* search.readUserFile());
  return found.filter((each) => !!each);
}

/** A config file cannot name another. */
export function warnOfNamedFile({command, entries, findings}: Resolved): void {
  const origin = entries.get(configOptionOf(command)!)?.origin;
  if (origin?.config) findings.warn({kind: 'file names file', origin});
}
