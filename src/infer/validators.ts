// In edition 2, the parameter of a `validate` function has the type of its option or positional.
import type {Validator} from '../model/config';
import type {Dialect} from './edition';
import type {CannotInfer} from './level';
import type {ElementOf} from './lists';
import type {UnvalidatedValue} from './member-value';
import type {ListSettingsOf} from './members';
import type {Traits, TraitsOf} from './traits';

/** The entries whose `validate` the compiler has yet to type. */
type WithPendingValidator<Entry> = Entry extends {readonly validate: infer Given}
  ? unknown extends Given
    ? Entry
    : never
  : never;

type ValidatorFor<EntryTraits, D extends Dialect> = EntryTraits extends Traits
  ? Validator<UnvalidatedValue<EntryTraits['typeText'], EntryTraits['details'], D['names']>>
  : never;

type WithTypedValidator<Entry, NameKey, Defaults, D extends Dialect> = Entry extends unknown
  ? Pick<Entry, NameKey & keyof Entry> & {
      readonly validate: ValidatorFor<TraitsOf<Entry, ListSettingsOf<NameKey, Defaults, D>>, D>;
    }
  : never;

/** An index would not find an entry that follows a spread, so its name does. With no literal name, nothing is typed. */
type TypedByName<Kind, Entry, NameKey, Defaults, D extends Dialect> = [Entry] extends [never]
  ? Kind
  : string extends Entry[NameKey & keyof Entry]
    ? Kind
    : Omit<Kind, 'validate'> & (WithTypedValidator<Entry, NameKey, Defaults, D> | {readonly validate?: unknown});

/** What the entries of this list must be: of `Kind`, with a typed `validate` for each that waits for one. */
export type WithValidators<Kind, List, NameKey, Defaults, D extends Dialect> = [D['edition'], CannotInfer] extends [
  2,
  false,
]
  ? TypedByName<Kind, WithPendingValidator<ElementOf<List>>, NameKey, Defaults, D>
  : Kind;
