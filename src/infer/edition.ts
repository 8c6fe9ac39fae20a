// Which edition a definition is in, and the keys that edition 2 refuses.
import type {BuiltInSettings} from '../model/config';
import type {Names, NamesOf} from './type-string/value';

/** A config in a plain variable has `edition: number`, and that counts as 2. */
export type EditionOf<Scope> = Scope extends {readonly edition: infer Given} ? (2 extends Given ? 2 : 1) : 1;

/** What a config settles for all its commands. */
export interface Dialect<N extends Names = Names, Edition = unknown> {
  names: N;
  edition: Edition;
}

/** Through `infer`, configs that are alike in this get one type, and so share all that is worked out from it. */
export type DialectOf<C> = [NamesOf<C>, EditionOf<C>] extends [infer N extends Names, infer Edition]
  ? Dialect<N, Edition>
  : never;

/** What to do in place of each key that edition 2 refuses. */
export interface Replacements {
  aliases: "write 'alias'";
  boolean: "the type 'Boolean' or 'Maybe Boolean' makes a flag";
  concatRepeatedArrays: 'repeats add up without it';
  mergeRepeatedObjects: 'repeats add up without it';
  completion: "write 'builtIns: {completion: false}'";
}

/** The keys that this kind of definition may not have. The `completion` of `builtIns` is another key, and stays. */
export type RefusedKey<Kind, Edition> = Edition extends 2
  ? keyof Kind extends keyof BuiltInSettings
    ? never
    : keyof Replacements & keyof Kind
  : never;

/** A kind of definition, without the keys that the edition refuses. */
export type InEdition<Kind, Edition> = Edition extends 2 ? Omit<Kind, RefusedKey<Kind, 2>> : Kind;
