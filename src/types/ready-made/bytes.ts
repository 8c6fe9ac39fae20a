import type {ReadyMadeType} from '../../model/type';
import {AMOUNT, amountOf, just, MAX_AMOUNT, nothing, AMOUNT_SCALE, withUnits} from './common';

const PREFIXES = 'kmgtp';
// `Mb` is left out, as it may mean megabits.
const PATTERN = `^${AMOUNT} ?([bB]?|[kmgtp]i?[bB]|[KMGTP]i?B|[kmgtpKMGTP]i?)$`;
const SIZE = new RegExp(PATTERN);
const UNITS = ['kB', 'KiB', 'MB', 'MiB', 'GB', 'GiB', 'TB', 'TiB', 'PB', 'PiB'];

/** As in GNU tools, `kB` is 1000, and `k` and `KiB` are 1024. */
function sizeOf(unit: string): bigint {
  const power = unit ? PREFIXES.indexOf(unit[0].toLowerCase()) + 1 : 0;
  return (/^.b$/i.test(unit) ? 1000n : 1024n) ** BigInt(power);
}

export const bytes: ReadyMadeType<number> = {
  typeOf: 'Number',
  expected: 'a size such as 10MB',
  label: 'size',
  schema: {
    anyOf: [
      {type: 'integer', minimum: 0, maximum: Number.MAX_SAFE_INTEGER},
      {type: 'string', pattern: PATTERN},
    ],
  },
  validate: (value) => Number.isSafeInteger(value) && value >= 0,
  complete: (prefix) => withUnits(prefix, UNITS.slice(0, 8)),

  cast(text) {
    const [, amount, unit] = SIZE.exec(text) ?? [];
    if (!amount) {
      if (text[0] === '-') return nothing('it cannot be negative; write it as in 4096 or 10MB');
      return nothing('write bytes, as in 4096, or add kB, MB, GB or TB, or KiB, MiB, GiB or TiB');
    }
    const total = amountOf(amount) * sizeOf(unit);
    if (total > MAX_AMOUNT) return nothing('it is more than a number can hold; the most is about 9PB');
    return total % AMOUNT_SCALE
      ? nothing('it must come to whole bytes, as 1.5kB does')
      : just(Number(total / AMOUNT_SCALE));
  },

  write(value) {
    const unit = UNITS.findLast((each) => value > 0 && value % Number(sizeOf(each)) === 0) ?? '';
    return `${value / Number(sizeOf(unit))}${unit}`;
  },
};
