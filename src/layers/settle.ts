// The layers become one result.
import type {Source} from '../errors/parse-error';
import type {Environment} from '../model/context';
import {keyOrigin, type ConfigData} from '../model/input';
import type {Problem} from '../model/problem';
import {isRefusal} from '../model/refusal';
import {rivalsOf} from '../model/rules';
import type {CommandSpec, OptionSpec} from '../model/spec';
import {copy, isRegExp, type Dictionary} from '../support/plain';
import {isSchema, runValidator} from '../values/validate';
import {readEnvironment} from './environment';
import type {Findings} from './findings';
import type {Entry, Layer, Reading} from './layer';
import {objects} from './objects/door';
import {checkDependencies, checkExclusive, checkRequired, type Entries} from './rules';

export interface Settled {
  readonly command: CommandSpec;
  readonly value: Dictionary;
  readonly entries: Entries;
  readonly problems: Problem[];
}

export const DEFAULT: Source = Object.freeze({kind: 'default'});

/** What goes into the result: a schema may transform it. Rules go on seeing the value as it was given. */
function outputOf({option, value, origin, joinedAs}: Entry, findings: Findings): unknown {
  const {validate} = option.settings;
  if (!validate || isRegExp(validate)) return value;
  const output = runValidator(validate, value, option.name);
  if (!isRefusal(output)) return output;
  // No one word is at fault for a value that was joined from several.
  findings.reportValue('failed validation', option, joinedAs ? {...origin, text: undefined} : origin, output, value);
  return undefined;
}

function defaultOf(option: OptionSpec, findings: Findings): unknown {
  const value = copy(option.default!.value);
  if (!isSchema(option.settings.validate)) return value;
  const origin = keyOrigin(DEFAULT, option.name);
  return outputOf({option, value, origin, joinedAs: undefined}, findings);
}

/** A stronger layer replaces a value whole, and displaces the options that exclude its own. */
function strongestEntries({exclusive}: CommandSpec, layers: Layer[], findings: Findings): Entries {
  const chosen = new Map<OptionSpec, Entry>();
  for (const {entries} of layers) {
    const kept: Entry[] = [];
    for (const entry of entries.values()) {
      if (chosen.has(entry.option) || rivalsOf(entry.option, exclusive).some((rival) => chosen.has(rival)))
        outputOf(entry, findings);
      else kept.push(entry);
    }
    for (const entry of kept) chosen.set(entry.option, entry);
  }
  return chosen;
}

function joinLayers({command, layer}: Reading, env: Environment | undefined, configs: readonly ConfigData[]): Entries {
  const {findings} = layer;
  const layers = env ? [layer, readEnvironment(command, env, findings)] : [layer];
  for (const config of configs) {
    const sections = objects().readConfig(command, config, findings);
    layers.push(...sections.layers);
    for (const {entries} of sections.idle) for (const entry of entries.values()) outputOf(entry, findings);
  }
  for (const {entries} of layers) checkExclusive(command.exclusive, entries, findings);
  return layers.length === 1 ? layer.entries : strongestEntries(command, layers, findings);
}

export function settle(reading: Reading, env: Environment | undefined, configs: readonly ConfigData[]): Settled {
  const {command} = reading;
  const {findings} = reading.layer;
  const entries =
    env || configs.length || command.exclusive.length ? joinLayers(reading, env, configs) : reading.layer.entries;

  const value: Dictionary = command.parent ? {command: command.path.join(' ')} : {};
  for (const entry of entries.values())
    value[entry.option.key] = entry.option.settings.validate ? outputOf(entry, findings) : entry.value;
  for (const option of command.withDefault) {
    if (entries.get(option)?.value === undefined) value[option.key] = defaultOf(option, findings);
  }
  value._ = reading.rest;
  if (command.config.allowUnknown) value._unknown = findings.unknown;

  if (command.dependencies.size) checkDependencies(command, entries, findings);
  if (command.required.length || command.definition.commandRequired)
    checkRequired(command, entries, value, reading.uncertain, findings);
  return {command, value, entries, problems: findings.problems};
}
