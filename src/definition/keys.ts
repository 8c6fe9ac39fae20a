// A definition is held against the table of keys.
import type {Config} from '../model/config';
import {KEYS, type Part, type Row} from '../model/keys/table';
import type {OptionSpec} from '../model/spec/spec';
import {ownValue, type Dictionary} from '../support/plain';
import type {CompileContext} from './context';
import {definitionError} from './error';

/** A falsy value passes for any key, since `alias: isDev && 'd'` is a way to leave one out. */
function checkValue(
  title: string,
  key: string,
  row: Row,
  value: unknown,
  {config, edition, mode}: CompileContext,
): void {
  if (!value) return;
  const askedForStrict = edition === 2 || config.strict === true;
  const isMisspelt = row.words && typeof value === 'string';
  if (!row.accepts(value) && (askedForStrict || !row.isLenient || isMisspelt))
    throw definitionError('wrong kind', title, key, row, value);
  if (row.needsMain && mode.entry === 'run') throw definitionError('needs main', title, key);
}

export function checkKeys(title: string, part: Part, definition: unknown, context: CompileContext): void {
  const {strict, edition} = context;
  if ((!strict && edition === 1) || typeof definition !== 'object') return;
  for (const key in definition) {
    const row = ownValue<Row>(KEYS[part], key);
    const value = (definition as Dictionary)[key];
    if (row?.instead && edition === 2 && value !== undefined)
      throw definitionError('replaced key', title, key, row.instead);
    if (!strict) continue;
    if (!row) throw definitionError('unknown key', title, key, part, edition);
    if (row.needsEdition && edition === 1) throw definitionError('needs edition', title, key);
    checkValue(title, key, row, value, context);
  }
}

export function checkConfigKeys(config: Config, context: CompileContext): void {
  checkKeys('Config', 'config', config, context);
  checkKeys('defaults', 'option', config.defaults, context);
  for (const key of ['helpStyle', 'configFile', 'envFile', 'profiles', 'builtIns'] as const)
    checkKeys(key, key, config[key], context);
  for (const [name, setting] of Object.entries(config.builtIns ?? {}))
    checkKeys(`builtIns.${name}`, 'builtIn', setting, context);
}

/** @param definition The option's own keys. One from `defaults` applies only where it fits. */
export function checkKeysFit(title: string, definition: object, option: OptionSpec): void {
  for (const key in definition) {
    const row = ownValue<Row>(KEYS.option, key);
    const value = (definition as Dictionary)[key];
    // `min: 0` sets its key, and `multi: 0` leaves it out.
    if (value == null || value === false || !row?.accepts(value)) continue;
    if (row.fits && !row.fits(option)) throw definitionError('misfit', title, key, row.needs!, option.typeText);
  }
}
