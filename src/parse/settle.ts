// The layers become one result.
import type {Environment, SafeResult} from '../model/api';
import type {CommandSpec, OptionSpec} from '../model/spec';
import type {ParseError, Source} from '../errors/parse-error';
import {copy, isRegExp, type Dictionary} from '../support/plain';
import {Refusal} from '../values/refusal';
import {isSchema, runValidator} from '../values/validate';
import type {Reading} from './input';
import type {Entry, Findings, Layer} from './layer';
import {readConfig, type ConfigData} from './config-layers';
import {readEnvironment} from './environment';
import {keyOrigin, labelOf} from './origin';
import {describeOrigin} from './origin-words';
import {checkDependencies, checkExclusive, checkRequired, rivalsOf, type Entries} from './rules';
import {failedValidation} from './value-errors';

export interface Settled {
  readonly command: CommandSpec;
  readonly value: Dictionary;
  readonly entries: Entries;
  readonly errors: ParseError[];
}

const DEFAULT: Source = Object.freeze({kind: 'default'});

/** What goes into the result: a schema may transform it. Rules go on seeing the value as it was given. */
function outputOf({option, value, origin, joinedAs}: Entry, findings: Findings): unknown {
  const {validate} = option.settings;
  if (!validate || isRegExp(validate)) return value;
  const output = runValidator(validate, value, option.name);
  if (!(output instanceof Refusal)) return output;
  // No one word is at fault for a value that was joined from several.
  findings.report(failedValidation(option, joinedAs ? {...origin, valueWord: undefined} : origin, output), option);
  return undefined;
}

function defaultOf(option: OptionSpec, findings: Findings): unknown {
  const value = copy(option.default!.value);
  if (!isSchema(option.settings.validate)) return value;
  const origin = keyOrigin(DEFAULT, `the default of ${labelOf(option)}`);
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
    const sections = readConfig(command, config, findings);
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
  return {command, value, entries, errors: findings.errors};
}

export function toSafeResult({command, value, entries, errors}: Settled): SafeResult<Dictionary> {
  if (errors.length) return {ok: false, errors};
  const sources: Record<string, Source> = {};
  const warnings: string[] = [];
  for (const {key} of command.withDefault) sources[key] = DEFAULT;
  for (const {option, origin, value: given} of entries.values()) {
    if (given !== undefined || !option.default) sources[option.key] = origin.source;
    const {deprecated} = option.settings;
    if (deprecated)
      warnings.push(`${describeOrigin(origin)} is deprecated${deprecated === true ? '' : `: ${deprecated}`}`);
  }
  return {ok: true, value, sources, warnings};
}
