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
  const followsNumber = text[start - 1] === ',' && isNumeric(items.at(-2));
  if (text[start] !== '0' || !followsNumber) return undefined;
  const isPaddedList = /^0\d/.test(text.slice(from, from + 2));
  if (isPaddedList) return undefined;
  const groupBefore = /(?<![\w.])\d{1,3},$/.exec(text.slice(Math.max(start - 5, 0), start));
  // A unit may follow the three digits, as in `1,000kB`, if the item was read as a number.
  const group = isNumeric(items.at(-1)) ? /^0\d\d(?!\d)/ : /^0\d\d(?:\.\d+)?$/;
  if (!groupBefore || !group.test(text.slice(start, end))) return undefined;
  const first = start - groupBefore[0].length;
  return withSpan(refuse({kind: 'grouped digits', got: text.slice(first, end)}), first, end);
}
