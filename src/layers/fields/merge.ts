// The parts of an object become the whole.
import type {Origin} from '../../model/input';
import {isRefusal} from '../../model/refusal';
import {allows, fieldsOf} from '../../model/shape';
import {ANY_FIELDS, type Type} from '../../model/type';
import {isPlainObject, type Dictionary} from '../../support/plain';
import {dataChecks} from '../../values/data/door';
import {originFor, type Entry, type Layer, type Part} from '../layer';
import {fieldAt} from './names';

/** What a field was given by, or for an object, what each of its fields was. */
type Origins = Origin | Map<string, Origins>;

interface Merged {
  readonly value: unknown;
  readonly origins: Origins;
}

function over(below: Merged | undefined, value: unknown, origin: Origin, type: Type): Merged {
  const object = fieldsOf(type) ?? (allows(type, '*') ? ANY_FIELDS : undefined);
  if (!object || !isPlainObject(value)) return {value, origins: origin};
  const {value: whole, origins} = (below?.origins instanceof Map ? below : {value: {}, origins: new Map()}) as {
    value: Dictionary;
    origins: Map<string, Origins>;
  };
  for (const [key, field] of Object.entries(value)) {
    if (field === undefined) continue;
    const before = origins.has(key) ? {value: whole[key], origins: origins.get(key)!} : undefined;
    const merged = over(before, field, origin, object.fields.get(key) ?? object.rest!);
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
export function mergeParts(entry: Entry, parts: readonly Part[]): void {
  const type = entry.option.wholeType!;
  const merged = parts.reduce<Merged | undefined>(
    (below, {value, origin}) => over(below, value, origin, type),
    undefined,
  )!;
  entry.value = merged.value;
  entry.origins = flatten(merged.origins, [], new Map());
}

export function checkWhole(entry: Entry, layer: Layer): boolean {
  const {option, value} = entry;
  const {findings} = layer;
  if (findings.hasFailed(option)) return false;
  const checked = fieldsOf(option.wholeType!)!.fields.size ? dataChecks().checkValue(option.wholeType!, value) : value;
  if (!isRefusal(checked))
    return (
      !entry.origins || entry.origin.source.kind === 'default' || layer.passes(option, value, originFor(entry, []))
    );
  const missing = entry.origins && checked.reason.kind === 'missing part' && fieldAt(option, checked.path.map(String));
  if (missing) findings.report({kind: 'missing option', option: missing}, option);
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
