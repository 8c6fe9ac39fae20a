import {prefixPath, refuse, type Refusal} from '../model/refusal';
import type {Choices} from '../model/spec/spec';
import {equal} from '../support/plain';
import {candidatesFor} from './data/lookup';

/** Up to this many choices, comparing each is quicker than building a lookup table. */
const FEW = 300;

function isAmong(value: unknown, choices: readonly unknown[]): boolean {
  const candidates = choices.length > FEW ? candidatesFor(value, choices) : choices;
  return candidates.includes(value) || (typeof value === 'object' && candidates.some((choice) => equal(choice, value)));
}

/** A list passes if each of its items is a choice, or if it is one as a whole. */
export function refuseChoice({texts, values, items}: Choices, value: unknown): Refusal | undefined {
  const notAChoice = (got: unknown): Refusal => refuse({kind: 'not a choice', got, choices: texts});
  if (!items || !Array.isArray(value)) return isAmong(value, values) ? undefined : notAChoice(value);
  const index = value.findIndex((item) => !isAmong(item, items));
  return index < 0 || isAmong(value, values) ? undefined : prefixPath(index, notAChoice(value[index]));
}
