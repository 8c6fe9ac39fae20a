// Standard Schemas.
import type {StandardSchema} from '../../model/config';
import type {Path} from '../../model/refusal';
import {isObject, messageOf, ownValue, type Dictionary} from '../../support/plain';
import {isThenable} from '../../support/steps';

type IssuePath = readonly (PropertyKey | {readonly key: unknown})[];

export interface SchemaResult {
  readonly value?: unknown;
  readonly issues?: readonly {readonly message: string; readonly path?: IssuePath}[];
}

interface Zod {
  safeParse(value: unknown): unknown;
  safeParseAsync(value: unknown): Promise<{data?: unknown; error?: Pick<SchemaResult, 'issues'>}>;
}

const vendorOf = (schema: StandardSchema): unknown => (schema['~standard'] as {vendor?: string}).vendor;

const isZod = (schema: StandardSchema): schema is StandardSchema & Zod =>
  vendorOf(schema) === 'zod' && 'safeParseAsync' in schema;

/** For the error about a promise, where the author has written nothing that waits. */
export const noteOn = (schema: StandardSchema): string =>
  vendorOf(schema) === 'yup' ? " (Yup's schemas always return a promise, so they need main)" : '';

/**
 * Gives a `SchemaResult`, or a promise of one. zod's standard method tries without waiting, and on any exception runs
 * again and gives a promise. That would call a refinement twice, and pass a transform's exception off as waiting.
 */
export function askSchema(schema: StandardSchema, value: unknown, canWait: boolean): unknown {
  if (canWait && isZod(schema))
    return schema.safeParseAsync(value).then(({data, error}) => ({value: data, issues: error?.issues}));
  const answer = schema['~standard'].validate(value);
  if (isThenable(answer) && isZod(schema)) {
    answer.then(undefined, () => {});
    try {
      schema.safeParse(value);
    } catch (error) {
      if (!/during synchronous parse/i.test(messageOf(error))) throw error;
    }
  }
  return answer;
}

/** The start of an issue's path, as far as it exists in the given value. The rest points into what a transform made. */
export function pathWithin(value: unknown, steps: IssuePath = []): Path {
  const path: (string | number)[] = [];
  for (const step of steps) {
    const key = typeof step === 'object' ? step?.key : step;
    if (!(Array.isArray(value) ? typeof key === 'number' : isObject(value) && typeof key === 'string')) break;
    path.push(key as string | number);
    value = ownValue(value as Dictionary, key as string);
  }
  return path;
}
