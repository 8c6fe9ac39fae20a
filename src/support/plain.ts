// Helpers for plain data.

export type Dictionary = Record<string, unknown>;

export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

export function isRegExp(value: unknown): value is RegExp {
  return typeof value === 'object' && tagOf(value) === 'RegExp';
}

export function isObject(value: unknown): value is Dictionary {
  return typeof value === 'object' && tagOf(value) === 'Object';
}

/** Not an instance of a class. An object from another realm counts too. */
export function isPlainObject(value: unknown): value is Dictionary {
  if (!isObject(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

export function ownValue<T>(object: Readonly<Record<string, T>>, key: string): T | undefined {
  return Object.hasOwn(object, key) ? object[key] : undefined;
}

export function toArray<T>(value: T | readonly T[] | undefined | null): readonly T[] {
  if (value == null) return [];
  return Array.isArray(value) ? value : [value as T];
}

/** Copies what a type string can describe. Instances of other classes are shared. */
export function copy<T>(value: T, copies?: Map<unknown, unknown>): T {
  if (typeof value !== 'object' || value === null) return value;
  if (value instanceof Date) return new Date(value) as T;
  if (value instanceof RegExp) return new RegExp(value) as T;
  if (!Array.isArray(value) && !isPlainObject(value)) return value instanceof URL ? (new URL(value) as T) : value;
  if (copies?.has(value)) return copies.get(value) as T;
  const result = (Array.isArray(value) ? [...value] : {...value}) as Dictionary;
  for (const key of Object.keys(result)) {
    if (typeof result[key] === 'object') result[key] = copy(result[key], (copies ??= new Map()).set(value, result));
  }
  return result as T;
}

export function equal(one: unknown, other: unknown): boolean {
  if (Object.is(one, other)) return true;
  if (typeof one !== 'object' || typeof other !== 'object' || !one || !other) return false;
  if (tagOf(one) !== tagOf(other)) return false;
  if (tagOf(one) === 'Date') return +one === +other;
  if (Array.isArray(one) || isObject(one)) {
    const keys = Object.keys(one);
    const same = (key: string): boolean =>
      Object.hasOwn(other, key) && equal((one as Dictionary)[key], (other as Dictionary)[key]);
    return keys.length === Object.keys(other).length && keys.every(same);
  }
  if (Symbol.iterator in one) return equal([...(one as Iterable<unknown>)], [...(other as Iterable<unknown>)]);
  return String(one) === String(other);
}

/** `String(value)`, for values that may refuse to become text. */
export function asText(value: unknown): string {
  try {
    return String(value);
  } catch {
    return Object.prototype.toString.call(value);
  }
}

export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : asText(thrown);
}

export function partAt(value: unknown, path: readonly string[]): unknown {
  return path.reduce((holder, key) => (holder as Dictionary | undefined)?.[key], value);
}

/** What the part at this path was read from: that part of the data, or the text that holds it. */
export function writtenAt(given: unknown, path: readonly (string | number)[]): unknown {
  return path.reduce((part, key) => (typeof part === 'string' ? part : (part as Dictionary | undefined)?.[key]), given);
}

/** An object that holds only this part, at the path. */
export function nestedAt(part: unknown, path: readonly string[]): unknown {
  return path.reduceRight((inner, key) => ({[key]: inner}), part);
}
