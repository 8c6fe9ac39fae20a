// A value that is given as data is checked against a type.
import {
  deeperRefusal,
  isFatal,
  isRefusal,
  mismatch,
  prefixPath,
  refuse,
  type Hint,
  type Refusal,
} from '../../model/refusal';
import {allows, isStructure, mayBeAbsent} from '../../model/shape';
import type {Alternative, Fields, List, Tuple, Type} from '../../model/type';
import {MAX_DEPTH} from '../../support/limits';
import {isObject, isPlainObject, type Dictionary} from '../../support/plain';
import {readValue} from '../read';
import {Memo} from '../structured/memo';
import {refuseInstance} from './instance';
import {isRefusedAsText, mayBeRounded, readAsText} from './numbers';

/** Refuses data that is too deep or that would change a prototype when merged. Shared parts are visited once. */
function refuseUnsafePart(value: unknown, depth: number, seen: Set<unknown>): Refusal | undefined {
  if ((!Array.isArray(value) && !isPlainObject(value)) || seen.has(value)) return undefined;
  if (depth >= MAX_DEPTH) return refuse({kind: 'limit', limit: 'depth'});
  if (Object.hasOwn(value, '__proto__')) return refuse({kind: 'unsafe key'});
  seen.add(value);
  for (const part of Object.values(value)) {
    const refusal = refuseUnsafePart(part, depth + 1, seen);
    if (refusal) return refusal;
  }
  return undefined;
}

/** Set where the value comes from a config, and not from object input. */
interface FromConfig {
  /** No number was rounded on the way here. */
  readonly exact: boolean;
}

class Checker {
  private memo: Memo | undefined;

  /** @param castsText Whether to cast text or a number where the type wants something else. The result is then a copy. */
  constructor(
    private readonly config?: FromConfig,
    private readonly castsText = false,
  ) {}

  check(type: Type, value: unknown, depth: number): unknown {
    if (!type.recursive) return this.union(type, value, depth);
    return (this.memo ??= new Memo()).get(type, value, () => this.union(type, value, depth));
  }

  private union(type: Type, value: unknown, depth: number): unknown {
    let refusal: Refusal | undefined;
    let hint: Hint | undefined;
    for (const alternative of type.alternatives) {
      if (!isStructure(alternative)) {
        if (this.isUnclearNumber(alternative, value)) continue;
        const missed = refuseInstance(alternative, value);
        if (!missed) return value;
        hint ??= missed.hint;
      } else if (alternative.kind === 'fields' ? isObject(value) : Array.isArray(value)) {
        if (depth >= MAX_DEPTH) return refuse({kind: 'limit', limit: 'depth'});
        const result =
          alternative.kind === 'fields'
            ? this.fields(alternative, value as Dictionary, depth + 1)
            : this.items(alternative, value as unknown[], depth + 1);
        if (!isRefusal(result) || isFatal(result)) return result;
        refusal = deeperRefusal(refusal, result);
      }
    }
    if (this.castsText && typeof value === 'string') return readValue(type, value);
    if (this.castsText && !hint && (typeof value === 'number' || typeof value === 'bigint'))
      return this.castNumber(type, value);
    return refusal ?? mismatch(type, value, hint ?? this.hintFor(type, value));
  }

  /** Object input takes these, but in a config a long `Int` may have been rounded, and a `Duration` lacks its unit. */
  private isUnclearNumber(alternative: Alternative, value: unknown): boolean {
    if (!this.config) return false;
    return alternative.kind === 'Int' ? !this.config.exact && mayBeRounded(value) : isRefusedAsText(alternative, value);
  }

  private castNumber(type: Type, value: number | bigint): unknown {
    if (this.config!.exact || !mayBeRounded(value)) return readAsText(type, value);
    // It may have been rounded, so it is not read as text. It can still be the one item of a list of `Number`.
    const list = allows(type, 'list') ? new Checker(this.config).check(type, [value], 0) : undefined;
    return list && !isRefusal(list) ? list : mismatch(type, value, 'rounded');
  }

  private hintFor(type: Type, value: unknown): Hint | undefined {
    for (const alternative of type.alternatives) {
      if (alternative.kind === 'unknown') return alternative;
      if (alternative.kind === 'custom' && alternative.readyMade?.typeOf === 'BigInt' && Number.isInteger(value))
        return 'not a bigint';
    }
    return this.castsText && typeof value !== 'object' && allows(type, 'String') ? 'unquoted' : undefined;
  }

  private items(structure: List | Tuple, value: unknown[], depth: number): unknown {
    const length = structure.kind === 'list' ? value.length : structure.items.length;
    if (value.length > length) return refuse({kind: 'surplus items', allowed: length});
    const result = this.castsText ? [...value] : value;
    for (let index = 0; index < length; index++) {
      const type = structure.kind === 'list' ? structure.item : structure.items[index];
      if (index >= value.length) {
        if (!mayBeAbsent(type)) return refuse({kind: 'missing part', type}, undefined, [index]);
        continue;
      }
      const item = this.check(type, value[index], depth);
      if (isRefusal(item)) return prefixPath(index, item);
      if (this.castsText) result[index] = item;
    }
    return result;
  }

  private fields(structure: Fields, value: Dictionary, depth: number): unknown {
    const result = this.castsText && isPlainObject(value) ? {...value} : value;
    for (const key of Object.keys(value)) {
      const type = structure.fields.get(key) ?? structure.rest;
      if (!type) return refuse({kind: 'unknown key', got: key, known: structure});
      const field = this.check(type, value[key], depth);
      if (isRefusal(field)) return prefixPath(key, field);
      if (result !== value) result[key] = field;
    }
    for (const [key, type] of structure.fields) {
      if (Object.hasOwn(value, key)) continue;
      // An instance may have the field as a getter of its class.
      const inherited = isPlainObject(value) ? undefined : value[key];
      if (isRefusal(this.check(type, inherited, depth))) return refuse({kind: 'missing part', type}, undefined, [key]);
    }
    return result;
  }
}

const refuseUnsafe = (value: unknown): Refusal | undefined =>
  typeof value === 'object' ? refuseUnsafePart(value, 0, new Set()) : undefined;

/** The value itself, if it is of the type. */
export function checkValue(type: Type, value: unknown): unknown | Refusal {
  return refuseUnsafe(value) ?? new Checker().check(type, value, 0);
}

export function isOfType(type: Type, value: unknown): boolean {
  return !isRefusal(checkValue(type, value));
}

/**
 * A value from a config layer, where `"8080"` may stand for a number, and `1` for `true`.
 * @param exact Whether its reader is known not to round a long integer.
 */
export function conformValue(type: Type, value: unknown, exact = true): unknown | Refusal {
  const checked = refuseUnsafe(value) ?? new Checker({exact}).check(type, value, 0);
  if (isRefusal(checked)) return isFatal(checked) ? checked : new Checker({exact}, true).check(type, value, 0);
  if (typeof value !== 'string' || allows(type, '*')) return value;
  // Under `Int | String`, "80" is the number that it is on a command line. Text that stays text is kept to the letter.
  const cast = readValue(type, value);
  return isRefusal(cast) || typeof cast === 'string' || cast == null ? value : cast;
}
