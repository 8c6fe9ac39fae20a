// The layers become one result.
import type {Source} from '../errors/parse-error';
import type {Environment} from '../model/context';
import {isVariableSet, keyOrigin, type LayerData, type Origin} from '../model/input';
import type {Refusal} from '../model/refusal';
import {valuesIn} from '../model/spec/commands';
import {isAddedTrue, isDotted, isSchema, type CommandSpec, type OptionSpec} from '../model/spec/spec';
import {variableText} from '../model/spec/variables';
import {copy, type Dictionary} from '../support/plain';
import type {Steps} from '../support/steps';
import {runTransform, runValidator, type Verdict} from '../values/validators/validate';
import {checkWhole, mergeParts} from './dotted/merge';
import type {Findings} from './findings';
import {originFor, type Entry, type ParsedInput, type ReadSecretFile} from './layer';
import {mergeLayers} from './merge';
import {checkDependencies, checkExclusive, checkRequired, type Entries} from './rules';

/** What lies below the input. */
export interface ResolveOptions {
  /** The variables and the configs, the strongest first. */
  readonly layers?: readonly LayerData[];
  /** All the variables among them, for the author's code. */
  readonly env?: Environment;
  readonly readFile?: ReadSecretFile;
  /** The profiles that the files have, for Tab. */
  profileNames?(): string[];
  /** Whether a promise from a validator will be awaited. */
  readonly canWait?: boolean;
  /** A config file or a value has used stdin up. */
  readonly hasReadStdin?: boolean;
  /** Gives the value with its paths as the program should get them. */
  placePaths?(option: OptionSpec, value: unknown, origin: Origin): unknown;
  /** Refuses each path in the value that must be there and is not. */
  checkPaths?(option: OptionSpec, value: unknown): Refusal[];
}

export interface Resolved {
  readonly command: CommandSpec;
  readonly value: Dictionary;
  /** What was given, in any layer. */
  readonly entries: Entries;
  /** Those of them, and of the defaults, that had parts to merge, paths to place or a validator to pass. */
  readonly needingWork: readonly Entry[];
  readonly findings: Findings;
  readonly resolveOptions: ResolveOptions;
}

export const DEFAULT: Source = Object.freeze({kind: 'default'});

function reportRefusals(entry: Entry, refusals: readonly Refusal[], findings: Findings): void {
  for (const refusal of refusals)
    findings.reportValue('failed validation', entry.option, originFor(entry, refusal.path), refusal, entry.value);
}

/** Gives what goes into the result: a schema or `transform` may convert it. Rules go on seeing the value as it was given. */
function* validateEntry(entry: Entry, findings: Findings, {canWait}: ResolveOptions): Steps<unknown> {
  const {option, origin} = entry;
  const {validate} = option.settings;
  if (isAddedTrue(option, entry.value)) return entry.value;
  let verdict: Verdict = {value: entry.value, refusals: []};
  // Only what converts sees a default, as its output is the value.
  const isGiven = origin.source !== DEFAULT && !entry.isLeftEmpty;
  if (isSchema(validate) || (typeof validate === 'function' && isGiven))
    verdict = yield* runValidator(validate, entry.value, option, !!canWait);
  if (option.transform && !verdict.refusals.length) verdict = yield* runTransform(option, verdict.value);
  // What refuses `[]` asks for the option, and there is no input to blame.
  if (verdict.refusals.length && origin.source === DEFAULT && !option.default)
    findings.report({kind: 'missing option', option}, option);
  else reportRefusals(entry, verdict.refusals, findings);
  return verdict.value;
}

function defaultEntry(option: OptionSpec): Entry {
  const value = copy(option.default ? option.default.value : option.empty);
  return {option, value, origin: keyOrigin(DEFAULT, option.name), alternativesStillFitting: undefined};
}

/** Makes the entry's value whole, and says whether it is fit to go on to its validator. */
function assembleValue(entry: Entry, parsed: ParsedInput, {placePaths, checkPaths}: ResolveOptions): boolean {
  const {option} = entry;
  const {findings} = parsed.layer;
  if (isAddedTrue(option, entry.value)) return true;
  if (isDotted(option)) {
    const parts = entry.parts && option.default ? [defaultEntry(option), ...entry.parts] : (entry.parts ?? [entry]);
    const placed = parts.map(({value, origin}) => ({
      value: placePaths ? placePaths(option, value, origin) : value,
      origin,
    }));
    mergeParts(entry, placed, findings);
  } else if (placePaths) {
    entry.value = placePaths(option, entry.value, entry.origin);
  }
  if (option.mergedType && !checkWhole(entry, parsed)) return false;
  const refusals = checkPaths?.(option, entry.value);
  if (refusals) reportRefusals(entry, refusals, findings);
  return !refusals?.length;
}

