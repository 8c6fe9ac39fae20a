import type {Refusal} from '../model/refusal';
import type {Custom, Type} from '../model/type';
import type {TextTree} from '../support/libraries';

/**
 * How a piece of text stood in its value. `regexp` is a whole `/…/` with no bare slash inside. `unread structure` opens a
 * bracket that never closes, or is in brackets that could not be read as a list or an object.
 */
export type Form = 'plain' | 'quoted' | 'regexp' | 'unread structure';

/** Reads a whole text as a type. The casts are handed it, as a custom type may be read as any other. */
export type Read = (type: Type, text: string) => unknown | Refusal;

/** What the reader of structures does with the pieces that it finds. */
export interface Casts {
  /** The value of a `key=value` word, which is read as a whole word is. */
  whole: Read;
  /** An item with no structure left in it. */
  text(type: Type, text: string, form: Form): unknown | Refusal;
  /** Lists and objects of text, for the `cast` of a custom type. */
  tree(custom: Custom, tree: TextTree): unknown | Refusal;
  /** Whether `10,000` in a list is two numbers. Otherwise it is refused, as it may be one. */
  trustsCommas?: boolean;
}
