// What a config says of its config files, env files and profiles.
import type {Config, ProfileSettings} from '../model/config';
import {KEYS, type Row} from '../model/keys/table';
import {isStructure} from '../model/shape';
import {commandsIn, FILE_KINDS, reservedKeysOf} from '../model/spec/commands';
import {awaitsValue, mayBeInConfigFile, type CommandSpec, type OptionSpec} from '../model/spec/spec';
import type {Dictionary} from '../support/plain';
import {definitionError, throwUnknownName} from './error';

/** A loose config may have keys of these names for its own ends. This changes the copy that the spec holds. */
function dropStrayKeys(config: Dictionary, {edition}: CommandSpec): void {
  if (typeof config.envFile !== 'object') config.envFile = undefined;
  if (edition === 2) return;
  config.profiles = undefined;
  for (const kind of FILE_KINDS) {
    for (const [key, {needsEdition}] of Object.entries<Row>(KEYS[kind]))
      if (needsEdition && Object(config[kind])[key]) config[kind] = {...(config[kind] as object), [key]: undefined};
  }
}

export function checkFileSettings(root: CommandSpec): void {
  const {config} = root;
  dropStrayKeys(config as Dictionary, root);
  const profiles = config.profiles as ProfileSettings | undefined;
  if (profiles && !profiles.option) throw definitionError('no profile option');
  for (const key of [...FILE_KINDS, 'profiles'] as const) {
    const option = (config[key] as Config['envFile'])?.option;
    if (option !== undefined && !commandsIn(root).some(({byName, isStub}) => isStub || byName.has(option)))
      throwUnknownName(key, 'there is no option', option, root.byName.keys());
  }
  if (!config.configFile) return;
  for (const key of reservedKeysOf(root)) {
    const isTaken = (option: OptionSpec): boolean => option.spellings.all.includes(key) && mayBeInConfigFile(option);
    if (root.byCommand.has(key) || root.options.some(isTaken)) throw definitionError('key of files', key);
  }
}

/** An answer to a question would come after the files have been read. */
export function checkProfileOption(option: OptionSpec): void {
  if (!awaitsValue(option) || option.type.alternatives.some(isStructure) || option.settings.prompt)
    throw definitionError('no profile option');
}