/** A secret, a dotted option and one that was renamed have more variables than their own. */
function mayGiveValues(data: LayerData, command: CommandSpec): boolean {
  if (!isVariableSet(data) || data.written) return true;
  return valuesIn(command).some(({variables, settings: {secret, dotted, formerly}}) =>
    variables.some((name) => secret || dotted || formerly || variableText(data.env, name)),
  );
}

function* addWeakerLayers(parsed: ParsedInput, resolveOptions: ResolveOptions): Steps<void> {
  for (const entry of mergeLayers(parsed, resolveOptions.layers!, resolveOptions.readFile)) {
    if (entry.parts) continue;
    if (resolveOptions.placePaths) entry.value = resolveOptions.placePaths(entry.option, entry.value, entry.origin);
    yield* validateEntry(entry, parsed.layer.findings, resolveOptions);
  }
}

/** Puts each value in its place. Gives the few entries that need more work. */
function applyDefaults(
  value: Dictionary,
  {withDefault, withEmpty}: CommandSpec,
  entries: Entries,
  hasPaths: boolean,
): Entry[] {
  const needingWork: Entry[] = [];
  const hasLastStep = ({settings, transform}: OptionSpec): unknown => settings.validate || transform;
  const needsWork = (option: OptionSpec): unknown => hasPaths || option.mergedType || hasLastStep(option);
  for (const entry of entries.values()) {
    value[entry.option.key] = entry.value;
    if (needsWork(entry.option)) needingWork.push(entry);
  }
  for (const option of withDefault) {
    if (entries.get(option)?.value !== undefined) continue;
    value[option.key] = copy(option.default!.value);
    if (needsWork(option)) needingWork.push(defaultEntry(option));
  }
  for (const option of withEmpty) {
    if (entries.has(option)) continue;
    value[option.key] = copy(option.empty);
    if (hasLastStep(option)) needingWork.push(defaultEntry(option));
  }
  return needingWork;
}

export function* finishEntry(
  entry: Entry,
  value: Dictionary,
  parsed: ParsedInput,
  resolveOptions: ResolveOptions,
): Steps<void> {
  const {key} = entry.option;
  if (!assembleValue(entry, parsed, resolveOptions)) return void delete value[key];
  value[key] = yield* validateEntry(entry, parsed.layer.findings, resolveOptions);
}

export function checkRules(parsed: ParsedInput, value: Dictionary): void {
  const {command} = parsed;
  const {entries, findings} = parsed.layer;
  if (command.dependencies.size) checkDependencies(command, entries, findings);
  if (command.required.length || command.requiredGroups.length || command.commandRequired)
    checkRequired(parsed, entries, value);
}

export function* resolveValues(parsed: ParsedInput, resolveOptions: ResolveOptions = {}): Steps<Resolved> {
  const {command, layer} = parsed;
  const {entries, findings} = layer;
  if (resolveOptions.layers?.some((data) => mayGiveValues(data, command)))
    yield* addWeakerLayers(parsed, resolveOptions);
  else if (command.exclusive.length) checkExclusive(command.exclusive, entries, findings);
  // `--no-config` has kept the weaker layers from naming a file, and is no value itself.
  for (const option of parsed.turnedOff ?? []) if (entries.get(option)?.isLeftEmpty) entries.delete(option);

  const value: Dictionary = command.parent ? {command: command.path.join(' ')} : {};
  const needingWork = applyDefaults(value, command, entries, !!resolveOptions.placePaths);
  for (const entry of needingWork) yield* finishEntry(entry, value, parsed, resolveOptions);
  if (command.edition === 1) value._ = parsed.rest;
  if (command.allowUnknown === true || findings.unknown.length) value._unknown = findings.unknown;

  checkRules(parsed, value);
  return {command, value, entries, needingWork, findings, resolveOptions};
}

/** What was given, and then the defaults that hold. */
export function allEntries({command, value, entries, needingWork}: Resolved): Entry[] {
  const worked = new Map(needingWork.map((entry) => [entry.option, entry]));
  const defaults = command.withDefault.filter((option) => entries.get(option)?.value === undefined);
  return [...entries.values(), ...defaults.map((option) => worked.get(option) ?? defaultEntry(option))].filter(
    ({option}) => !option.mergedType || Object.hasOwn(value, option.key),
  );
}
