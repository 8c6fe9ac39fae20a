// Under `unknownKeys: 'warn'`, an object may have fields from a newer release too.
import {refuse, type Path, type Refusal} from '../../model/refusal';
import {allows, isStructure} from '../../model/shape';
import type {Type} from '../../model/type';
import {MAX_DEPTH} from '../../support/limits';
import {isPlainObject} from '../../support/plain';

/**
 * A copy of the data without the fields that its type lacks, each of which goes to `report`.
 * A union of several objects is left as it is, since its fields are what tells them apart.
 */
export function withoutUnknownFields(
  type: Type | undefined,
  data: unknown,
  report: (refusal: Refusal) => void,
  path: Path = [],
): unknown {
  const isList = Array.isArray(data);
  if (!type || allows(type, '*') || path.length > MAX_DEPTH || !(isList || isPlainObject(data))) return data;
  const [structure, other] = type.alternatives.filter(isStructure).filter(({kind}) => (kind !== 'fields') === isList);
  if (!structure || other || allows(type, 'custom')) return data;
  if (structure.kind !== 'fields') {
    return (data as unknown[]).map((item, index) => {
      const itemType = structure.kind === 'list' ? structure.item : structure.items[index];
      return withoutUnknownFields(itemType, item, report, [...path, index]);
    });
  }
  const known: [string, unknown][] = [];
  for (const [key, field] of Object.entries(data)) {
    const fieldType = structure.fields.get(key) ?? structure.rest;
    if (fieldType) known.push([key, withoutUnknownFields(fieldType, field, report, [...path, key])]);
    else report(refuse({kind: 'unknown key', got: key, known: structure}, undefined, path));
  }
  return Object.fromEntries(known);
}
