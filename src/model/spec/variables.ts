// The names of environment variables.
import {toArray} from '../../support/plain';
import {dasherize} from '../../support/shortcuts';
import type {Config, OptionSettings} from '../config';
import type {Environment} from '../context';
import type {OptionSpec} from './spec';

const stemOf = (name: string, separators: RegExp): string =>
  dasherize(name).replace(separators, '_').replace(/_$/, '').toUpperCase();

/** `max-age` and `maxAge` are `MAX_AGE`. The letters of every script stay. */
export function variableStem(name: string): string {
  return stemOf(name, /[^\w\u00c0-\uffff]+/g);
}

/** A shell can set only names in ASCII, so `größe` is `GR_E` too. In another script, that would leave nothing of a name. */
function variableStems(name: string): string[] {
  const isLatinWithAccents = /[\u00c0-\uffff]/.test(name) && /^[\0-\u036f\u1e00-\u1eff]+$/.test(name);
  const inAscii = isLatinWithAccents && stemOf(name, /\W+/g);
  return inAscii ? [variableStem(name), inAscii] : [variableStem(name)];
}

export function variablesOf(name: string, env: OptionSettings['env'], {envPrefix}: Config): readonly string[] {
  if (!(env ?? envPrefix)) return [];
  if (typeof env === 'string' || Array.isArray(env)) return toArray<string>(env).filter(Boolean);
  return variableStems(name).map((stem) => (envPrefix ? `${envPrefix.replace(/_$/, '')}_${stem}` : stem));
}

/** A variable that the author has named does not change with the option's name. */
export function formerVariablesOf(names: readonly string[], env: OptionSettings['env'], config: Config): string[] {
  return typeof (env ?? true) === 'boolean' ? names.flatMap((name) => variablesOf(name, env, config)) : [];
}

/** The variable that names a file with a secret in it, unless another option has that name for itself. */
export function fileVariableFor(
  variable: string,
  {settings}: OptionSpec,
  all: readonly OptionSpec[],
): string | undefined {
  const name = `${variable}_FILE`;
  return settings.secret === true && !all.some(({variables}) => variables.includes(name)) ? name : undefined;
}

/** The text of a variable, if it is set. An empty one is unset. */
export function variableText(env: Environment, name: string): string | undefined {
  const given = env[name];
  // A name such as `toString` finds a method of the object.
  if (given == null || typeof given === 'function') return undefined;
  // A .env file from Windows leaves a carriage return.
  return String(given).replace(/\r$/, '') || undefined;
}

/** The variables of one field of a dotted option: `APP_DB_HOST` for `db.host`. */
export function fieldVariables(variables: readonly string[], path: readonly string[]): readonly string[] {
  return path.reduce(
    (names, key) => names.flatMap((name) => variableStems(key).map((stem) => `${name}_${stem}`)),
    variables,
  );
}
