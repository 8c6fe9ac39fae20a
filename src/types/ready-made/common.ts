// What the ready-made types have in common.
import type {Cast} from '../../model/type';

export const just = <T>(value: T): Cast<T> => ({type: 'Just', value});
export const nothing = (advice?: string): Cast<never> => ({type: 'Nothing', advice});

// An amount is a bigint with 30 decimal places, since in floating point 1.1 times 1000 is not 1100.
const PLACES = 30;
export const AMOUNT_SCALE = 10n ** BigInt(PLACES);
export const MAX_AMOUNT = BigInt(Number.MAX_SAFE_INTEGER) * AMOUNT_SCALE;

/** The source of a pattern for what `amountOf` takes. */
export const AMOUNT = `(\\d{1,100}(?:\\.\\d{1,${PLACES}})?|\\.\\d{1,${PLACES}})`;

export function amountOf(digits: string): bigint {
  const [whole, fraction = ''] = digits.split('.');
  return BigInt(whole + fraction.padEnd(PLACES, '0'));
}

/** The amount as a number; `undefined` if that would lose a digit. */
export function numberOf(amount: bigint): number | undefined {
  const digits = `${amount / AMOUNT_SCALE}.${String(amount % AMOUNT_SCALE).padStart(PLACES, '0')}`.replace(
    /\.?0*$/,
    '',
  );
  return String(+digits) === digits ? +digits : undefined;
}

/** What Tab offers after an amount. */
export function withUnits(prefix: string, units: readonly string[]): string[] {
  const amount = prefix.slice(0, prefix.search(/\d\D*$/) + 1);
  return amount ? units.map((unit) => amount + unit).filter((word) => word.startsWith(prefix)) : [];
}
