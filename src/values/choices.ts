import {refuse, type Refusal} from '../model/refusal';
import type {Choices} from '../model/spec';
import {equal, isObject} from '../support/plain';
import {asText} from '../text/printable';

/** Up to here a search is quicker than an index. */
const FEW = 16;
const indexes = new WeakMap<readonly unknown[], Map<unknown, unknown[]>>();

/** The same for equal values, and mostly not for others. */
function keyOf(value: unknown, depth = 0): unknown {
  if (typeof value !== 'object' || !value) return value;
  if (!Array.isArray(value) && !isObject(value)) return Symbol.iterator in value ? '' : asText(value);
  const entries = depth > 3 ? [] : Object.entries(value);
  return String(entries.map(([key, part]) => key + asText(keyOf(part, depth + 1))).sort());
}

function candidatesFor(value: unknown, choices: readonly unknown[]): readonly unknown[] {
  if (choices.length <= FEW) return choices;
  let index = indexes.get(choices);
  if (!index) {
    indexes.set(choices, (index = new Map()));
    for (const choice of choices) {
      const key = keyOf(choice);
      if (!index.get(key)?.push(choice)) index.set(key, [choice]);
    }
  }
  return index.get(keyOf(value)) ?? [];
}

function isAmong(value: unknown, choices: readonly unknown[]): boolean {
  return candidatesFor(value, choices).some((choice) => choice === value || equal(choice, value));
}

export function refuseChoice({texts, values, items}: Choices, value: unknown): Refusal | undefined {
  const index = items && Array.isArray(value) ? value.findIndex((item) => !isAmong(item, items)) : undefined;
  if (index === -1 || isAmong(value, values)) return undefined;
  if (index === undefined) return refuse({kind: 'not a choice', got: value, choices: texts});
  return refuse({kind: 'not a choice', got: (value as unknown[])[index], choices: texts}, undefined, [index]);
}
