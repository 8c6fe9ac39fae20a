import {near} from '../errors/suggest';
import {didYouMean, listOf} from '../text/phrases';
import {asText, printable, quoted} from '../text/printable';
import {isPlainObject} from './plain';
import {describeType} from './shape';
import type {Fields, Type} from './type';

export type Path = readonly (string | number)[];
export type Span = readonly [start: number, end: number];

/** Why text or a value is not of a type. It is returned, not thrown, since a union tries one alternative after another. */
export class Refusal {
  path: Path = [];
  /** The part of the text at fault, where there is text. */
  span: Span | undefined;
  suggestions: string[] | undefined;
  /** No other alternative may be tried. */
  final: 'limit' | 'unsafe' | undefined;

  /** @param problem Ends a sentence that starts with the value's name. It is worded only if it is reported. */
  constructor(
    readonly problem: () => string,
    readonly hint?: string,
  ) {}

  with(changes: Partial<Refusal>): Refusal {
    return Object.assign(new Refusal(this.problem), this, changes);
  }

  at(start: number, end: number): Refusal {
    this.span ??= [start, end];
    return this;
  }

  under(key: string | number): Refusal {
    return this.with({path: [key, ...this.path]});
  }
}

export function describeValue(value: unknown): string {
  if (typeof value === 'string') return value === '' ? 'nothing' : quoted(value);
  if (Array.isArray(value)) return 'a list';
  return isPlainObject(value) ? 'an object' : printable(asText(value), 60);
}

export function mismatch(type: Type, got: unknown, hint?: string): Refusal {
  return new Refusal(() => `must be ${describeType(type)}, got ${describeValue(got)}`, hint);
}

export function overLimit(problem: string): Refusal {
  return new Refusal(() => problem).with({final: 'limit'});
}

export function unsafeKey(): Refusal {
  return new Refusal(() => 'may not have the key __proto__').with({final: 'unsafe'});
}

export function unknownKey(key: string, {fields}: Fields): Refusal {
  const suggestions = near(key, fields.keys());
  const hint = didYouMean(suggestions) ?? `its keys are ${listOf([...fields.keys()], 'and')}`;
  return new Refusal(() => `has no key ${quoted(key)}`, hint).with({suggestions});
}

export function missingPart(type: Type, key: string | number): Refusal {
  return new Refusal(() => `is missing; it must be ${describeType(type)}`).under(key);
}

export function surplusItems(allowed: number): Refusal {
  return new Refusal(() => `takes at most ${allowed} ${allowed === 1 ? 'item' : 'items'}`);
}

/** Of two refusals, the one that got further into the value, or else the first. */
export function deeper(first: Refusal | undefined, second: Refusal): Refusal {
  return first && first.path.length >= second.path.length ? first : second;
}

export function formatPath(name: string, path: Path): string {
  const step = (key: string | number): string => {
    if (typeof key === 'number') return `[${key}]`;
    return /^[\w$-]{1,60}$/.test(key) ? `.${key}` : `[${quoted(key)}]`;
  };
  return name + path.map(step).join('');
}
