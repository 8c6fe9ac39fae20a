// The command line, the environment and the config file become one result.
import type {Environment, SafeResult} from '../model/api';
import type {Config} from '../model/config';
import type {CommandSpec} from '../model/spec';
import {ParseError} from '../errors/parse-error';
import {readText} from '../parse/environment';
import {scanWords} from '../parse/input';
import type {ConfigData} from '../parse/config-layers';
import type {Scanner} from '../parse/scan';
import {settle, toSafeResult} from '../parse/settle';
import {toArray, type Dictionary} from '../support/plain';
import type {Io} from './api';
import {Refusal} from '../values/refusal';
import {argFileExpander} from './arg-files';
import {isPresent, readNamedConfig, searchConfig} from './config-file';
import {cwdOf} from './io';

export function scanProgram(root: CommandSpec, words: string[], io: Io): Scanner | ParseError {
  return scanWords(root, words, root.config.argFiles ? argFileExpander(cwdOf(io), words.length) : undefined);
}

/** The strongest first: of several files given to one option, that is the last. */
function findConfigs(
  {command, layer}: Scanner,
  settings: NonNullable<Config['configFile']>,
  env: Environment,
  cwd: string,
): (ConfigData | ParseError)[] {
  const option = settings.option === undefined ? undefined : command.byName.get(settings.option);
  const variable = option?.variable && env[option.variable];
  const given = option && (layer.entries.get(option)?.value ?? (variable ? readText(option, variable) : undefined));
  // An empty name asks for no file, and a default names one that need not be there.
  const named = given != null && !(given instanceof Refusal);
  const names = toArray(named ? given : option?.default?.value)
    .map(String)
    .filter((name) => (named ? name : isPresent(name, cwd)));
  if (named || names.length) return names.reverse().map((name) => readNamedConfig(name, cwd, settings));
  return [...toArray(searchConfig(cwd, settings))];
}

export function gather(scan: Scanner, io: Io): SafeResult<Dictionary> {
  const env = io.env ?? process.env;
  const settings = scan.command.config.configFile;
  const found = settings ? findConfigs(scan, settings, env, cwdOf(io)) : [];
  const unreadable = found.filter((each) => each instanceof ParseError);
  const settled = settle(
    scan,
    env,
    found.filter((each): each is ConfigData => !(each instanceof ParseError)),
  );
  if (!unreadable.length) return toSafeResult(settled);
  // What seems to be missing may be in the file that could not be read.
  const certain = settled.errors.filter(({code}) => code !== 'MISSING_REQUIRED' && code !== 'UNMET_DEPENDENCY');
  return {ok: false, errors: [...certain, ...unreadable]};
}
