// Mentions become the values of flags.
import {MAX_DEPTH} from '../../support/limits';
import {isObject, ownValue, type Dictionary} from '../../support/plain';
import {printable, quoted} from '../../text/printable';
import {readBooleanWord, readNumber} from '../../values/scalars';
import {LIMIT_WORDS} from '../../wording/limits';
import type {Declared, Spec} from './definition';
import {fail} from './exit';
import {canonicalName, longForm, namesOf, resultKey, spellingsOf} from './names';
import type {Mention} from './scan';

const LOOKS_NUMERIC = /^(0x[\da-f]+|(?!0[^.])-?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?)$/i;

export function inferNumber(text: string): string | number {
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
  return inferType ? inferNumber(value) : value;
}

/** What one mention adds to a declared flag. */
function valuesOf(flag: Declared, value: Mention['value'], inferType: boolean): unknown[] {
  if (value === undefined && flag.type === 'boolean') return [true];
  if (value === undefined && flag.isMultiple) return flag.fallback as unknown[];
  if (value !== undefined) return [cast(flag, value, inferType)];
  return [flag.fallback ?? (flag.type === 'string' ? '' : flag.type === 'number' ? undefined : true)];
}

function pathOf(name: string): string[] {
  const path = name.split('.').map((part) => (part === '__proto__' ? '___proto___' : canonicalName(part)));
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

/** Builds meow's `flags`, whose keys come in the order in which they were entered, and those of defaults last. */
class Collector {
  private readonly flags: Dictionary = {};
  private readonly given = new Map<Declared, unknown[]>();
  /** Undeclared flags, and all flags with a dot in their name, which nest. */
  private readonly nested: Dictionary = {};
  /** For each undeclared name as it was entered, its key in `nested`. */
  private readonly enteredNames = new Map<string, string>();
  private readonly namesByFlag = new Map<Declared, string[]>();

  constructor(
    private readonly spec: Spec,
    private readonly inferType: boolean,
  ) {}

  /** With no value, it only takes the key's place in the order. */
  private set(name: string, value?: unknown): void {
    this.flags[resultKey(name)] = value;
  }

  /** The spellings of the flag's names that no other flag has taken. */
  private ownNames(flag: Declared): string[] {
    const isOwn = (name: string): boolean => this.spec.find(name) === flag || namesOf(flag).includes(name);
    if (!this.namesByFlag.has(flag)) this.namesByFlag.set(flag, spellingsOf(flag).filter(isOwn));
    return this.namesByFlag.get(flag)!;
  }

  addDeclared(flag: Declared, {name, value}: Mention): void {
    if (!this.given.has(flag)) {
      this.given.set(flag, []);
      const names = this.ownNames(flag);
      for (const each of names.includes(name) ? [name, ...names] : names) this.set(each.split('.')[0]);
    }
    this.given.get(flag)!.push(...valuesOf(flag, value, this.inferType));
  }

  addUndeclared({name, value}: Mention): void {
    const path = pathOf(name);
    addByPath(this.nested, path, this.inferType && value ? inferNumber(value) : (value ?? true));
    const [entered] = name.split('.');
    if (entered !== '__proto__') this.enteredNames.set(entered, path[0]);
    for (const each of [entered, path[0]]) if (each !== '__proto__') this.set(each);
  }

  finish(): Collected {
    const {flags, nested, spec} = this;
    const values = new Map<Declared, unknown>();
    const repeated: Declared[] = [];
    for (const flag of spec.flags) {
      const items = this.given.get(flag);
      if (!items && flag.fallback === undefined) continue;
      values.set(flag, !items ? flag.fallback : flag.isMultiple ? items : items.at(-1));
      const count = items?.filter((item) => item !== undefined).length ?? 0;
      if (count > 1 && !flag.isMultiple && flag.type !== 'boolean') repeated.push(flag);
      const dottedNames = this.ownNames(flag).filter((name) => name.includes('.'));
      for (const name of new Set(dottedNames.map(canonicalName))) addByPath(nested, pathOf(name), values.get(flag));
    }
    for (const [name, value] of Object.entries(nested)) this.set(name, value);
    for (const [entered, name] of this.enteredNames) this.set(entered, nested[name]);
    for (const [flag, value] of values)
      for (const name of this.ownNames(flag)) if (!name.includes('.')) this.set(name, value);
    const unnormalizedFlags = {...flags};
    // As in meow, an alias written with dashes stays, under its camel-case key.
    for (const flag of spec.flags) for (const name of namesOf(flag)) if (name !== flag.key) delete flags[name];
    return {flags, unnormalizedFlags, values, repeated};
  }
}

export function collect(mentions: readonly Mention[], spec: Spec, inferType: boolean): Collected {
  const collector = new Collector(spec, inferType);
  for (const mention of mentions) {
    const flag = spec.find(mention.name);
    if (flag) collector.addDeclared(flag, mention);
    else if (mention.name !== '_') collector.addUndeclared(mention);
  }
  return collector.finish();
}
