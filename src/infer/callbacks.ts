// In edition 2, the parameters of `validate` and `transform` have the type of their option or positional.
import type {Validator} from '../model/config';
import type {Dialect} from './edition';
import type {CannotInfer} from './level';
import type {ElementOf, Having} from './lists';
import type {UnvalidatedValue, ValidatedValue} from './member-value';
import type {ListSettingsOf} from './members';
import type {Details, Traits, TraitsOf} from './traits';
import type {Get, Unchecked} from './type-string/value';

type CallbackKey = 'validate' | 'transform';

/** The entries with a `validate` or a `transform` that the compiler has yet to type. */
type Pending<List> = EachPending<Having<ElementOf<List>, CallbackKey>>;
type EachPending<Entry> = Entry extends {readonly validate: infer Given} | {readonly transform: infer Given}
  ? unknown extends Given
    ? Entry
    : never
  : never;

type ValidatorFor<EntryTraits, D extends Dialect> = EntryTraits extends Traits
  ? Validator<UnvalidatedValue<EntryTraits['typeText'], EntryTraits['details'], D['names']>>
  : never;

/** Where the compiler cannot tell what the value is, the author may say. */
type Taking<Value> = unknown extends (CannotInfer extends true ? unknown : Value)
  ? (value: Unchecked) => unknown
  : (value: Value) => unknown;

export type TransformFor<Entry, NameKey, D extends Dialect> =
  TraitsOf<Entry, ListSettingsOf<NameKey, D>> extends Traits<infer Present, infer Text, infer Own extends Details>
    ? Taking<ValidatedValue<Text, Own, Present, D['names'], 2>>
    : never;

type WithOwnCallbacks<Entry, NameKey, D extends Dialect> = Entry extends unknown
  ? Pick<Entry, NameKey & keyof Entry> & {
      readonly validate?: ValidatorFor<TraitsOf<Entry, ListSettingsOf<NameKey, D>>, D>;
      readonly transform?: TransformFor<Entry, NameKey, D>;
    }
  : never;

/** An index would not find an entry that follows a spread, so its name does. With no literal name, nothing is typed. */
type TypedByName<Kind, Entry, NameKey, D extends Dialect> = [Entry] extends [never]
  ? Kind
  : string extends Entry[NameKey & keyof Entry]
    ? Kind
    : Omit<Kind, CallbackKey> & (WithOwnCallbacks<Entry, NameKey, D> | {readonly [Key in CallbackKey]?: unknown});

/** What the entries of this list must be: of `Kind`, with typed callbacks for each that waits for them. */
export type WithTypedCallbacks<Kind, List, NameKey, D extends Dialect> = [D['edition'], CannotInfer] extends [2, false]
  ? TypedByName<Kind, Pending<List>, NameKey, D>
  : Kind;

/** An outline lacks what its pending callbacks give. `Lists` has that for each list that the compiler has passed. */
export type WithTypedLists<Scope, Lists> = [Pending<Get<Scope, keyof Lists>>] extends [never]
  ? Scope
  : {[Key in keyof Scope]: Key extends keyof Lists ? (unknown extends Lists[Key] ? Scope : Lists)[Key] : Scope[Key]};
