import {DefinitionError} from '../../errors/definition-error';
import type {CustomType} from '../../model/config';
import {miss, MISS, type Refusal} from '../../model/refusal';
import {tagOf} from '../../support/plain';
import {isThenable} from '../../support/steps';
import {isPartOfValue} from './part-of-value';

/** Checks a value by `typeOf` and `validate`, as type-check does, except that a message refuses it. */
export function refuseValue(
  name: string,
  definition: CustomType,
  value: unknown,
  onThrow: (error: unknown) => Refusal,
): Refusal | undefined {
  if (definition.typeOf !== undefined && definition.typeOf !== tagOf(value)) return MISS;
  let answer: unknown;
  try {
    answer = definition.validate ? definition.validate(value) : true;
  } catch (error) {
    return onThrow(error);
  }
  if (!answer) return MISS;
  // As from `(text) => text.length < 9 && text`.
  if (answer === value) return undefined;
  if (typeof answer === 'string' && isPartOfValue(answer, value, definition)) return undefined;
  if (isThenable(answer)) {
    answer.then(undefined, () => {});
    throw new DefinitionError(`Type '${name}': validate must be synchronous, but it returned a promise.`);
  }
  const said = tagOf(answer) === 'Error' ? (answer as Error).message : answer;
  return typeof said === 'string' ? miss({kind: 'said', said}) : undefined;
}
