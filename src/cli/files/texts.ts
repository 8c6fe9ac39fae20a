import {MAX_DEPTH} from '../../support/limits';
import {isPlainObject} from '../../support/plain';

/** A copy of the data, with each text in it changed. */
export function mapTexts(data: unknown, change: (text: string) => string, depth = 0): unknown {
  if (typeof data === 'string') return change(data);
  if (depth > MAX_DEPTH || !(Array.isArray(data) || isPlainObject(data))) return data;
  const changed = (part: unknown): unknown => mapTexts(part, change, depth + 1);
  return Array.isArray(data)
    ? data.map(changed)
    : Object.fromEntries(Object.entries(data).map(([key, part]) => [key, changed(part)]));
}
