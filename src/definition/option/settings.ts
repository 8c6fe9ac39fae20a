import type {OptionSettings} from '../../model/config';
import {KEYS} from '../../model/keys/table';

const NO_SETTINGS = Object.fromEntries(Object.keys(KEYS.option).map((key) => [key, undefined]));

/** The definition with its defaults applied. All have one shape, which makes them far quicker to read. */
export function settingsOf(definition: OptionSettings, defaults: OptionSettings): OptionSettings {
  const settings: Record<string, unknown> = {...NO_SETTINGS};
  // `for…in`, since a definition may inherit from a shared one.
  for (const key in definition) settings[key] = definition[key as keyof OptionSettings];
  for (const key in defaults) settings[key] ??= defaults[key as keyof OptionSettings];
  return settings;
}
