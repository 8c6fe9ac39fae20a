// What the ready-made types have in common.
import type {Cast} from '../../model/type';

export const just = <T>(value: T): Cast<T> => ({type: 'Just', value});
export const nothing = (advice?: string): Cast<never> => ({type: 'Nothing', advice});

// Amounts are counted in whole parts of one, since in floating point 1.1 times 1000 is not 1100.
const PLACES = 30;
export const ONE = 10n ** BigInt(PLACES);
export const MOST = BigInt(Number.MAX_SAFE_INTEGER) * ONE;

/** The source of a pattern for what `amountOf` takes. */
export const AMOUNT = `(\\d{1,100}(?:\\.\\d{1,${PLACES}})?|\\.\\d{1,${PLACES}})`;

export function amountOf(digits: string): bigint {
  const [whole, fraction = ''] = digits.split('.');
  return BigInt(whole + fraction.padEnd(PLACES, '0'));
}

/** The number that is written with just the digits of this amount, if there is one. */
export function numberOf(amount: bigint): number | undefined {
  const digits = `${amount / ONE}.${String(amount % ONE).padStart(PLACES, '0')}`.replace(/\.?0*$/, '');
  return String(+digits) === digits ? +digits : undefined;
}

/** What Tab offers after an amount. */
export function withUnits(prefix: string, units: readonly string[]): string[] {
  const amount = prefix.slice(0, prefix.search(/\d\D*$/) + 1);
  return amount ? units.map((unit) => amount + unit).filter((word) => word.startsWith(prefix)) : [];
}
