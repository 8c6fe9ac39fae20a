// The text of a config file becomes data.
import type {Source} from '../../errors/parse-error';
import {path, url} from '../../host/builtins';
import type {ConfigFileSettings, Loader} from '../../model/config';
import type {Environment} from '../../model/context';
import {wholeText, type ConfigData} from '../../model/input';
import {isStopped, type Stopped} from '../../model/problems/problem';
import {isObject, messageOf, ownValue, tagOf} from '../../support/plain';
import {awaited, type Steps} from '../../support/steps';
import {descriptorNamedBy} from './bytes';
import {STDIN} from './files';
import {parseJson, type Document} from './json/parse';

type Loaders = NonNullable<ConfigFileSettings['loaders']>;

const SCRIPT = /^\.[cm]?[jt]s$/;
const OTHER_FORMAT = /^\.(?:ya?ml|toml|ini)$/;
const STARTS_AS_JSON = /^\s*[{/]/;

export interface ConfigContext {
  readonly env: Environment;
  readonly profile: string | undefined;
}

export interface ConfigFile {
  /** Its absolute path, or `STDIN`. */
  readonly file: string;
  /** What messages call it. */
  readonly source: Source;
  /** The part of it that is this program's, as in `package.json#key`. */
  readonly key: string | undefined;
  /** The program has an option or a command called `default`, so that key is no sign of a module. */
  readonly mayHaveKeyDefault: boolean;
  /** What a config that is a function is called with. */
  readonly context: ConfigContext;
}

/** A pipe has no extension to tell its format, and no folder for its paths to start at. */
const isPipe = (file: string): boolean => file === STDIN || descriptorNamedBy(file) !== undefined;

/** jiti gives `true` for this key on anything, also on `module.exports = {…}`, which does not have it. */
const isCompiledModule = (loaded: unknown): boolean => '__esModule' in Object(loaded) && Object(loaded).__esModule;

/** A module that was compiled to CommonJS has its default export one level further in. */
function dataIn(loaded: unknown, mayHaveKeyDefault: boolean): unknown {
  const looksLikeModule = !mayHaveKeyDefault && Object.keys(Object(loaded)).join() === 'default';
  if (tagOf(loaded) !== 'Module' && !isCompiledModule(loaded) && !looksLikeModule) return loaded;
  if (!('default' in (loaded as object))) throw new Error('it has no default export');
  const {default: data} = loaded as {default: unknown};
  return isCompiledModule(data) && data !== loaded ? dataIn(data, true) : data;
}

/** A parser gives the line as a field. An error in code names the file in its stack or its message, as a path or a URL. */
function lineOf(error: unknown, file: string): number | undefined {
  const {line, position, stack = ''} = Object(error) as {line?: unknown; position?: {line?: unknown}; stack?: string};
  const text = `${messageOf(error)}\n${stack}`;
  const named = [file, url().pathToFileURL(file).href].map((name) => parseInt(text.split(`${name}:`)[1]));
  return [...named, position?.line, line].find((each): each is number => Number.isInteger(each));
}

function* runLoader(
  loader: Loader,
  text: string,
  {file, source, mayHaveKeyDefault, context}: ConfigFile,
): Steps<Document | Stopped> {
  try {
    const from = 'configFile: a loader';
    if (typeof loader === 'function') return {data: yield* awaited(loader(text), from)};
    const exported = dataIn(yield* awaited(loader.load(file), from), mayHaveKeyDefault);
    return {data: yield* awaited(typeof exported === 'function' ? exported({...context}) : exported, from)};
  } catch (error) {
    return {
      problem: {
        kind: 'loader failed',
        file: wholeText(text, source),
        source,
        said: messageOf(error),
        hasReadByItself: typeof loader !== 'function',
        line: lineOf(error, file),
      },
    };
  }
}

/** Text that is not JSON can only be meant for the program's one other format. Among several, that would be a guess. */
function* parseAnyFormat(text: string, configFile: ConfigFile, loaders: Loaders): Steps<Document | Stopped> {
  const json = parseJson(text, configFile.source);
  const formats = [...new Set(Object.values(loaders))].filter((loader) => typeof loader === 'function');
  const isForLoader = isStopped(json) && !STARTS_AS_JSON.test(text) && formats.length === 1;
  return isForLoader ? yield* runLoader(formats[0], text, configFile) : json;
}

function* parse(text: string, configFile: ConfigFile, loaders: Loaders): Steps<Document | Stopped> {
  const {file, source} = configFile;
  if (text.trim() === '') return {data: undefined};
  const ending = path().extname(file).toLowerCase();
  const extension = ending || path().basename(file).toLowerCase();
  const names = [extension, extension.slice(1), path().basename(file), ...(isPipe(file) ? [STDIN] : [])];
  const loader = names.map((name) => ownValue(loaders, name)).find(Boolean);
  if (loader) return yield* runLoader(loader, text, configFile);
  const isCode = SCRIPT.test(extension);
  if (!isCode && !OTHER_FORMAT.test(extension))
    return ending ? parseJson(text, source) : yield* parseAnyFormat(text, configFile, loaders);
  const formats = Object.keys(loaders).filter((name) => name !== STDIN);
  return {problem: {kind: 'no loader', source, extension, isCode, formats}};
}

/** What copying from a web page or a chat leaves in a file. A parser stumbles on it without saying what it is. */
const PASTED = /^ *(?:(```)|(?:[\w.-]+ ?[:=])?\u00a0)/m;

function pastingProblem(text: string, source: Source): Stopped | undefined {
  const match = PASTED.exec(text);
  // Further down, a code fence may be part of a value.
  if (!match || (match[1] && text.slice(0, match.index).trim())) return undefined;
  const line = text.slice(0, match.index).split('\n').length;
  return {problem: {kind: 'pasted text', source, line, leftover: match[1] ? 'code fence' : 'no-break space'}};
}

/** `a.b` follows the path, unless the file has that very key. */
function keysTo(key: string | undefined, data: unknown): string[] {
  if (key === undefined) return [];
  return isObject(data) && Object.hasOwn(data, key) ? [key] : key.split('.');
}

/** Gives `undefined` if the file lacks the program's key. */
export function* parseConfigFile(
  text: string,
  configFile: ConfigFile,
  loaders: Loaders = {},
): Steps<ConfigData | Stopped | undefined> {
  const {file, source, key} = configFile;
  const document = yield* parse(text, configFile, loaders);
  if (isStopped(document)) return (document.problem.kind !== 'no loader' && pastingProblem(text, source)) || document;
  const keys = keysTo(key, document.data);
  const data = keys.reduce((part, step) => (isObject(part) ? ownValue(part, step) : undefined), document.data);
  if (key !== undefined && data === undefined) return undefined;
  if (key !== undefined && !isObject(data))
    return {problem: {kind: 'not an object', source, part: 'key', name: key, given: data}};
  const problem = document.findRepeatedKey?.(keys);
  if (problem) return {problem};
  const {locate} = document;
  return {
    source,
    data,
    fromLoader: !locate,
    folder: isPipe(file) ? undefined : path().dirname(file),
    findWindowsPaths: (steps) => document.findWindowsPaths?.([...keys, ...steps]),
    locate: locate && ((steps, part) => locate([...keys, ...steps], part)),
  };
}

/** The value of a key that is no option, and the config without it. */
export function takeKey(config: ConfigData, key: string): [value: unknown, rest: ConfigData] {
  if (!isObject(config.data) || !Object.hasOwn(config.data, key)) return [undefined, config];
  const {[key]: value, ...data} = config.data;
  return [value, {...config, data}];
}
