// Which edition a definition is in, and the keys that edition 2 refuses.
import type {BuiltInSettings} from '../model/config';
import type {Get, Names, NamesOf} from './type-string/value';

/** A config in a plain variable has `edition: number`, and that counts as 2. */
export type EditionOf<Scope> = Scope extends {readonly edition: infer Given} ? (2 extends Given ? 2 : 1) : 1;

/** What a config settles for all its commands. */
export interface Dialect<N extends Names = Names, Edition = unknown, Defaults = unknown, IsStrict = unknown> {
  names: N;
  edition: Edition;
  defaults: Defaults;
  /** `true` only if it is sure to be in edition 2, and `strict` is sure to be on. */
  isStrict: IsStrict;
}

/** What `run` adds to a dialect, as it calls no action and no hook. */
export type ForRun = {caller: 'run'};

type IsStrict<C> = [Get<C, 'edition'>, Get<C, 'strict', true>] extends [2, true] ? true : false;

/** Through `infer`, configs that are alike in this get one type, and so share all that is worked out from it. */
export type DialectOf<C> = [NamesOf<C>, Get<C, 'defaults', unknown>] extends [infer N extends Names, infer Defaults]
  ? SharedDialect<N, EditionOf<C>, Defaults, IsStrict<C>>
  : never;

/** Written in place, it would be deferred, and so be a new type for each config. */
export type SharedDialect<N extends Names, Edition, Defaults, Strict> = Dialect<N, Edition, Defaults, Strict>;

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

/** The keys of this kind of definition that need edition 2. They may hold anything, as otherwise only these two may. */
export type KeyOfEdition2<Kind, Key = Exclude<keyof Kind, 'default' | 'implicit'>> = Key extends keyof Kind
  ? unknown extends Kind[Key]
    ? Key
    : never
  : never;
