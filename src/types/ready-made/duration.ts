import type {ReadyMadeType} from '../../model/type';
import {AMOUNT, amountOf, just, MAX_AMOUNT, nothing, numberOf, withUnits} from './common';

const UNITS = Object.entries({w: 604_800_000, d: 86_400_000, h: 3_600_000, m: 60_000, s: 1000, ms: 1});
const PATTERN = `^(?=[\\d.])${UNITS.map(([unit]) => `(?:${AMOUNT} ?${unit} ?)?`).join('')}$`;
const DURATION = new RegExp(PATTERN);

function adviceFor(text: string): string {
  if (text[0] === '-') return 'it cannot be negative; write it as in 30s';
  if (/^[\d.]+$/.test(text)) return 'add a unit, as in 250ms, 30s, 5m, 2h, 1d or 1w';
  return 'the units are w, d, h, m, s and ms, the largest first, as in 1h30m';
}

/** In milliseconds. */
export const duration: ReadyMadeType<number> = {
  typeOf: 'Number',
  expected: 'a duration such as 30s',
  label: 'duration',
  schema: {anyOf: [{type: 'string', pattern: `^0$|${PATTERN}`}, {const: 0}]},
  validate: (value) => value >= 0 && value <= Number.MAX_SAFE_INTEGER,
  complete: (prefix) => withUnits(prefix, ['ms', 's', 'm', 'h', 'd', 'w']),

  cast(text) {
    if (text === '0') return just(0);
    const amounts = DURATION.exec(text);
    if (!amounts) return nothing(adviceFor(text));
    const total = UNITS.reduce((sum, [, size], index) => sum + amountOf(amounts[index + 1] ?? '0') * BigInt(size), 0n);
    const value = total > MAX_AMOUNT ? undefined : numberOf(total);
    return value === undefined ? nothing('its milliseconds have more digits than a number can hold') : just(value);
  },

  write(value) {
    if (!Number.isInteger(value)) return `${value}ms`;
    let text = '';
    // People say 30d, not 4w2d.
    for (const [unit, size] of UNITS.slice(1)) {
      if (value >= size) text += `${(value - (value % size)) / size}${unit}`;
      value %= size;
    }
    return text || '0';
  },
};
