// A config file becomes data.
import type {Source} from '../../errors/parse-error';
import {path} from '../../host/builtins';
import type {ConfigFileSettings} from '../../model/config';
import {wholeText, type ConfigData} from '../../model/input';
import {isStopped, type Stopped} from '../../model/problems/problem';
import {isObject, messageOf, ownValue} from '../../support/plain';
import {awaited, type Steps} from '../../support/steps';
import {parseJson, type Document} from './json/parse';
import {readTextFile} from './text-file';

type Loaders = NonNullable<ConfigFileSettings['loaders']>;

const SCRIPT = /^\.[cm]?[jt]s$/;
const OTHER_FORMAT = /^\.(?:ya?ml|toml|ini)$/;

function* runLoader(loader: Loaders[string], text: string, source: Source): Steps<Document | Stopped> {
  try {
    return {data: yield* awaited(loader(text), 'configFile: a loader')};
  } catch (error) {
    const {line} = Object(error) as {line?: unknown};
    return {
      problem: {
        kind: 'loader failed',
        file: wholeText(text, source),
        source,
        said: messageOf(error),
        line: typeof line === 'number' ? line : undefined,
      },
    };
  }
}

function* load(file: string, source: Source, loaders: Loaders = {}): Steps<Document | Stopped> {
  const text = readTextFile(file, source);
  if (isStopped(text)) return text;
  if (text.trim() === '') return {data: undefined};
  const extension = (path().extname(file) || path().basename(file)).toLowerCase();
  const loader = ownValue(loaders, extension) ?? ownValue(loaders, extension.slice(1));
  if (loader) return yield* runLoader(loader, text, source);
  const isCode = SCRIPT.test(extension);
  if (isCode || OTHER_FORMAT.test(extension))
    return {problem: {kind: 'no loader', source, extension, isCode, formats: Object.keys(loaders)}};
  return parseJson(text, source);
}

/** `a.b` follows the path, unless the file has that very key. */
function keysTo(key: string | undefined, data: unknown): string[] {
  if (key === undefined) return [];
  return isObject(data) && Object.hasOwn(data, key) ? [key] : key.split('.');
}

/**
 * @param name What messages call the file.
 * @param key The part of it that is this program's. The result is `undefined` if the file lacks it.
 */
export function* readConfigFile(
  file: string,
  name: string,
  key: string | undefined,
  {loaders}: ConfigFileSettings,
): Steps<ConfigData | Stopped | undefined> {
  const source: Source = {kind: 'config', name};
  const document = yield* load(file, source, loaders);
  if (isStopped(document)) return document;
  const keys = keysTo(key, document.data);
  const data = keys.reduce((part, step) => (isObject(part) ? ownValue(part, step) : undefined), document.data);
  if (key !== undefined && data === undefined) return undefined;
  if (key !== undefined && !isObject(data))
    return {problem: {kind: 'not an object', source, part: 'key', name: key, given: data}};
  const problem = document.problemWithin?.(keys);
  if (problem) return {problem};
  const {locate} = document;
  return {
    source,
    data,
    fromLoader: !locate,
    folder: path().dirname(file),
    locate: locate && ((steps, part) => locate([...keys, ...steps], part)),
  };
}
