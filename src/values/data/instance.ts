import type {Alternative, Structure} from '../../model/type';
import {typeCheck} from '../../support/libraries';
import {isPlainInstance} from '../scalars';

/** Whether a value is of a named type. */
export function isInstance(alternative: Exclude<Alternative, Structure>, value: unknown): boolean {
  const plain = isPlainInstance(alternative, value);
  if (plain !== undefined) return plain;
  const node = 'node' in alternative ? alternative.node : {type: alternative.kind};
  const customTypes: object = alternative.kind === 'custom' ? alternative.customTypes : Object.create(null);
  try {
    return !!typeCheck().parsedTypeCheck([node], value, {customTypes});
  } catch {
    // A custom `validate` was handed a value that it did not expect.
    return false;
  }
}
