import type {Expansion} from '../model/input';
import type {Reason, Refusal} from '../model/refusal';
import type {OptionSpec} from '../model/spec/spec';
import {writtenAt} from '../support/plain';
import {maskRefusal, withMaskedParts} from './secrets/refusals';

/** A variable inside a value may hold a secret, so an error shows the value as it was written. */
export function asWritten(refusal: Refusal, option: OptionSpec, {written, inserted}: Expansion): Refusal {
  const {reason} = withMaskedParts(refusal, writtenAt(written, refusal.path), inserted);
  return {...maskRefusal(refusal, option, inserted), reason: {...reason, skipsSuggestions: true} as Reason};
}
