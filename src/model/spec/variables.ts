// The names of environment variables.
import {toArray} from '../../support/plain';
import {dasherize} from '../../support/shortcuts';
import type {Config, OptionSettings} from '../config';

/** `max-age` and `maxAge` are `MAX_AGE`. */
export function variableStem(name: string): string {
  return dasherize(name).replace(/\W+/g, '_').replace(/_$/, '').toUpperCase();
}

export function variablesOf(name: string, env: OptionSettings['env'], {envPrefix}: Config): readonly string[] {
  if (!(env ?? envPrefix)) return [];
  if (typeof env === 'string' || Array.isArray(env)) return toArray<string>(env).filter(Boolean);
  const stem = variableStem(name);
  return [envPrefix ? `${envPrefix.replace(/_$/, '')}_${stem}` : stem];
}
