// Finding and reading a program's config file.
import {DefinitionError} from '../../errors/definition-error';
import type {Source} from '../../errors/parse-error';
import {fs, path} from '../../host/builtins';
import {foldersUpFrom} from '../../host/manifest';
import {readText} from '../../layers/environment';
import type {Reading} from '../../layers/layer';
import type {ConfigFileSettings} from '../../model/config';
import type {Environment} from '../../model/context';
import type {ConfigData} from '../../model/input';
import {isStopped, type Stopped} from '../../model/problem';
import {isRefusal} from '../../model/refusal';
import {isObject, own, toArray} from '../../support/plain';
import {messageOf} from '../../text/printable';
import {parseJson} from './json';
import {readTextFile} from './text-file';

const SCRIPT = /^\.[cm]?[jt]s$/;
const OTHER_FORMAT = /^\.(?:ya?ml|toml|ini)$/;

function runLoader(loader: (text: string) => unknown, text: string, source: Source): ConfigData | Stopped {
  let data: unknown;
  try {
    data = loader(text);
  } catch (error) {
    const {line} = Object(error) as {line?: unknown};
    return {
      problem: {
        kind: 'loader failed',
        source,
        said: messageOf(error),
        line: typeof line === 'number' ? line : undefined,
      },
    };
  }
  if (data instanceof Promise)
    throw new DefinitionError('configFile: a loader must be synchronous, but one returned a promise.');
  return {source, data};
}

function load(
  file: string,
  source: Source,
  shared: boolean,
  loaders: ConfigFileSettings['loaders'] = {},
): ConfigData | Stopped {
  const text = readTextFile(file, source);
  if (isStopped(text)) return text;
  if (text.trim() === '') return {source, data: undefined};
  const extension = (path().extname(file) || path().basename(file)).toLowerCase();
  const loader = own(loaders, extension) ?? own(loaders, extension.slice(1));
  if (loader) return runLoader(loader, text, source);
  const isCode = SCRIPT.test(extension);
  if (isCode || OTHER_FORMAT.test(extension))
    return {problem: {kind: 'no loader', source, extension, isCode, formats: Object.keys(loaders)}};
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
): ConfigData | Stopped | undefined {
  const source: Source = {kind: 'config', name};
  const whole = load(file, source, key !== undefined, loaders);
  if (isStopped(whole) || key === undefined) return whole;
  const part = isObject(whole.data) ? own(whole.data, key) : undefined;
  if (part === undefined) return undefined;
  return isObject(part)
    ? {source, data: part}
    : {problem: {kind: 'not an object', source, part: 'key', name: key, given: part}};
}

function readNamedConfig(name: string, cwd: string, settings: ConfigFileSettings): ConfigData | Stopped {
  // A file that the search knows by one key means that key here too.
  const key = toArray(settings.search)
    .map(splitKey)
    .find(([known]) => known === path().basename(name))?.[1];
  return (
    readConfig(path().resolve(cwd, name), name, key, settings) ?? {
      problem: {kind: 'no such key', source: {kind: 'config', name}, key: key!},
    }
  );
}

function searchConfig(cwd: string, settings: ConfigFileSettings): ConfigData | Stopped | undefined {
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

/** The strongest first: of several files given to one option, that is the last. */
export function findConfigs(
  {command, layer}: Reading,
  settings: ConfigFileSettings,
  env: Environment,
  cwd: string,
): (ConfigData | Stopped)[] {
  const option = settings.option === undefined ? undefined : command.byName.get(settings.option);
  const variable = option?.variable && env[option.variable];
  const given = option && (layer.entries.get(option)?.value ?? (variable ? readText(option, variable) : undefined));
  // An empty name asks for no file, and a default names one that need not be there.
  const named = given != null && !isRefusal(given);
  const names = toArray(named ? given : option?.default?.value)
    .map(String)
    .filter((name) => (named ? name : isFile(path().resolve(cwd, name))));
  if (named || names.length) return names.reverse().map((name) => readNamedConfig(name, cwd, settings));
  return [...toArray(searchConfig(cwd, settings))];
}
