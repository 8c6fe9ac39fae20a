import {refuse, type Refusal} from '../model/refusal';
import type {Choices} from '../model/spec';
import {equal} from '../support/plain';

function isAmong(value: unknown, choices: readonly unknown[]): boolean {
  return choices.includes(value) || (typeof value === 'object' && choices.some((choice) => equal(choice, value)));
}

export function refuseChoice({texts, values, items}: Choices, value: unknown): Refusal | undefined {
  if (isAmong(value, values)) return undefined;
  if (!items || !Array.isArray(value)) return refuse({kind: 'not a choice', got: value, choices: texts});
  const index = value.findIndex((item) => !isAmong(item, items));
  return index < 0 ? undefined : refuse({kind: 'not a choice', got: value[index], choices: texts}, undefined, [index]);
}
