// Finds a value among very many choices in one step.
import {asText, isObject} from '../../support/plain';

const indexes = new WeakMap<readonly unknown[], Map<unknown, unknown[]>>();

/** The same for equal values, and mostly not for others. */
function hashOf(value: unknown, depth = 0): unknown {
  if (typeof value !== 'object' || !value) return value;
  if (!Array.isArray(value) && !isObject(value)) return Symbol.iterator in value ? '' : asText(value);
  const entries = depth > 3 ? [] : Object.entries(value);
  return String(entries.map(([key, part]) => key + asText(hashOf(part, depth + 1))).sort());
}

/** The choices that may equal the value. */
export function candidatesFor(value: unknown, choices: readonly unknown[]): readonly unknown[] {
  let index = indexes.get(choices);
  if (!index) {
    indexes.set(choices, (index = new Map()));
    for (const choice of choices) {
      const key = hashOf(choice);
      if (!index.get(key)?.push(choice)) index.set(key, [choice]);
    }
  }
  return index.get(hashOf(value)) ?? [];
}
