// Words for types and values.
import {withoutMaybe} from '../model/shape';
import type {Alternative, Type} from '../model/type';
import {isPlainObject} from '../support/plain';
import {listOf} from '../text/phrases';
import {asText, printable, quoted} from '../text/printable';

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
      if (alternative.kind === 'custom' && alternative.definition.expected) return alternative.definition.expected;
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
  if (value instanceof Date && !Number.isNaN(+value)) return value.toJSON();
  return isPlainObject(value) ? 'an object' : printable(asText(value), 60);
}
