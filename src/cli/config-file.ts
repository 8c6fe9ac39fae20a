// Finding and reading a program's config file.
import {fs, path} from '../host/builtins';
import type {ConfigFileSettings} from '../model/config';
import {DefinitionError} from '../errors/definition-error';
import {ParseError, type Source} from '../errors/parse-error';
import {notAnObject, type ConfigData} from '../parse/config-layers';
import {messageOf, printable} from '../text/printable';
import {isObject, own, toArray} from '../support/plain';
import {parseJson} from './json';
import {foldersUpFrom} from '../host/manifest';
import {fileError, readTextFile} from './text-file';

const SCRIPT = /^\.[cm]?[jt]s$/;
const OTHER_FORMAT = /^\.(?:ya?ml|toml|ini)$/;

function runLoader(loader: (text: string) => unknown, text: string, source: Source): unknown | ParseError {
  let data: unknown;
  try {
    data = loader(text);
  } catch (error) {
    const [reason] = messageOf(error).split('\n');
    const {line} = Object(error) as {line?: unknown};
    return fileError(source, printable(reason.replace(/[:.]$/, ''), 300), {
      line: typeof line === 'number' ? line : undefined,
    });
  }
  if (data instanceof Promise)
    throw new DefinitionError('configFile: a loader must be synchronous, but one returned a promise.');
  return data;
}

function load(
  file: string,
  source: Source,
  shared: boolean,
  loaders: ConfigFileSettings['loaders'] = {},
): unknown | ParseError {
  const text = readTextFile(file, source);
  if (text instanceof ParseError) return text;
  if (text.trim() === '') return undefined;
  const extension = (path().extname(file) || path().basename(file)).toLowerCase();
  const loader = own(loaders, extension) ?? own(loaders, extension.slice(1));
  if (loader) return runLoader(loader, text, source);
  const hint = `write it as ${['JSON', ...Object.keys(loaders)].join(' or ')}`;
  if (SCRIPT.test(extension)) return fileError(source, 'it is code, and a config file is never executed', {hint});
  if (OTHER_FORMAT.test(extension)) return fileError(source, `this program does not read ${extension} files`, {hint});
  return parseJson(text, source, shared);
}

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

/** `undefined` if the file does not have the key. */
function readConfig(
  file: string,
  name: string,
  key: string | undefined,
  {loaders}: ConfigFileSettings,
): ConfigData | ParseError | undefined {
  const source: Source = {kind: 'config', name};
  const data = load(file, source, key !== undefined, loaders);
  if (data instanceof ParseError) return data;
  if (key === undefined) return {source, data};
  const part = isObject(data) ? own(data, key) : undefined;
  if (part === undefined) return undefined;
  return isObject(part) ? {source, data: part} : notAnObject(`the key "${key}"`, part, source);
}

export function readNamedConfig(name: string, cwd: string, settings: ConfigFileSettings): ConfigData | ParseError {
  // A file that the search knows by one key means that key here too.
  const key = toArray(settings.search)
    .map(splitKey)
    .find(([known]) => known === path().basename(name))?.[1];
  return (
    readConfig(path().resolve(cwd, name), name, key, settings) ??
    fileError({kind: 'config', name}, `it has no key "${key}"`)
  );
}

export function searchConfig(cwd: string, settings: ConfigFileSettings): ConfigData | ParseError | undefined {
  const entries = toArray(settings.search).map(splitKey);
  for (const folder of foldersUpFrom(cwd)) {
    for (const [name, key] of entries) {
      const file = path().resolve(folder, name);
      const found =
        isFile(file) && readConfig(file, file === path().join(path().resolve(cwd), name) ? name : file, key, settings);
      if (found) return found;
    }
  }
  return undefined;
}

export function isPresent(name: string, cwd: string): boolean {
  return isFile(path().resolve(cwd, name));
}
