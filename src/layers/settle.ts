// The layers become one result.
import type {Source} from '../errors/parse-error';
import type {Environment} from '../model/context';
import {keyOrigin, type ConfigData} from '../model/input';
import {isRefusal} from '../model/refusal';
import {fieldsOf} from '../model/shape';
import {isSchema, type CommandSpec} from '../model/spec';
import type {Type} from '../model/type';
import {copy, isRegExp, type Dictionary} from '../support/plain';
import type {Steps} from '../support/steps';
import {dataChecks} from '../values/data/door';
import {validators} from '../values/validators/door';
import type {Findings} from './findings';
import type {Entry, Reading} from './layer';
import {mergeLayers} from './merge';
import {checkDependencies, checkRequired, type Entries} from './rules';

/** What lies below the input. */
export interface Surroundings {
  readonly env?: Environment;
  /** The strongest first. */
  readonly configs?: readonly ConfigData[];
  /** Whether a promise from a validator will be awaited. */
  readonly canWait?: boolean;
}

export interface Settled {
  readonly command: CommandSpec;
  readonly value: Dictionary;
  readonly entries: Entries;
  readonly findings: Findings;
}

export const DEFAULT: Source = Object.freeze({kind: 'default'});

/** What goes into the result: a schema may transform it. Rules go on seeing the value as it was given. */
function* outputOf(
  {option, value, origin, joinedAs}: Entry,
  findings: Findings,
  {canWait}: Surroundings,
): Steps<unknown> {
  const {validate} = option.settings;
  if (!validate || isRegExp(validate)) return value;
  const verdict = yield* validators().runValidator(validate, value, option.name, !!canWait);
  // No one word is at fault for a value that was joined from several.
  const blamed = joinedAs ? {...origin, text: undefined} : origin;
  for (const refusal of verdict.refusals) findings.reportValue('failed validation', option, blamed, refusal, value);
  return verdict.value;
}

function isWhole({option, value, origin}: Entry, type: Type, findings: Findings): boolean {
  if (findings.hasFailed(option)) return false;
  if (!fieldsOf(type)!.fields.size) return true;
  const checked = dataChecks().checkValue(type, value);
  if (isRefusal(checked))
    findings.reportValue('failed validation', option, {...origin, text: undefined}, checked, value);
  return !isRefusal(checked);
}

export function* settle(reading: Reading, surroundings: Surroundings = {}): Steps<Settled> {
  const {command} = reading;
  const {findings} = reading.layer;
  const {entries, unused} = mergeLayers(reading, surroundings.env, surroundings.configs);
  for (const entry of unused) yield* outputOf(entry, findings, surroundings);

  const value: Dictionary = command.parent ? {command: command.path.join(' ')} : {};
  for (const entry of entries.values()) {
    const {key, settings, wholeType} = entry.option;
    if (wholeType && !isWhole(entry, wholeType, findings)) continue;
    value[key] = settings.validate ? yield* outputOf(entry, findings, surroundings) : entry.value;
  }
  for (const option of command.withDefault) {
    if (entries.get(option)?.value !== undefined) continue;
    const preset = (value[option.key] = copy(option.default!.value));
    if (!isSchema(option.settings.validate)) continue;
    const entry = {option, value: preset, origin: keyOrigin(DEFAULT, option.name), joinedAs: undefined};
    value[option.key] = yield* outputOf(entry, findings, surroundings);
  }
  value._ = reading.rest;
  if (command.allowUnknown === true || findings.unknown.length) value._unknown = findings.unknown;

  if (command.dependencies.size) checkDependencies(command, entries, findings);
  if (command.required.length || command.definition.commandRequired) checkRequired(reading, entries, value);
  return {command, value, entries, findings};
}
