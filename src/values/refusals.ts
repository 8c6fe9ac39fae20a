// The common refusals, and the words for types and values that they use.
import {near} from '../text/suggest';
import {didYouMean, listOf} from '../text/phrases';
import {asText, printable, quoted} from '../text/printable';
import {isPlainObject} from '../support/plain';
import {Refusal, type Path} from './refusal';
import {withoutMaybe} from './shape';
import type {Alternative, Fields, Type, Unknown} from './type';

export function unknownNameHint({name, known}: Unknown): string {
  const suggestion = didYouMean(
    near(name, known)
      .concat(known.filter((other) => name.startsWith(other)))
      .slice(0, 1),
  );
  return `unknown type name '${name}'${suggestion ? `; ${suggestion}` : ''}`;
}

function nameOf(alternative: Alternative): string {
  switch (alternative.kind) {
    case '*':
      return 'a value';
    case 'Null':
    case 'Undefined':
      return alternative.kind.toLowerCase();
    case 'NaN':
      return 'NaN';
    case 'list':
      return 'a list';
    case 'tuple':
      return `a list of ${alternative.items.length}`;
    case 'fields':
      return 'key: value pairs';
    default: {
      const name = 'name' in alternative ? alternative.name : alternative.kind;
      return `${/^[aeio]/i.test(name) ? 'an' : 'a'} ${name}`;
    }
  }
}

/** What a value must be, in words: `an Int or a list`. */
export function describeType(type: Type): string {
  const present = withoutMaybe(type);
  return listOf([...new Set((present.length ? present : type.alternatives).map(nameOf))]);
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
