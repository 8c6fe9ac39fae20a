import type {Refusal} from '../model/refusal';
import type {Custom, Type} from '../model/type';
import type {TextTree} from '../support/libraries';

/** How a piece of text stood in its value. `regexp` is a whole `/…/` with no bare slash inside. */
export type Form = 'plain' | 'quoted' | 'regexp' | 'broken structure';

/** Reads a whole text as a type. The casts are handed it, as a custom type may be read as any other. */
export type Read = (type: Type, text: string) => unknown | Refusal;

/** What the reader of structures does with the pieces that it finds. */
export interface Casts {
  whole: Read;
  text(type: Type, text: string, form: Form): unknown | Refusal;
  tree(custom: Custom, tree: TextTree): unknown | Refusal;
  /** Whether `10,000` in a list is two numbers, and not a doubt. */
  trustsCommas?: boolean;
}
