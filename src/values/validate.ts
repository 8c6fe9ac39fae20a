// The checks that a definition adds to its type: choices and `validate`.
import type {StandardSchema, Validator} from '../model/config';
import type {Choices} from '../model/spec';
import {DefinitionError} from '../errors/definition-error';
import {near} from '../text/suggest';
import {didYouMean, listOf} from '../text/phrases';
import {messageOf, printable} from '../text/printable';
import {equal} from '../support/plain';
import {Refusal} from './refusal';
import {describeValue} from './refusals';
import {showValue} from './write';

interface SchemaResult {
  value?: unknown;
  issues?: readonly {message: string; path?: readonly (PropertyKey | {key: PropertyKey})[]}[];
}

export function isSchema(validator: unknown): validator is StandardSchema {
  return typeof (validator as StandardSchema | undefined)?.['~standard']?.validate === 'function';
}

function isAmong(value: unknown, choices: readonly unknown[]): boolean {
  return choices.includes(value) || (typeof value === 'object' && choices.some((choice) => equal(choice, value)));
}

export function refuseChoice({texts, values, items}: Choices, value: unknown): Refusal | undefined {
  if (isAmong(value, values)) return undefined;
  const byItem = items && Array.isArray(value);
  const index = byItem ? value.findIndex((item) => !isAmong(item, items)) : 0;
  if (index < 0) return undefined;
  const offender: unknown = byItem ? value[index] : value;
  const suggestions = typeof offender === 'string' ? near(offender, texts) : [];
  const refusal = new Refusal(
    () => `must be ${listOf(texts)}, got ${describeValue(offender)}`,
    didYouMean(suggestions),
  );
  return refusal.with({suggestions, path: byItem ? [index] : []});
}

/** A pattern applies to each item of a list. */
export function refuseMismatch(pattern: RegExp, value: unknown): Refusal | undefined {
  if (!Array.isArray(value)) {
    // Unlike `test`, `search` keeps no state in a global pattern.
    if (value == null || showValue(value).search(pattern) >= 0) return undefined;
    return new Refusal(() => `must match ${pattern}, got ${describeValue(value)}`);
  }
  for (const [index, item] of value.entries()) {
    const refusal = refuseMismatch(pattern, item);
    if (refusal) return refusal.under(index);
  }
  return undefined;
}

function invalid(value: unknown, reason?: string): Refusal {
  return new Refusal(() => (reason ? `is not valid: ${printable(reason)}` : `may not be ${describeValue(value)}`));
}

/** Runs a function or a schema. Gives the value, which a schema may have transformed, or a refusal. */
export function runValidator(validator: Exclude<Validator, RegExp>, value: unknown, name: string): unknown | Refusal {
  let verdict: unknown;
  try {
    verdict = isSchema(validator) ? validator['~standard'].validate(value) : validator(value);
  } catch (error) {
    return invalid(value, messageOf(error));
  }
  if (verdict instanceof Promise) {
    verdict.catch(() => {});
    throw new DefinitionError(`Option '${name}': validate must be synchronous, but it returned a promise.`);
  }
  if (verdict instanceof Error) return invalid(value, verdict.message);
  if (!isSchema(validator)) {
    return verdict && typeof verdict !== 'string' ? value : invalid(value, (verdict as string) || undefined);
  }
  const {issues, value: output} = verdict as SchemaResult;
  if (!issues) return output;
  const keys = Array.from(issues[0]?.path ?? [], (step) => (typeof step === 'object' ? step.key : step));
  return invalid(value, issues[0]?.message).with({
    path: keys.map((key) => (typeof key === 'number' ? key : String(key))),
  });
}
