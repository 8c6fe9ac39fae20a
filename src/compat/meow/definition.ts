// meow's options become the declared flags.
import {toArray} from '../../support/plain';
import type {AnyFlag, FlagType} from './types/api';
import {checkedFlags, defaultOf, type Settings} from './check';
import {canonicalName, namesOf, spellingsOf, type Named} from './names';

export type {Settings};

export interface Declared extends Named, Pick<AnyFlag, 'isMultiple' | 'isRequired'> {
  readonly type: FlagType | undefined;
  readonly choices: readonly unknown[] | undefined;
  readonly fallback: unknown;
}

export interface Spec {
  readonly flags: readonly Declared[];
  find(name: string): Declared | undefined;
}

const aliasesOf = (flag: Named): string[] => namesOf(flag).slice(1);

export function define(settings: Settings): Spec {
  const byName = new Map<string, Declared>();
  const flags = checkedFlags(settings).map(([key, flag]): Declared => {
    const {type, choices, isMultiple, isRequired} = flag;
    const shortFlag = String(flag.shortFlag || flag.alias || '') || undefined;
    const longNames = [key, ...toArray(flag.aliases).map(String)];
    const value = defaultOf(flag, settings);
    const fallback = isMultiple ? [...toArray(value)] : value;
    return {key, type, choices, isMultiple, isRequired, shortFlag, longNames, fallback};
  });
  if (!settings.allowUnknownFlags) {
    const automatic = {help: settings.autoHelp, version: settings.autoVersion};
    for (const [key, isOn] of Object.entries(automatic)) {
      if (isOn && !flags.some((flag) => flag.longNames.includes(key)))
        flags.push({key, type: 'boolean', longNames: [key], choices: undefined, fallback: undefined});
    }
  }
  // Where flags share a name, a declared one wins over a derived spelling. An alias wins over both, since the result
  // has no key under an alias.
  for (const names of [spellingsOf, namesOf, aliasesOf])
    for (const flag of flags) for (const name of names(flag)) byName.set(canonicalName(name), flag);
  return {flags, find: (name) => byName.get(canonicalName(name))};
}
