// Mentions → the values of flags.
import {MAX_DEPTH} from '../../support/limits';
import {LIMIT_WORDS} from '../../wording/limits';
import {printable, quoted} from '../../text/printable';
import {isObject, own, toArray, type Dictionary} from '../../support/plain';
import {readBooleanWord, readNumber} from '../../values/scalars';
import type {Declared, Spec} from './definition';
import {fail} from './exit';
import {identity, longForm, resultKey} from './names';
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

/** Adds a value under a dotted name. Only own keys are followed, so no prototype is reached. */
function addUndeclared(target: Dictionary, name: string, value: unknown): void {
  const path = name.split('.').map((part) => (part === '__proto__' ? '___proto___' : identity(part)));
  if (path.length > MAX_DEPTH) fail(`The flag --${printable(name, 60)} ${LIMIT_WORDS.depth}`);
  const add = (key: string, item: unknown): void => {
    const held = own(target, key);
    if (Array.isArray(held)) held.push(item);
    else target[key] = held === undefined ? item : [held, item];
  };
  for (const key of path.slice(0, -1)) {
    const last = (): unknown => (Array.isArray(target[key]) ? target[key].at(-1) : own(target, key));
    if (!isObject(last())) add(key, {});
    target = last() as Dictionary;
  }
  add(path.at(-1)!, value);
}

const otherNames = ({key, longNames, shortFlag}: Declared): string[] =>
  [...longNames, ...toArray(shortFlag)].filter((name) => name !== key);

interface Collected {
  flags: Dictionary;
  unnormalizedFlags: Dictionary;
  repeated: Declared[];
}

export function collect(mentions: readonly Mention[], spec: Spec, inferType: boolean): Collected {
  const given = new Map<Declared, unknown[]>();
  const undeclared: Dictionary = {};
  for (const {name, value} of mentions) {
    const flag = spec.find(name);
    if (flag) {
      if (!given.has(flag)) given.set(flag, []);
      given.get(flag)!.push(...valuesOf(flag, value, inferType));
    } else if (name !== '_') addUndeclared(undeclared, name, inferType && value ? inferred(value) : (value ?? true));
  }
  const flags: Dictionary = {};
  const repeated: Declared[] = [];
  for (const [name, value] of Object.entries(undeclared)) flags[resultKey(name)] = value;
  for (const flag of spec.flags) {
    const values = given.get(flag);
    if (!values && flag.fallback === undefined) continue;
    const value = !values ? flag.fallback : flag.isMultiple ? values : values.at(-1);
    const count = values?.filter((item) => item !== undefined).length ?? 0;
    if (count > 1 && !flag.isMultiple && flag.type !== 'boolean') repeated.push(flag);
    for (const name of [flag.key, ...otherNames(flag)]) flags[resultKey(name)] = value;
  }
  const unnormalizedFlags = {...flags};
  // As in meow, an alias written with dashes stays, under its camel-case key.
  for (const name of spec.flags.flatMap(otherNames)) delete flags[name];
  return {flags, unnormalizedFlags, repeated};
}
