import type {Path} from '../../model/refusal';
import {hasReadyMade} from '../../model/shape';
import {typeOf, type Alternative, type ReadyMadeType, type Type} from '../../model/type';
import {isPlainObject, tagOf} from '../../support/plain';
import {isOfType} from './checker';

/** @param later The alternatives of the part's union that come after its own. */
type Change = (readyMade: ReadyMadeType, part: unknown, path: Path, later: readonly Alternative[]) => unknown;

function mapPart(type: Type | undefined, value: unknown, change: Change, path: Path): unknown {
  const alternatives = type?.alternatives ?? [];
  const fitting =
    alternatives.length > 1 ? alternatives.find((each) => isOfType(typeOf(each), value)) : alternatives[0];
  if (fitting?.kind === 'custom' && fitting.readyMade?.typeOf === tagOf(value)) {
    return change(fitting.readyMade, value, path, alternatives.slice(alternatives.indexOf(fitting) + 1));
  }
  if ((fitting?.kind === 'list' || fitting?.kind === 'tuple') && Array.isArray(value)) {
    return value.map((item, index) =>
      mapPart(fitting.kind === 'list' ? fitting.item : fitting.items[index], item, change, [...path, index]),
    );
  }
  if (fitting?.kind !== 'fields' || !isPlainObject(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, field]) => [
      key,
      mapPart(fitting.fields.get(key) ?? fitting.rest, field, change, [...path, key]),
    ]),
  );
}

/** A copy of a value of the type, with each part that is of a ready-made type changed. In a union, the first that fits counts. */
export function mapReadyMade(type: Type, value: unknown, change: Change): unknown {
  return hasReadyMade(type) ? mapPart(type, value, change, []) : value;
}

/** The value, with each part that is of a ready-made type as it would be entered. */
export function withReadyMadeAsText(type: Type, value: unknown): unknown {
  return mapReadyMade(type, value, (readyMade, part) => readyMade.write(part));
}
