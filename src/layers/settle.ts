// The layers become one result.
import type {Source} from '../errors/parse-error';
import {keyOrigin, type ConfigData, type Origin} from '../model/input';
import type {Refusal} from '../model/refusal';
import {isDotted, isSchema, type CommandSpec, type OptionSpec} from '../model/spec';
import {copy, isRegExp, type Dictionary} from '../support/plain';
import type {Steps} from '../support/steps';
import {validators} from '../values/validators/door';
import type {Variables} from './environment';
import {fields} from './fields/door';
import type {Findings} from './findings';
import {originFor, type Entry, type Layer, type Reading} from './layer';
import {mergeLayers} from './merge';
import {checkDependencies, checkRequired, type Entries} from './rules';

/** What lies below the input. */
export interface Surroundings extends Variables {
  /** The strongest first. */
  readonly configs?: readonly ConfigData[];
  /** Whether a promise from a validator will be awaited. */
  readonly canWait?: boolean;
  /** Gives the value with its paths as the program should get them. */
  placePaths?(option: OptionSpec, value: unknown, origin: Origin): unknown;
  /** Refuses each path in the value that must be there and is not. */
  checkPaths?(option: OptionSpec, value: unknown): Refusal[];
}

export interface Settled {
  readonly command: CommandSpec;
  readonly value: Dictionary;
  /** What was given, in any layer. */
  readonly entries: Entries;
  /** The defaults that hold. */
  readonly defaults: readonly Entry[];
  readonly findings: Findings;
}

const DEFAULT: Source = Object.freeze({kind: 'default'});

function refuseAll(entry: Entry, refusals: readonly Refusal[], findings: Findings): void {
  for (const refusal of refusals)
    findings.reportValue('failed validation', entry.option, originFor(entry, refusal.path), refusal, entry.value);
}

/** Gives what goes into the result: a schema may transform it. Rules go on seeing the value as it was given. */
function* validated(entry: Entry, findings: Findings, {canWait}: Surroundings): Steps<unknown> {
  const {
    name,
    settings: {validate},
  } = entry.option;
  if (!validate || isRegExp(validate)) return entry.value;
  const {value, refusals} = yield* validators().runValidator(validate, entry.value, name, !!canWait);
  refuseAll(entry, refusals, findings);
  return value;
}

function defaultEntry(option: OptionSpec): Entry {
  return {option, value: copy(option.default!.value), origin: keyOrigin(DEFAULT, option.name), joinedAs: undefined};
}

/** Makes the entry's value whole, and says whether it is fit to go on to its validator. */
function complete(entry: Entry, layer: Layer, {placePaths, checkPaths}: Surroundings): boolean {
  const {option} = entry;
  if (isDotted(option)) {
    const parts = entry.parts && option.default ? [defaultEntry(option), ...entry.parts] : (entry.parts ?? [entry]);
    const placed = parts.map(({value, origin}) => ({
      value: placePaths ? placePaths(option, value, origin) : value,
      origin,
    }));
    fields().mergeParts(entry, placed);
  } else if (placePaths) {
    entry.value = placePaths(option, entry.value, entry.origin);
  }
  if (option.wholeType && !fields().checkWhole(entry, layer)) return false;
  const refusals = checkPaths?.(option, entry.value);
  if (refusals) refuseAll(entry, refusals, layer.findings);
  return !refusals?.length;
}

export function* settle(reading: Reading, surroundings: Surroundings = {}): Steps<Settled> {
  const {command, layer} = reading;
  const {findings} = layer;
  const {entries, unused} = mergeLayers(reading, surroundings, surroundings.configs);
  for (const entry of unused) {
    if (entry.parts) continue;
    if (surroundings.placePaths) entry.value = surroundings.placePaths(entry.option, entry.value, entry.origin);
    yield* validated(entry, findings, surroundings);
  }

  const value: Dictionary = command.parent ? {command: command.path.join(' ')} : {};
  for (const entry of entries.values()) {
    const {key, settings} = entry.option;
    if (complete(entry, layer, surroundings))
      value[key] = settings.validate ? yield* validated(entry, findings, surroundings) : entry.value;
  }
  const defaults = command.withDefault.filter((option) => entries.get(option)?.value === undefined).map(defaultEntry);
  for (const entry of defaults) {
    const {key, settings} = entry.option;
    if (complete(entry, layer, surroundings))
      value[key] = isSchema(settings.validate) ? yield* validated(entry, findings, surroundings) : entry.value;
  }
  value._ = reading.rest;
  if (command.allowUnknown === true || findings.unknown.length) value._unknown = findings.unknown;

  if (command.dependencies.size) checkDependencies(command, entries, findings);
  if (command.required.length || command.definition.commandRequired) checkRequired(reading, entries, value);
  return {command, value, entries, defaults, findings};
}
