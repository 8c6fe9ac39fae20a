import {isRefusal, miss, type Refusal} from '../../model/refusal';
import {byLevn} from '../custom/levn';
import {dateFault} from './faults';

/** The text of a date, with or without `#` marks around it. */
export function castDate(text: string): Date | Refusal {
  const inner = text.length > 1 && text[0] === '#' && text.endsWith('#') ? text.slice(1, -1).trim() : text;
  const fault = dateFault(inner);
  if (fault) return miss(fault);
  const date = byLevn(inner, {type: 'Date'}) as Date | Refusal;
  return isRefusal(date) ? miss('not a date') : date;
}
