import type {ReadyMadeType} from '../../model/type';
import {just, nothing} from './common';

const PATTERN = '^([+-]?\\d+|0[xX][\\da-fA-F]+|0[oO][0-7]+|0[bB][01]+)$';
const INTEGER = new RegExp(PATTERN);
// The time to read a bigint grows faster than its length.
const MOST_DIGITS = 10_000;

export const bigInt: ReadyMadeType<bigint> = {
  typeOf: 'BigInt',
  expected: 'a whole number',
  label: 'integer',
  schema: {
    anyOf: [
      {type: 'integer', minimum: Number.MIN_SAFE_INTEGER, maximum: Number.MAX_SAFE_INTEGER},
      {type: 'string', pattern: PATTERN},
    ],
  },
  validate: () => true,
  write: String,

  cast(text) {
    if (text.length > MOST_DIGITS) return nothing('it may have at most 10,000 digits');
    return INTEGER.test(text) ? just(BigInt(text)) : nothing('write out its digits, as in 9007199254740993');
  },
};
