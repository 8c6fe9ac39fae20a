import type {Steps} from '../support/steps';
import {DefinitionError} from './definition-error';

/** Takes the steps. If one of them has to wait, it gives `otherwise`, or without that blames the author. */
export function runSync<Result>(steps: Steps<Result>, otherwise?: Result): Result {
  const step = steps.next();
  if (step.done) return step.value;
  Promise.resolve(step.value.promise).catch(() => {});
  if (otherwise) return otherwise;
  throw new DefinitionError(`${step.value.from} must be synchronous, but it returned a promise. Only main awaits.`);
}
