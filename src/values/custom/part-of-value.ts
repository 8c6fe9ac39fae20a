// In levn any truthy answer from `validate` is a yes, such as a URL's host name. Here text may also be a message.
import type {CustomType} from '../../model/config';
import {asText, isPlainObject} from '../../support/plain';

/** A value may contain itself, so the walks below stop somewhere. */
const DEEPEST_PART = 4;

function contains(value: unknown, part: string, depth = 0): boolean {
  const isData = Array.isArray(value) || isPlainObject(value);
  if (!isData && asText(value).toLowerCase().includes(part.toLowerCase())) return true;
  if (typeof value !== 'object' || !value || depth === DEEPEST_PART) return false;
  return Object.entries(value).some(([key, inner]) => key === part || contains(inner, part, depth + 1));
}

function without(value: unknown, part: RegExp, depth = 0): unknown {
  if (typeof value === 'string') return value.replace(part, '');
  if (depth === DEEPEST_PART) return value;
  if (Array.isArray(value)) return value.map((item) => without(item, part, depth + 1));
  if (!isPlainObject(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, without(field, part, depth + 1)]));
}

/** Whether the text that `validate` returned is a part of the value, and so no message. */
export function isPartOfValue(answer: string, value: unknown, definition: CustomType): boolean {
  if (!contains(value, answer)) return false;
  // A bad value may happen to hold the message. Without that part, such a `validate` returns `true` or a message again.
  try {
    const rest = without(value, new RegExp(answer.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'), 'gi'));
    const second: unknown = definition.validate!(rest);
    return typeof second === 'string' ? !second || contains(rest, second) : second !== true;
  } catch {
    return true;
  }
}
