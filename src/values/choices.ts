import {refuse, type Refusal} from '../model/refusal';
import type {Choices} from '../model/spec/spec';
import {equal} from '../support/plain';
import {candidatesFor} from './data/lookup';

/** Up to here a search is quicker than loading an index. */
const FEW = 300;

function isAmong(value: unknown, choices: readonly unknown[]): boolean {
  const candidates = choices.length > FEW ? candidatesFor(value, choices) : choices;
  return candidates.includes(value) || (typeof value === 'object' && candidates.some((choice) => equal(choice, value)));
}

export function refuseChoice({texts, values, items}: Choices, value: unknown): Refusal | undefined {
  const index = items && Array.isArray(value) ? value.findIndex((item) => !isAmong(item, items)) : undefined;
  if (index === -1 || isAmong(value, values)) return undefined;
  if (index === undefined) return refuse({kind: 'not a choice', got: value, choices: texts});
  return refuse({kind: 'not a choice', got: (value as unknown[])[index], choices: texts}, undefined, [index]);
}
