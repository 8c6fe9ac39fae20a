// Options → the declared flags.
import {toArray} from '../../support/plain';
import type {AnyFlag, AnyFlags, FlagType, Options} from './types/api';
import {checkedFlags, defaultOf} from './check';
import {identity, namesOf, spellingsOf} from './names';

export type Settings = Options<AnyFlags>;

export interface Declared extends Pick<AnyFlag, 'shortFlag' | 'isMultiple' | 'isRequired'> {
  readonly key: string;
  readonly type: FlagType | undefined;
  /** The key and the aliases. */
  readonly longNames: readonly string[];
  readonly choices: readonly unknown[] | undefined;
  readonly fallback: unknown;
}

export interface Spec {
  readonly flags: readonly Declared[];
  find(name: string): Declared | undefined;
}

export function define(settings: Settings): Spec {
  const byName = new Map<string, Declared>();
  const flags = checkedFlags(settings).map(([key, flag]): Declared => {
    const {type, choices, isMultiple, isRequired} = flag;
    const shortFlag = String(flag.shortFlag || flag.alias || '') || undefined;
    const longNames = [key, ...toArray(flag.aliases)];
    const value = defaultOf(flag, settings);
    const fallback = isMultiple ? [...toArray(value)] : value;
    return {key, type, choices, isMultiple, isRequired, shortFlag, longNames, fallback};
  });
  if (settings.allowUnknownFlags === false) {
    const automatic = {help: settings.autoHelp, version: settings.autoVersion};
    for (const [key, isOn] of Object.entries(automatic)) {
      if (isOn !== false && !flags.some((flag) => flag.longNames.includes(key)))
        flags.push({key, type: 'boolean', longNames: [key], choices: undefined, fallback: undefined});
    }
  }
  // A name as declared wins over another flag's derived spelling.
  for (const flag of flags) for (const name of spellingsOf(flag)) byName.set(identity(name), flag);
  for (const flag of flags) for (const name of namesOf(flag)) byName.set(identity(name), flag);
  return {flags, find: (name) => byName.get(identity(name))};
}
