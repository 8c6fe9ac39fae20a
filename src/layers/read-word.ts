// Text becomes the value of one use of an option.
import {isRefusal, prefixPath, type Refusal} from '../model/refusal';
import type {OptionSpec} from '../model/spec/spec';
import {BOOLEAN} from '../model/type';
import {CASTS, readValue} from '../values/read';
import {readPair} from '../values/structured/keys';
import {readExplicit} from '../values/structured/reader';

/** The value of one word for this option. */
export function readWord(
  {takes, type, itemType, partialType, takesPairs, settings, field}: OptionSpec,
  text: string,
): unknown | Refusal {
  if (takes === 'flag') return readValue(BOOLEAN, text);
  if (takesPairs) return readPair(type, text, CASTS);
  if (!itemType) return readValue((text !== 'null' && field?.textType) || (partialType ?? type), text);
  if (takes !== 'words' && !settings.repeatable && type.alternatives.length > 1) {
    // Under `Maybe`, optionator reads `null` and a list in brackets whole.
    const whole = readExplicit(type, text, CASTS);
    if (!isRefusal(whole)) return whole;
  }
  const item = readValue(itemType, text);
  return isRefusal(item) ? prefixPath(0, item) : [item];
}

/** A variable has no repeats and no further words, so it holds the whole list of `multi`, or the whole object. */
export function readText(option: OptionSpec, text: string): unknown {
  return option.takes === 'words' || option.partialType ? readValue(option.type, text) : readWord(option, text);
}
