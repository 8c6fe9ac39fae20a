import {miss, type DateHint, type Refusal} from '../../model/refusal';
import {levnCast} from '../../support/libraries';
import {LONGEST_DATE} from '../../support/limits';
import {dateFault, isSkipped} from './faults';
import {normalizeDate} from './normalize';

/**
 * The text of a date, with or without `#` marks around it.
 * @param excused A fault that is no reason to refuse it.
 */
export function castDate(text: string, excused?: DateHint): Date | Refusal {
  const inner = text.length > 1 && text[0] === '#' && text.endsWith('#') ? text.slice(1, -1).trim() : text;
  if (inner.length > LONGEST_DATE) return miss('not a date');
  const normalized = normalizeDate(inner);
  const fault = dateFault(normalized);
  if (fault && fault !== excused) return miss(fault);
  try {
    const date = levnCast()(normalized, [{type: 'Date'}], {explicit: false, customTypes: {}}) as Date;
    return excused !== 'skipped time' && isSkipped(normalized, date) ? miss('skipped time') : date;
  } catch {
    return miss('not a date');
  }
}
