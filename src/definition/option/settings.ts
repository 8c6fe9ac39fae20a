import type {OptionDefinition, OptionSettings} from '../../model/config';

/** Every key of an option, unset. */
export const NO_SETTINGS: Readonly<Record<keyof OptionDefinition, undefined>> = {
  option: undefined,
  type: undefined,
  default: undefined,
  defaultDescription: undefined,
  enum: undefined,
  required: undefined,
  validate: undefined,
  description: undefined,
  complete: undefined,
  alias: undefined,
  aliases: undefined,
  boolean: undefined,
  overrideRequired: undefined,
  dependsOn: undefined,
  restPositional: undefined,
  concatRepeatedArrays: undefined,
  mergeRepeatedObjects: undefined,
  count: undefined,
  implicit: undefined,
  multi: undefined,
  deprecated: undefined,
  env: undefined,
  hidden: undefined,
  longDescription: undefined,
  example: undefined,
  key: undefined,
  min: undefined,
  max: undefined,
  secret: undefined,
  takesNext: undefined,
  allowDash: undefined,
  repeatable: undefined,
  dotted: undefined,
};

/** The definition with its defaults applied. All have one shape, which makes them far quicker to read. */
export function settingsOf(definition: OptionSettings, defaults: OptionSettings): OptionSettings {
  const settings: Record<string, unknown> = {...NO_SETTINGS};
  // `for…in`, since a definition may inherit from a shared one.
  for (const key in definition) settings[key] = definition[key as keyof OptionSettings];
  for (const key in defaults) settings[key] ??= defaults[key as keyof OptionSettings];
  return settings;
}
