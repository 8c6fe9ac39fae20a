// The layers become one result.
import type {Source} from '../errors/parse-error';
import {keyOrigin, type ConfigData, type Origin} from '../model/input';
import type {Refusal} from '../model/refusal';
import {isDotted, isSchema, type CommandSpec, type OptionSpec} from '../model/spec/spec';
import {copy, isRegExp, type Dictionary} from '../support/plain';
import type {Steps} from '../support/steps';
import {validators} from '../values/validators/door';
import {fields} from './fields/door';
import type {Findings} from './findings';
import {originFor, type Entry, type Reading, type Variables} from './layer';
import {merging} from './merge/door';
import {checkDependencies, checkExclusive, checkRequired, type Entries} from './rules';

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
  /** Those of them, and of the defaults, that had parts to merge, paths to place or a validator to pass. */
  readonly finished: readonly Entry[];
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
function complete(entry: Entry, reading: Reading, {placePaths, checkPaths}: Surroundings): boolean {
  const {option} = entry;
  const {findings} = reading.layer;
  if (isDotted(option)) {
    const parts = entry.parts && option.default ? [defaultEntry(option), ...entry.parts] : (entry.parts ?? [entry]);
    const placed = parts.map(({value, origin}) => ({
      value: placePaths ? placePaths(option, value, origin) : value,
      origin,
    }));
    fields().mergeParts(entry, placed, findings);
  } else if (placePaths) {
    entry.value = placePaths(option, entry.value, entry.origin);
  }
  if (option.wholeType && !fields().checkWhole(entry, reading)) return false;
  const refusals = checkPaths?.(option, entry.value);
  if (refusals) refuseAll(entry, refusals, findings);
  return !refusals?.length;
}

/** A secret and a dotted option have more variables than their own. */
function hasWeakerLayers({options}: CommandSpec, {env, configs}: Surroundings): boolean {
  const mayBeSet = ({variable, settings}: OptionSpec): unknown =>
    variable && (env![variable] != null || settings.secret || settings.dotted);
  return !!configs?.length || (!!env && options.some(mayBeSet));
}

function* merge(reading: Reading, surroundings: Surroundings): Steps<void> {
  for (const entry of merging().mergeLayers(reading, surroundings, surroundings.configs)) {
    if (entry.parts) continue;
    if (surroundings.placePaths) entry.value = surroundings.placePaths(entry.option, entry.value, entry.origin);
    yield* validated(entry, reading.layer.findings, surroundings);
  }
}

/** Puts each value in its place. Gives the few entries that need more work. */
function fill(value: Dictionary, {withDefault}: CommandSpec, entries: Entries, hasPaths: boolean): Entry[] {
  const unfinished: Entry[] = [];
  const needsWork = ({wholeType, settings}: OptionSpec): unknown => hasPaths || wholeType || settings.validate;
  for (const entry of entries.values()) {
    value[entry.option.key] = entry.value;
    if (needsWork(entry.option)) unfinished.push(entry);
  }
  for (const option of withDefault) {
    if (entries.get(option)?.value !== undefined) continue;
    value[option.key] = copy(option.default!.value);
    if (needsWork(option)) unfinished.push(defaultEntry(option));
  }
  return unfinished;
}

function* finish(entry: Entry, value: Dictionary, reading: Reading, surroundings: Surroundings): Steps<void> {
  const {key, settings} = entry.option;
  if (!complete(entry, reading, surroundings)) return void delete value[key];
  // Of the validators, only a schema sees a default, as its output is the value.
  const isChecked = entry.origin.source.kind !== 'default' || isSchema(settings.validate);
  value[key] = isChecked ? yield* validated(entry, reading.layer.findings, surroundings) : entry.value;
}

export function* settle(reading: Reading, surroundings: Surroundings = {}): Steps<Settled> {
  const {command, layer} = reading;
  const {entries, findings} = layer;
  if (hasWeakerLayers(command, surroundings)) yield* merge(reading, surroundings);
  else if (command.exclusive.length) checkExclusive(command.exclusive, entries, findings);

  const value: Dictionary = command.parent ? {command: command.path.join(' ')} : {};
  const finished = fill(value, command, entries, !!surroundings.placePaths);
  for (const entry of finished) yield* finish(entry, value, reading, surroundings);
  value._ = reading.rest;
  if (command.allowUnknown === true || findings.unknown.length) value._unknown = findings.unknown;

  if (command.dependencies.size) checkDependencies(command, entries, findings);
  if (command.required.length || command.definition.commandRequired) checkRequired(reading, entries, value);
  return {command, value, entries, finished, findings};
}

/** What was given, and then the defaults that hold. */
export function entriesHeld({command, value, entries, finished}: Settled): Entry[] {
  const worked = new Map(finished.map((entry) => [entry.option, entry]));
  const defaults = command.withDefault.filter((option) => entries.get(option)?.value === undefined);
  return [...entries.values(), ...defaults.map((option) => worked.get(option) ?? defaultEntry(option))].filter(
    ({option}) => !option.wholeType || Object.hasOwn(value, option.key),
  );
}
