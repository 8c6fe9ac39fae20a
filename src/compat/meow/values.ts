// Mentions → the values of flags.
import {MAX_DEPTH} from '../../support/limits';
import {isObject, ownValue, type Dictionary} from '../../support/plain';
import {printable, quoted} from '../../text/printable';
import {readBooleanWord, readNumber} from '../../values/scalars';
import {LIMIT_WORDS} from '../../wording/limits';
import type {Declared, Spec} from './definition';
import {fail} from './exit';
import {identity, longForm, namesOf, resultKey, spellingsOf} from './names';
import type {Mention} from './scan';

const LOOKS_NUMERIC = /^(0x[\da-f]+|(?!0[^.])-?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?)$/i;

export function inferred(text: string): string | number {
  return LOOKS_NUMERIC.test(text) && Number.isSafeInteger(Math.floor(Number(text))) ? Number(text) : text;
}

function cast({key, type}: Declared, value: string | false, inferType: boolean): unknown {
  if (type === 'number') {
    const number = value ? readNumber(value) : 0;
    if (Number.isNaN(number)) fail(`The flag ${longForm(key)} must be a number, got ${quoted(String(value))}`);
    return number;
  }
  if (value === false || type === 'string') return value;
  if (type === 'boolean') return readBooleanWord(value) ?? false;
  return inferType ? inferred(value) : value;
}

/** What one mention adds to a declared flag. */
function valuesOf(flag: Declared, value: Mention['value'], inferType: boolean): unknown[] {
  if (value === undefined && flag.type === 'boolean') return [true];
  if (value === undefined && flag.isMultiple) return flag.fallback as unknown[];
  if (value !== undefined) return [cast(flag, value, inferType)];
  return [flag.fallback ?? (flag.type === 'string' ? '' : flag.type === 'number' ? undefined : true)];
}

function pathOf(name: string): string[] {
  const path = name.split('.').map((part) => (part === '__proto__' ? '___proto___' : identity(part)));
  return path.length > MAX_DEPTH ? fail(`The flag --${printable(name, 60)} ${LIMIT_WORDS.depth}`) : path;
}

/** Only own keys are followed, so no prototype is reached. */
function addByPath(target: Dictionary, path: readonly string[], value: unknown): void {
  const add = (key: string, item: unknown): void => {
    const held = ownValue(target, key);
    if (Array.isArray(held)) held.push(item);
    else target[key] = held === undefined ? item : [held, item];
  };
  for (const key of path.slice(0, -1)) {
    const last = (): unknown => (Array.isArray(target[key]) ? target[key].at(-1) : ownValue(target, key));
    if (!isObject(last())) add(key, {});
    target = last() as Dictionary;
  }
  add(path.at(-1)!, value);
}

export interface Collected {
  flags: Dictionary;
  unnormalizedFlags: Dictionary;
  /** The value of each declared flag, whatever keys it has in `flags`. */
  values: Map<Declared, unknown>;
  repeated: Declared[];
}

export function collect(mentions: readonly Mention[], spec: Spec, inferType: boolean): Collected {
  const given = new Map<Declared, unknown[]>();
  const undeclared: Dictionary = {};
  const typedAs = new Map<string, string>();
  // Keys come in the order in which they were typed, and those of defaults last.
  const flags: Dictionary = {};
  const keep = (name: string, value?: unknown): unknown => (flags[resultKey(name)] = value);
  const known = new Map<Declared, string[]>();
  const keysOf = (flag: Declared): string[] => {
    if (!known.has(flag))
      known.set(
        flag,
        spellingsOf(flag).filter((name) => spec.find(name) === flag || namesOf(flag).includes(name)),
      );
    return known.get(flag)!;
  };
  for (const {name, value} of mentions) {
    const flag = spec.find(name);
    if (flag && !given.has(flag)) {
      given.set(flag, []);
      const keys = keysOf(flag);
      for (const each of keys.includes(name) ? [name, ...keys] : keys) keep(each.split('.')[0]);
    }
    if (flag) given.get(flag)!.push(...valuesOf(flag, value, inferType));
    else if (name !== '_') {
      const path = pathOf(name);
      addByPath(undeclared, path, inferType && value ? inferred(value) : (value ?? true));
      const [typed] = name.split('.');
      if (typed !== '__proto__') typedAs.set(typed, path[0]);
      for (const each of [typed, path[0]]) if (each !== '__proto__') keep(each);
    }
  }
  const values = new Map<Declared, unknown>();
  const repeated: Declared[] = [];
  for (const flag of spec.flags) {
    const items = given.get(flag);
    if (!items && flag.fallback === undefined) continue;
    values.set(flag, !items ? flag.fallback : flag.isMultiple ? items : items.at(-1));
    const count = items?.filter((item) => item !== undefined).length ?? 0;
    if (count > 1 && !flag.isMultiple && flag.type !== 'boolean') repeated.push(flag);
    for (const name of new Set(
      keysOf(flag)
        .filter((each) => each.includes('.'))
        .map(identity),
    ))
      addByPath(undeclared, pathOf(name), values.get(flag));
  }
  for (const [name, value] of Object.entries(undeclared)) keep(name, value);
  for (const [typed, name] of typedAs) keep(typed, undeclared[name]);
  for (const [flag, value] of values) for (const name of keysOf(flag)) if (!name.includes('.')) keep(name, value);
  const unnormalizedFlags = {...flags};
  // As in meow, an alias written with dashes stays, under its camel-case key.
  for (const flag of spec.flags) for (const name of namesOf(flag)) if (name !== flag.key) delete flags[name];
  return {flags, unnormalizedFlags, values, repeated};
}
