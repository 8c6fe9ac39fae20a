// Some text is refused from a user as a likely slip, but an author means it: `default: '9223372036854775807'` is "no limit".
import {isRefusal, type Refusal} from '../model/refusal';
import {allows} from '../model/shape';
import type {Type} from '../model/type';
import {castDate} from './dates/cast';
import type {Form} from './form';
import {CASTS} from './read';
import {readWhole} from './structured/reader';

function castTrusting(type: Type, text: string, form: Form): unknown | Refusal {
  const value = CASTS.text(type, text, form);
  const hint = isRefusal(value) && value.hint;
  if (hint === 'too many digits' && (allows(type, 'Number') || allows(type, 'Float'))) return Number(text);
  return hint === 'microseconds' || hint === 'skipped time' ? castDate(text, hint) : value;
}

/** The value of an author's text that `readValue` has refused, or else that same refusal. */
export function readTrusting(type: Type, text: string, refusal: Refusal): unknown | Refusal {
  if (refusal.reason.kind === 'limit') return refusal;
  const value = readWhole(type, text, {...CASTS, text: castTrusting, trustsCommas: true});
  return isRefusal(value) ? refusal : value;
}
