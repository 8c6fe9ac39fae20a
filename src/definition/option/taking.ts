// How an option takes its value from the words. From `defaults`, a key applies only where it fits.
import type {OptionSettings} from '../../model/config';
import type {Misfit} from '../../model/problems/problem';
import {fieldsOf, isOnly, itemTypeOf} from '../../model/shape';
import {awaitsValue, type OptionSpec} from '../../model/spec/spec';
import {ANY_LIST, type Type} from '../../model/type';
import type {Owner} from './literals';

export function wayOfTaking(settings: OptionSettings, {type, typeText}: Owner): OptionSpec['takes'] {
  if (settings.count === true && isOnly(type, 'Int')) return 'count';
  if (settings.multi === true && itemTypeOf(type)) return 'words';
  if (settings.implicit !== undefined) return 'implicit';
  return (settings.boolean ?? typeText === 'Boolean') ? 'flag' : 'value';
}

/** The type of one word, where each is one item of the list. */
export function wordTypeOf(
  takes: OptionSpec['takes'],
  {repeatable, concatRepeatedArrays: repeats}: OptionSettings,
  type: Type,
): Type | undefined {
  if (takes === 'words' || repeatable === true) return itemTypeOf(type);
  const onePerFlag = Array.isArray(repeats) && repeats[0] && repeats[1]?.oneValuePerFlag;
  // optionator leaves the untyped `Array` out of this.
  return onePerFlag && !type.alternatives.includes(ANY_LIST) ? itemTypeOf(type) : undefined;
}

/** The first key that the option's own definition has, and that has nothing to apply to. */
export function misfitOf(written: OptionSettings, option: OptionSpec): Misfit | undefined {
  const {settings, takes, type} = option;
  if (settings.count === true && written.count && takes !== 'count') return 'count';
  if (settings.multi === true && written.multi && takes !== 'words' && takes !== 'count') return 'multi';
  if (settings.takesNext === true && written.takesNext && takes !== 'implicit') return 'takesNext';
  if (settings.allowDash === true && written.allowDash && !awaitsValue(option)) return 'allowDash';
  if (settings.repeatable === true && written.repeatable && !itemTypeOf(type) && !fieldsOf(type)) return 'repeatable';
  if (settings.dotted === true && written.dotted && !fieldsOf(type)) return 'dotted';
  return undefined;
}
