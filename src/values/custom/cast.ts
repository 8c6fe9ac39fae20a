// The author's types and the ready-made ones. Both have levn's form, but levn loads only if a `cast` calls on it.
import {isRefusal, miss, MISS, type Refusal} from '../../model/refusal';
import type {Cast, Custom} from '../../model/type';
import type {TextTree} from '../../support/libraries';
import type {Read} from '../form';
import {levnArguments, refuseThrown} from './levn';
import {refuseValue} from './validate';

function cast({definition, readyMade, customTypes}: Custom, tree: TextTree): unknown | Refusal {
  try {
    const result = definition.cast!(tree, ...levnArguments(customTypes)) as Cast<unknown>;
    if (result.type !== 'Nothing') return result.value;
    return readyMade && result.advice ? miss({kind: 'advice', advice: result.advice}) : MISS;
  } catch (error) {
    return refuseThrown(error);
  }
}

export function castCustom(custom: Custom, tree: TextTree, read: Read): unknown | Refusal {
  const value = custom.readAs ? read(custom.readAs, tree as string) : cast(custom, tree);
  return isRefusal(value)
    ? miss(value.hint)
    : (refuseValue(custom.name, custom.definition, value, refuseThrown) ?? value);
}

/** Why a value that is given as data is not of the type, if it is not. */
export function refuseCustom({name, definition}: Custom, value: unknown): Refusal | undefined {
  // Here a `validate` that throws was handed a value that it did not expect.
  return refuseValue(name, definition, value, () => MISS);
}
