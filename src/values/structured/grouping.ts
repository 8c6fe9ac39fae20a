import {refuse, withSpan, type Refusal} from '../../model/refusal';

const isNumeric = (value: unknown): boolean => typeof value === 'number' || typeof value === 'bigint';

/**
 * `10,000` is no list of 10 and 0. Only a leading zero gives it away, as `80,443` is a list, and so is `001,002`.
 * @param items The list so far. Its text starts at `from`, and that of its last item at `start`.
 */
export function refuseGrouping(
  text: string,
  items: unknown[],
  from: number,
  start: number,
  end: number,
): Refusal | undefined {
  if (text[start] !== '0' || text[start - 1] !== ',' || !isNumeric(items.at(-2))) return undefined;
  if (/^0\d/.test(text.slice(from, from + 2))) return undefined;
  const before = /(?<![\w.])\d{1,3},$/.exec(text.slice(Math.max(start - 5, 0), start));
  const group = isNumeric(items.at(-1)) ? /^0\d\d(?!\d)/ : /^0\d\d(?:\.\d+)?$/;
  if (!before || !group.test(text.slice(start, end))) return undefined;
  const first = start - before[0].length;
  return withSpan(refuse({kind: 'grouped digits', got: text.slice(first, end)}), first, end);
}
