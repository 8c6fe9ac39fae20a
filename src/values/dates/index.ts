import {miss, type Refusal} from '../../model/refusal';
import {levnCast} from '../../support/libraries';
import {dateFault} from './faults';

/** The text of a date, with or without `#` marks around it. */
export function castDate(text: string): Date | Refusal {
  const inner = text.length > 1 && text[0] === '#' && text.endsWith('#') ? text.slice(1, -1).trim() : text;
  const fault = dateFault(inner);
  if (fault) return miss(fault);
  try {
    return levnCast()(inner, [{type: 'Date'}], {explicit: false, customTypes: {}}) as Date;
  } catch {
    return miss('not a date');
  }
}
