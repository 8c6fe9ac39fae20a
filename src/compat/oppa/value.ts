// From the text of one value to the value, if its option allows it.
import type {Word} from '../../model/input';
import {isExactInteger, readNumber} from '../../values/scalars';
import type {Argument, Scalar} from './api';
import {entriesOf} from './definitions';
import {noMatch, notAChoice, notANumber, thrownByMatch} from './errors';

const DECIMAL = /^[+-]?[\d.]+(?:e[+-]?\d+)?$/i;

/** NaN unless the text is how JavaScript prints a number, or a decimal that neither overflows nor is rounded to a whole. */
function toNumber(text: string): number {
  const value = readNumber(text);
  if (String(value) === text) return value;
  if (!DECIMAL.test(text) || !Number.isFinite(value)) return NaN;
  return Number.isInteger(value) && !isExactInteger(text, value) ? NaN : value;
}

function matches(argument: Argument, value: Scalar, text: string | null | undefined): boolean {
  const match = argument.match!;
  if (typeof match === 'function') return Reflect.apply(match, argument, [value, text, argument]);
  // A global or sticky pattern would go on from where it last matched.
  if (match.lastIndex) match.lastIndex = 0;
  return match.test(String(text));
}

export function checkMatch(argument: Argument, word: Word, value: Scalar, text: string | null | undefined): void {
  if (!argument.match) return;
  const shown = text ?? String(value);
  try {
    if (matches(argument, value, text)) return;
  } catch (thrown) {
    throw thrownByMatch(word, shown, argument, thrown);
  }
  throw noMatch(word, shown, argument);
}

export function readValue(argument: Argument, word: Word, text: string): Scalar {
  const cast: (text: string) => Scalar = argument.type === 'number' ? toNumber : String;
  const value = cast(text);
  if (Number.isNaN(value)) throw notANumber(word, text, argument);
  checkMatch(argument, word, value, text);
  const choices = argument.match ? [] : entriesOf(argument.values).map(([choice]) => choice);
  if (choices.length && !choices.some((choice) => cast(choice) === value))
    throw notAChoice(word, text, argument, choices);
  return value;
}
