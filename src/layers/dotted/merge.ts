// The parts of an object become the whole.
import type {Origin} from '../../model/input';
import {isRefusal} from '../../model/refusal';
import {allows, fieldsOf, itemTypeOf} from '../../model/shape';
import {hasConflict} from '../../model/spec/rules';
import type {OptionSpec} from '../../model/spec/spec';
import {ANY_FIELDS, type Type} from '../../model/type';
import {equal, isPlainObject, type Dictionary} from '../../support/plain';
import {checkValue} from '../../values/data/checker';
import type {Findings} from '../findings';
import {isEntered, originFor, type Entry, type ParsedInput, type Part} from '../layer';
import {liftsRequirements} from '../rules';
import {fieldAt} from './fields';

/** What a field was given by, or for an object, what each of its fields was. */
type Origins = Origin | Map<string, Origins>;

interface Merged {
  readonly value: unknown;
  readonly origins: Origins;
}

/** Two keys of one section, such as `db` and `db.port`, have no order that says which holds. */
function reportIfSetTwice(earlier: Origin, origin: Origin, findings: Findings | undefined): void {
  const {config, keys} = origin;
  if (!config || earlier.config !== config) return;
  if (!equal(earlier.keys!.slice(0, -1), keys!.slice(0, -1))) return;
  findings?.report({kind: 'one field twice', origin, firstLabel: earlier.label, at: config.locate?.(keys!, 'key')});
}

/** What one merge works with. */
interface Merge {
  readonly option: OptionSpec;
  readonly findings: Findings | undefined;
  /** The lists that it has made, and so may add to. */
  readonly ownLists: Set<unknown>;
}

/** The value of a field that is no object. A list that is entered twice is treated as a list option would be. */
function replaceField(below: Merged | undefined, value: unknown, origin: Origin, type: Type, merge: Merge): unknown {
  if (!below || below.origins instanceof Map) return value;
  const {option, findings, ownLists} = merge;
  const earlier = below.value;
  reportIfSetTwice(below.origins, origin, findings);
  const isRepeat = isEntered(below.origins) && isEntered(origin) && itemTypeOf(type);
  if (!isRepeat || !Array.isArray(earlier) || !Array.isArray(value)) return value;
  if (option.edition === 1) {
    if (earlier.length && !equal(earlier, value)) findings?.warnOfRepeat(option, origin);
    return value;
  }
  const list = ownLists.has(earlier) ? earlier : [...earlier];
  ownLists.add(list);
  for (const item of value) list.push(item);
  return list;
}

function overlay(below: Merged | undefined, value: unknown, origin: Origin, type: Type, merge: Merge): Merged {
  const object = fieldsOf(type) ?? (allows(type, '*') ? ANY_FIELDS : undefined);
  if (!object || !isPlainObject(value))
    return {value: replaceField(below, value, origin, type, merge), origins: origin};
  const {value: whole, origins} = (below?.origins instanceof Map ? below : {value: {}, origins: new Map()}) as {
    value: Dictionary;
    origins: Map<string, Origins>;
  };
  for (const [key, field] of Object.entries(value)) {
    if (field === undefined) continue;
    const before = origins.has(key) ? {value: whole[key], origins: origins.get(key)!} : undefined;
    const merged = overlay(before, field, origin, object.fields.get(key) ?? object.rest!, merge);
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
  const type = entry.option.mergedType!;
  const merge: Merge = {option: entry.option, findings, ownLists: new Set()};
  const merged = parts.reduce<Merged | undefined>(
    (below, {value, origin}) => overlay(below, value, origin, type, merge),
    undefined,
  )!;
  entry.value = merged.value;
  entry.origins = flatten(merged.origins, [], new Map());
}

/** Whether an object that lacks a field is left out, and no error: nothing is required, or its rival was given. */
function mayBeLeftOut({option}: Entry, {command, layer: {entries}}: ParsedInput): boolean {
  return [...entries.values()].some(liftsRequirements) || hasConflict(option, command.exclusive, entries);
}

/** Whether the object, now that its parts are joined, is of its type and passes its checks. */
export function checkWhole(entry: Entry, parsed: ParsedInput): boolean {
  const {layer} = parsed;
  const {option, value, origins} = entry;
  const {findings} = layer;
  if (findings.hasFailed(option)) return false;
  const checked = fieldsOf(option.mergedType!)!.fields.size ? checkValue(option.mergedType!, value) : value;
  if (!isRefusal(checked)) {
    // Any other value has passed its checks when it was set, and a default needs none.
    const isUnchecked = origins && entry.origin.source.kind !== 'default';
    return !isUnchecked || layer.passes(option, value, originFor(entry, []));
  }
  const missing = origins && checked.reason.kind === 'missing part' && fieldAt(option, checked.path.map(String));
  if (!missing) {
    const origin = {...originFor(entry, checked.path), text: undefined};
    findings.reportValue('failed validation', option, origin, checked, value);
  } else if (!mayBeLeftOut(entry, parsed)) {
    const emptyFile = findings.emptyFiles.get(missing.name);
    findings.report({kind: 'missing option', option: missing, emptyFile}, option);
  }
  return false;
}
