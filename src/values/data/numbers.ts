// A number in a config file was text once, and may stand for what that text would.
import {isRefusal, mismatch, type Refusal} from '../../model/refusal';
import type {Alternative, Type} from '../../model/type';
import {tagOf} from '../../support/plain';
import {readValue} from '../read';

/** Text and patterns are left out, as the digits may have changed: 010, 1.10. */
const READ_FROM_NUMBERS = ['Boolean', 'Date', 'Number', 'BigInt'];

export const mayBeRounded = (value: unknown): boolean => Number.isInteger(value) && !Number.isSafeInteger(value);

/** Whether a ready-made type would refuse the number if it were entered, as `Duration` refuses 30, which has no unit. */
export function isRefusedAsText(alternative: Alternative, value: unknown): boolean {
  if (typeof value !== 'number' || alternative.kind !== 'custom' || !alternative.readyMade) return false;
  return alternative.readyMade.cast(String(value)).type === 'Nothing';
}

export function readAsText(type: Type, value: number | bigint): unknown | Refusal {
  // `String` would end a long integer in zeros.
  const read = readValue(type, mayBeRounded(value) ? (value as number).toFixed() : String(value));
  if (!isRefusal(read)) {
    return READ_FROM_NUMBERS.includes(tagOf(Array.isArray(read) ? read[0] : read))
      ? read
      : mismatch(type, value, 'unquoted');
  }
  const {reason} = read;
  return reason.kind === 'mismatch'
    ? {...read, span: undefined, reason: {...reason, got: value}}
    : mismatch(type, value);
}
