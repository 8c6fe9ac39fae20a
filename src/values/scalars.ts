import type {Alternative} from '../model/type';

const SMALL_INTEGER = /^[+-]?\d{1,15}$/;
const OTHER_BASE = /^0[box]/i;

/** NaN for text that is no number. JavaScript would read blank text as 0. */
export function readNumber(text: string): number {
  const value = Number(text);
  return value === 0 && text.trim() === '' ? NaN : value;
}

/** The digits of a decimal number, without the zeros at both ends. These are enough to compare, as rounding keeps the magnitude. */
function significantDigits(text: string): string {
  const digits = text.replace(/e.*|\D/gi, '');
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return digits.slice(0, end).replace(/^0+/, '');
}

/** Whether `value`, the integer that the text was read as, is what the text says, with nothing lost to rounding. */
export function isExactInteger(text: string, value: number): boolean {
  if (SMALL_INTEGER.test(text)) return true;
  if (OTHER_BASE.test(text)) return BigInt(text) === BigInt(value);
  return significantDigits(text) === significantDigits(String(BigInt(value)));
}

/** Whether the text overflows, sinks to 0, or is an integer that the number neither equals nor prints as. */
export function losesDigits(text: string, value: number): boolean {
  if (!Number.isFinite(value)) return /\d/.test(text);
  if (value === 0) return significantDigits(text) !== '';
  if (Math.abs(value) < 2 ** 53) return false;
  // A fraction or an exponent is expected to be rounded.
  if (!OTHER_BASE.test(text) && !/^[+-]?\d+$/.test(text)) return false;
  return !isExactInteger(text, value) && significantDigits(text) !== significantDigits(String(value));
}

const BOOLEAN_WORDS: Record<string, boolean> = {
  true: true,
  yes: true,
  on: true,
  1: true,
  false: false,
  no: false,
  off: false,
  0: false,
};

export function readBooleanWord(text: string): boolean | undefined {
  const word = text.toLowerCase();
  return Object.hasOwn(BOOLEAN_WORDS, word) ? BOOLEAN_WORDS[word] : undefined;
}

/** Whether a value is of a plain scalar type, without type-check, which is slow to load. `undefined` for other types. */
export function isPlainInstance({kind}: Alternative, value: unknown): boolean | undefined {
  switch (kind) {
    case '*':
      return true;
    case 'String':
      return typeof value === 'string';
    case 'Boolean':
      return typeof value === 'boolean';
    case 'Int':
      return Number.isInteger(value);
    case 'Number':
    case 'Float':
      return typeof value === 'number' && !Number.isNaN(value);
    case 'NaN':
      return Number.isNaN(value);
    case 'Null':
      return value === null;
    case 'Undefined':
      return value === undefined;
    default:
      return undefined;
  }
}
