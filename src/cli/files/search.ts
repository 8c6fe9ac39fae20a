// Finding a program's config files.
import {path} from '../../host/builtins';
import {realPath} from '../../host/folders';
import {configHome, fullPath, withHome} from '../../host/home';
import type {ConfigFileSettings} from '../../model/config';
import type {ConfigData, VariableSet} from '../../model/input';
import {isStopped, type Stopped} from '../../model/problems/problem';
import {searchOrder} from '../../model/search-order';
import {rootOf} from '../../model/spec/commands';
import {toArray} from '../../support/plain';
import type {Steps} from '../../support/steps';
import {parseConfigFile, type ConfigContext} from './config-file';
import {foldersUpTo, type Files, type FoundFile} from './files';

type Found = ConfigData | Stopped;

export function splitKey(entry: string): [name: string, key: string | undefined] {
  const mark = entry.indexOf('#');
  return mark < 0 ? [entry, undefined] : [entry.slice(0, mark), entry.slice(mark + 1)];
}

export const identityOf = (file: string, key: string | undefined): string => `${realPath(file)}#${key}`;

export class ConfigSearch {
  private readonly settings: ConfigFileSettings;
  /** Each path and key that has been tried, so that a file that is reached in two ways counts once. */
  private readonly tried = new Set<string>();

  constructor(
    readonly files: Files,
    private readonly context: ConfigContext,
    private readonly expand: ConfigData['expand'],
  ) {
    this.settings = files.input.command.config.configFile!;
  }

  private *read(found: FoundFile, key: string | undefined): Steps<Found | undefined> {
    const text = yield* this.files.read(found, 'configFile');
    const {byName, byCommand} = rootOf(this.files.input.command);
    const mayHaveKeyDefault = byName.has('default') || byCommand.has('default');
    const source = {kind: 'config', name: found.name} as const;
    const configFile = {file: found.file, source, key, mayHaveKeyDefault, context: this.context};
    const config = isStopped(text) ? text : yield* parseConfigFile(text, configFile, this.settings.loaders);
    if (!config || isStopped(config)) return config;
    return {...config, identity: this.settings.extends ? identityOf(found.file, key) : undefined, expand: this.expand};
  }

  /** @param folder The folder that the walk upwards has reached, if that is what led to the file. */
  private *readIfPresent(found: FoundFile, key: string | undefined, folder?: string): Steps<Found | undefined> {
    if (this.tried.has(`${found.file}#${key}`)) return undefined;
    this.tried.add(`${found.file}#${key}`);
    return this.files.isPresent(found, folder) ? yield* this.read(found, key) : undefined;
  }

  *readNamed(found: FoundFile): Steps<Found> {
    const {file} = found;
    // If `search` has `package.json#app`, then `--config package.json` means that key too.
    const key = toArray(this.settings.search)
      .map(splitKey)
      .find(([known]) => known === path().basename(file))?.[1];
    this.tried.add(`${file}#${key}`);
    return yield* this.readPart(found, key);
  }

  /** Reads a file that must be there, and must have the key. */
  *readPart(found: FoundFile, key: string | undefined): Steps<Found> {
    const source = {kind: 'config', name: found.name} as const;
    return (yield* this.read(found, key)) ?? {problem: {kind: 'no such key', source, key: key!}};
  }

  /** Reads an entry of `search` that names one place, or the user's file. */
  private *readEntry(entry: string, cwd: string): Steps<Found | undefined> {
    const [name, key] = splitKey(entry);
    const file = fullPath(name, {...this.files.directories, cwd});
    return yield* this.readIfPresent({file, name: file}, key);
  }

  *readFirstFound(): Steps<Found | undefined> {
    const cwd = path().resolve(this.files.directories.cwd);
    const {upwards, afterwards} = searchOrder(toArray(this.settings.search));
    for (const folder of foldersUpTo(this.settings.stopAt, cwd)) {
      for (const entry of upwards) {
        const [name, key] = splitKey(entry);
        const file = path().resolve(folder, name);
        const found = path().isAbsolute(name)
          ? yield* this.readEntry(entry, cwd)
          : yield* this.readIfPresent({file, name: folder === cwd ? name : file}, key, folder);
        if (found) return found;
      }
    }
    // On Windows a `~` may also be HOME, but only once every entry has been tried in the profile folder.
    for (const entry of [...afterwards.map((each) => withHome(each, this.files.directories)), ...afterwards]) {
      const found = yield* this.readEntry(entry, cwd);
      if (found) return found;
    }
    return undefined;
  }

  *readUserFile(): Steps<Found | undefined> {
    const {user} = this.settings;
    return user ? yield* this.readEntry(user, configHome(this.files.directories)) : undefined;
  }
}

/** The strongest first: of several files given to one option, that is the last. */
export function* findConfigs(search: ConfigSearch, variableSets: readonly VariableSet[]): Steps<ConfigData[]> {
  const {files} = search;
  const named = files.named('configFile', variableSets);
  // `--no-config` and an empty name ask for no file at all.
  if (named?.length === 0) return [];
  const wanted = named ?? files.defaults('configFile').filter((each) => files.isPresent(each));
  const found = wanted.length ? [] : [yield* search.readFirstFound()];
  for (const each of wanted) found.unshift(yield* search.readNamed(each));
  found.push(yield* search.readUserFile());
  return files.readable(found);
}
