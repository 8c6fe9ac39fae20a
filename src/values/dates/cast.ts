import {miss, type Refusal} from '../../model/refusal';
import {levnCast} from '../../support/libraries';
import {LONGEST_DATE} from '../../support/limits';
import {dateFault, isSkipped} from './faults';
import {respell} from './spellings';

/** The text of a date, with or without `#` marks around it. */
export function castDate(text: string): Date | Refusal {
  const inner = text.length > 1 && text[0] === '#' && text.endsWith('#') ? text.slice(1, -1).trim() : text;
  if (inner.length > LONGEST_DATE) return miss('not a date');
  const spelled = respell(inner);
  const fault = dateFault(spelled);
  if (fault) return miss(fault);
  try {
    const date = levnCast()(spelled, [{type: 'Date'}], {explicit: false, customTypes: {}}) as Date;
    return isSkipped(spelled, date) ? miss('skipped time') : date;
  } catch {
    return miss('not a date');
  }
}
