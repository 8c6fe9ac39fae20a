import {isBranded} from '../../errors/brand';
import type {Validator} from '../../model/config';
import {prefixPath, refuse, type Path, type Reason, type Refusal} from '../../model/refusal';
import {hasReadyMade} from '../../model/shape';
import {isSchema, type OptionSpec} from '../../model/spec/spec';
import type {Type} from '../../model/type';
import {copy, messageOf, tagOf} from '../../support/plain';
import {awaited, type Steps} from '../../support/steps';
import {withReadyMadeAsText} from '../data/parts';
import {showValue} from '../write';
import {askSchema, noteOn, pathWithin, type SchemaResult} from './schema';

const asEntered = (type: Type, value: unknown): unknown =>
  hasReadyMade(type) ? withReadyMadeAsText(type, value) : value;

/** Puts the value into the refusal of a choice as it would be entered, so that the error shows `2m` and not 120000. */
export function withValueAsEntered(type: Type, value: unknown, refusal: Refusal, skipsSuggestions: boolean): Refusal {
  const whole = asEntered(type, value);
  const got = refusal.path.length ? (whole as unknown[])[refusal.path[0] as number] : whole;
  return {...refusal, reason: {...refusal.reason, got, skipsSuggestions} as Reason};
}

/** A pattern applies to each item of a list, and to a ready-made value as it would be entered. */
export function refusePattern(pattern: RegExp, type: Type, value: unknown): Refusal | undefined {
  return refuseFirstMismatch(pattern, asEntered(type, value));
}

function refuseFirstMismatch(pattern: RegExp, value: unknown): Refusal | undefined {
  if (!Array.isArray(value)) {
    // Unlike `test`, `search` keeps no state in a global pattern.
    if (value == null || (typeof value === 'string' ? value : showValue(value)).search(pattern) >= 0) return undefined;
    return refuse({kind: 'no match', got: value, pattern});
  }
  for (const [index, item] of value.entries()) {
    const refusal = refuseFirstMismatch(pattern, item);
    if (refusal) return prefixPath(index, refusal);
  }
  return undefined;
}

export interface Verdict {
  /** A schema may have transformed it. */
  readonly value?: unknown;
  readonly refusals: readonly Refusal[];
}

function invalid(got: unknown, said?: string, path?: Path): Refusal {
  return refuse({kind: 'invalid', got, said}, undefined, path);
}

function verdictOf(answer: unknown, value: unknown): Verdict {
  if (tagOf(answer) === 'Error') return {refusals: [invalid(value, (answer as Error).message)]};
  if (answer && typeof answer !== 'string') return {value, refusals: []};
  return {refusals: [invalid(value, (answer as string) || undefined)]};
}

/** @param canWait Whether a promise that it yields will be awaited. */
export function* runValidator(
  validator: Exclude<Validator, RegExp>,
  value: unknown,
  {name, edition}: OptionSpec,
  canWait: boolean,
): Steps<Verdict> {
  const from = `Option '${name}': validate`;
  try {
    if (!isSchema(validator)) return verdictOf(yield* awaited(validator(value), from), value);
    const {issues, value: output} = (yield* awaited(
      askSchema(validator, value, canWait),
      from + noteOn(validator),
    )) as SchemaResult;
    if (!issues) return {value: output, refusals: []};
    const refusals = Array.from(issues, ({message, path}) => invalid(value, message, pathWithin(value, path)));
    return {refusals: refusals.length ? refusals : [invalid(value)]};
  } catch (error) {
    if (edition === 2 && !isBranded(error, 'ParseError') && !isBranded(error, 'ExitError')) throw error;
    return {refusals: [invalid(value, messageOf(error))]};
  }
}

/** Whatever a transform throws is the user's mistake. It gets a copy, as rules and `--show-config` go on seeing the value. */
export function* runTransform({name, transform}: OptionSpec, value: unknown): Steps<Verdict> {
  try {
    return {value: yield* awaited(transform!(copy(value)), `Option '${name}': transform`), refusals: []};
  } catch (error) {
    return {refusals: [invalid(value, messageOf(error))]};
  }
}
