// The key `validate`: a pattern, a function or a schema.
import {DefinitionError} from '../errors/definition-error';
import type {StandardSchema, Validator} from '../model/config';
import {refuse, under, type Refusal} from '../model/refusal';
import {messageOf} from '../text/printable';
import {writing} from './write/door';

interface SchemaResult {
  value?: unknown;
  issues?: readonly {message: string; path?: readonly (PropertyKey | {key: PropertyKey})[]}[];
}

export function isSchema(validator: unknown): validator is StandardSchema {
  return typeof (validator as StandardSchema | undefined)?.['~standard']?.validate === 'function';
}

/** A pattern applies to each item of a list. */
export function refuseMismatch(pattern: RegExp, value: unknown): Refusal | undefined {
  if (!Array.isArray(value)) {
    // Unlike `test`, `search` keeps no state in a global pattern.
    if (value == null || (typeof value === 'string' ? value : writing().showValue(value)).search(pattern) >= 0)
      return undefined;
    return refuse({kind: 'no match', got: value, pattern});
  }
  for (const [index, item] of value.entries()) {
    const refusal = refuseMismatch(pattern, item);
    if (refusal) return under(index, refusal);
  }
  return undefined;
}

function invalid(value: unknown, said?: string): Refusal {
  return refuse({kind: 'invalid', got: value, said});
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
  return {
    ...invalid(value, issues[0]?.message),
    path: keys.map((key) => (typeof key === 'number' ? key : String(key))),
  };
}
