import {typeCheck} from '../support/libraries';
import type {Alternative, Structure} from './type';

/** Whether a value is of a named type. Plain scalars do without type-check, which is slow to load. */
export function isInstance(alternative: Exclude<Alternative, Structure>, value: unknown): boolean {
  switch (alternative.kind) {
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
  }
  const node = 'node' in alternative ? alternative.node : {type: alternative.kind};
  const customTypes: object = alternative.kind === 'custom' ? alternative.customTypes : Object.create(null);
  try {
    return !!typeCheck().parsedTypeCheck([node], value, {customTypes});
  } catch {
    // A custom `validate` was handed a value that it did not expect.
    return false;
  }
}
