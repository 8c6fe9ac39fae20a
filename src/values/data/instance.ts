import {MISS, type Refusal} from '../../model/refusal';
import type {Alternative, Structure} from '../../model/type';
import {typeCheck} from '../../support/libraries';
import {tagOf} from '../../support/plain';
import {refuseCustom} from '../custom/cast';
import {isPlainInstance} from '../scalars';

/** Why a value is not of a named type, if it is not. */
export function refuseInstance(alternative: Exclude<Alternative, Structure>, value: unknown): Refusal | undefined {
  if (alternative.kind === 'custom') {
    // optionator checks a name that it does not know against the value's tag.
    if (alternative.readyMade && tagOf(value) === alternative.name) return undefined;
    return refuseCustom(alternative, value);
  }
  return (isPlainInstance(alternative, value) ?? passesTypeCheck(alternative, value)) ? undefined : MISS;
}

function passesTypeCheck(alternative: Alternative, value: unknown): boolean {
  const node = 'node' in alternative ? alternative.node : {type: alternative.kind};
  try {
    return !!typeCheck().parsedTypeCheck([node], value, {customTypes: Object.create(null)});
  } catch {
    // type-check throws on a value that has the tag of a date and is none.
    return false;
  }
}
