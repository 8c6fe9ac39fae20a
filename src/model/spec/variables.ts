// The names of environment variables.
import {dasherize} from '../../support/shortcuts';
import type {Config} from '../config';

/** `max-age` and `maxAge` are `MAX_AGE`. */
export function variableStem(name: string): string {
  return dasherize(name).replace(/\W+/g, '_').replace(/_$/, '').toUpperCase();
}

export function variableOf(name: string, env: string | true, {envPrefix}: Config): string {
  if (typeof env === 'string') return env;
  const stem = variableStem(name);
  return envPrefix ? `${envPrefix.replace(/_$/, '')}_${stem}` : stem;
}
