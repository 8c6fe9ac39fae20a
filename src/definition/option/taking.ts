// How an option takes its value from the words. From `defaults`, a key applies only where it fits.
import type {OptionSettings} from '../../model/config';
import {isOnly, itemTypeOf, withoutMaybe} from '../../model/shape';
import type {Edition, OptionSpec} from '../../model/spec/spec';
import {ANY_LIST, type Type} from '../../model/type';
import {equal} from '../../support/plain';
import type {Owner} from './literals';

function isMaybeOnly(type: Type, kind: 'Boolean' | 'Int'): boolean {
  const [only, other] = withoutMaybe(type);
  return only?.kind === kind && !other;
}

export function wayOfTaking({settings, type, typeText}: Owner, edition: Edition): OptionSpec['takes'] {
  if (settings.count === true && (edition === 2 ? isMaybeOnly : isOnly)(type, 'Int')) return 'count';
  if (settings.multi === true && itemTypeOf(type)) return 'words';
  if (settings.implicit !== undefined) return 'implicit';
  const isFlag = settings.boolean ?? (edition === 2 ? isMaybeOnly(type, 'Boolean') : typeText === 'Boolean');
  return isFlag ? 'flag' : 'value';
}

/** What stands for a flag, a count or a list that is not given, unless its type says `Maybe`. */
function zeroOf(takes: OptionSpec['takes'], type: Type): OptionSpec['empty'] {
  if (type.alternatives.every(({kind}) => kind === 'list')) return [];
  if (type.alternatives.length > 1) return undefined;
  if (takes === 'flag') return false;
  return takes === 'count' ? 0 : undefined;
}

/** `default: false` on a flag only spells out what holds anyway, and `default: null` says "not given" too. */
export function emptyValueOf(
  takes: OptionSpec['takes'],
  type: Type,
  preset: OptionSpec['default'],
): OptionSpec['empty'] {
  if (preset?.value === null) return null;
  const zero = zeroOf(takes, type);
  return !preset || equal(preset.value, zero) ? zero : undefined;
}

/** The type of one word, where each is one item of the list. */
export function itemTypeForWords(
  takes: OptionSpec['takes'],
  {repeatable, concatRepeatedArrays: repeats}: OptionSettings,
  type: Type,
): Type | undefined {
  if (takes === 'words' || repeatable === true) return itemTypeOf(type);
  const onePerFlag = Array.isArray(repeats) && repeats[0] && repeats[1]?.oneValuePerFlag;
  // optionator leaves the untyped `Array` out of this.
  return onePerFlag && !type.alternatives.includes(ANY_LIST) ? itemTypeOf(type) : undefined;
}
