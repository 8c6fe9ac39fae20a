// The parts of an object become the whole.
import type {Origin} from '../../model/input';
import {isRefusal} from '../../model/refusal';
import {allows, fieldsOf} from '../../model/shape';
import {hasConflict} from '../../model/spec/rules';
import {ANY_FIELDS, type Type} from '../../model/type';
import {equal, isPlainObject, type Dictionary} from '../../support/plain';
import {checkValue} from '../../values/data/checker';
import type {Findings} from '../findings';
import {originFor, type Entry, type ParsedInput, type Part} from '../layer';
import {liftsRequirements} from '../rules';
import {fieldAt} from './fields';

/** What a field was given by, or for an object, what each of its fields was. */
type Origins = Origin | Map<string, Origins>;

interface Merged {
  readonly value: unknown;
  readonly origins: Origins;
}

/** Two keys of one section, such as `db` and `db.port`, have no order that says which holds. */
function reportIfSetTwice(earlier: Origins | undefined, origin: Origin, findings: Findings | undefined): void {
  const {config, keys} = origin;
  if (!config || !earlier || earlier instanceof Map || earlier.config !== config) return;
  if (!equal(earlier.keys!.slice(0, -1), keys!.slice(0, -1))) return;
  findings?.report({kind: 'one field twice', origin, firstLabel: earlier.label, at: config.locate?.(keys!, 'key')});
}

function overlay(below: Merged | undefined, value: unknown, origin: Origin, type: Type, findings?: Findings): Merged {
  const object = fieldsOf(type) ?? (allows(type, '*') ? ANY_FIELDS : undefined);
  if (!object || !isPlainObject(value)) {
    reportIfSetTwice(below?.origins, origin, findings);
    return {value, origins: origin};
  }
  const {value: whole, origins} = (below?.origins instanceof Map ? below : {value: {}, origins: new Map()}) as {
    value: Dictionary;
    origins: Map<string, Origins>;
  };
  for (const [key, field] of Object.entries(value)) {
    if (field === undefined) continue;
    const before = origins.has(key) ? {value: whole[key], origins: origins.get(key)!} : undefined;
    const merged = overlay(before, field, origin, object.fields.get(key) ?? object.rest!, findings);
    whole[key] = merged.value;
    origins.set(key, merged.origins);
  }
  return {value: whole, origins};
}

function flatten(origins: Origins, path: string[], into: Map<string, Origin>): Map<string, Origin> {
  if (origins instanceof Map) for (const [key, each] of origins) flatten(each, [...path, key], into);
  else if (path.length) into.set(path.join('.'), origins);
  return into;
}

/** @param parts The weakest first. */
export function mergeParts(entry: Entry, parts: readonly Part[], findings?: Findings): void {
  const type = entry.option.wholeType!;
  const merged = parts.reduce<Merged | undefined>(
    (below, {value, origin}) => overlay(below, value, origin, type, findings),
    undefined,
  )!;
  entry.value = merged.value;
  entry.origins = flatten(merged.origins, [], new Map());
}

/** Whether an object that lacks a field is left out, and no error: nothing is required, or its rival was given. */
function mayBeLeftOut({option}: Entry, {command, layer: {entries}}: ParsedInput): boolean {
  return [...entries.values()].some(liftsRequirements) || hasConflict(option, command.exclusive, entries);
}

export function checkWhole(entry: Entry, parsed: ParsedInput): boolean {
  const {layer} = parsed;
  const {option, value} = entry;
  const {findings} = layer;
  if (findings.hasFailed(option)) return false;
  const checked = fieldsOf(option.wholeType!)!.fields.size ? checkValue(option.wholeType!, value) : value;
  if (!isRefusal(checked))
    return (
      !entry.origins || entry.origin.source.kind === 'default' || layer.passes(option, value, originFor(entry, []))
    );
  const missing = entry.origins && checked.reason.kind === 'missing part' && fieldAt(option, checked.path.map(String));
  if (missing && mayBeLeftOut(entry, parsed)) return false;
  if (missing)
    findings.report(
      {kind: 'missing option', option: missing, emptyFile: findings.emptyFiles.get(missing.name)},
      option,
    );
  else
    findings.reportValue(
      'failed validation',
      option,
      {...originFor(entry, checked.path), text: undefined},
      checked,
      value,
    );
  return false;
}
