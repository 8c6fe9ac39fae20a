import type {Steps} from '../support/steps';
import {DefinitionError} from './definition-error';

/** Takes the steps, and blames the author if one of them has to wait. */
export function runSync<Result>(steps: Steps<Result>): Result {
  const step = steps.next();
  if (step.done) return step.value;
  Promise.resolve(step.value.promise).catch(() => {});
  throw new DefinitionError(`${step.value.from} must be synchronous, but it returned a promise. Only main awaits.`);
}
