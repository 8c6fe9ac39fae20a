// Options and positionals become the members of a result.
import type {OptionSettings} from '../model/config';
import type {Dialect} from './edition';
import type {IsUnion} from './lists';
import type {MemberValue} from './member-value';
import type {DetailKey, ListSettings, Presence, SimpleTraits, Traits, TraitsOf, WithPresence} from './traits';
import type {Replace} from './type-string/tokens';
import type {Get, Names} from './type-string/value';

/** An option or a positional. */
interface Member<Key = string, EntryTraits = Traits> {
  key: Key;
  traits: EntryTraits;
}

/** As prelude-ls does it at run time. */
type CamelCase<Name> = Name extends `${string}_${string}` ? Joined<Replace<Name, '_', '-'>> : Joined<Name>;
type Joined<Name> = Name extends `${infer Head}-${infer Tail}` ? `${Head}${Capitalize<Joined<Tail>>}` : Name & string;

type MemberWith<Key, EntryTraits> = Key extends string
  ? string extends Key
    ? Member<never, WithPresence<EntryTraits, 'loose'>>
    : Member<Key, EntryTraits>
  : never;

/** A heading adds no key. It is not `never`, so that `condition ? option : heading` is still a union. */
type Heading = Member<never, Traits<'optional', never, never, never>>;

type DetailedMember<Entry, NameKey, Settings extends ListSettings> =
  Get<Entry, NameKey> extends undefined
    ? Heading
    : '~faulty' extends keyof Entry
      ? 'faulty'
      : MemberWith<Get<Entry, 'key', CamelCase<Get<Entry, NameKey>>>, TraitsOf<Entry, Settings>>;

type SimpleMember<Entry, NameKey, Settings extends ListSettings> = MemberWith<
  CamelCase<Entry[NameKey & keyof Entry]>,
  SimpleTraits<Entry['type' & keyof Entry], Settings>
>;

/** Most entries have only `SimpleKey`s, and take a short way. */
type MemberOf<Entry, NameKey, SimpleKey, Settings extends ListSettings> = Entry extends unknown
  ? keyof Entry extends SimpleKey
    ? SimpleMember<Entry, NameKey, Settings>
    : DetailedMember<Entry, NameKey, Settings>
  : never;

type Optional<All> =
  All extends Member<infer Key, infer EntryTraits>
    ? EntryTraits extends Traits<'loose'>
      ? All
      : Member<Key, WithPresence<EntryTraits, 'optional'>>
    : All;

type OptionalIf<Condition, All> = true extends Condition ? Optional<All> : All;

/** A member may be missing if it is spread from a list of unknown length, or if another may stand in its place. */
type MemberAt<Index, Found> = number extends Index ? Optional<Found> : OptionalIf<IsUnion<Found>, Found>;

type MembersOf<List, NameKey, SimpleKey, Settings extends ListSettings> = List extends readonly unknown[]
  ? {[Index in keyof List]: MemberAt<Index, MemberOf<List[Index], NameKey, SimpleKey, Settings>>}[number]
  : never;

type SimpleKeyOf<NameKey, Defaults> = [keyof Defaults & DetailKey] extends [never]
  ? Exclude<keyof OptionSettings, DetailKey> | NameKey
  : never;

type PositionalDefaults = {type: 'String'};

export type ListSettingsOf<NameKey, D extends Dialect> = NameKey extends 'option'
  ? ListSettings<D['defaults'], D, 'Boolean'>
  : ListSettings<PositionalDefaults, D, never>;

export type Members<List, NameKey, D extends Dialect, MayBeMissing = false> = OptionalIf<
  MayBeMissing | IsUnion<List>,
  MembersOf<List, NameKey, SimpleKeyOf<NameKey, ListSettingsOf<NameKey, D>['defaults']>, ListSettingsOf<NameKey, D>>
>;

type KeyOf<All> = All['key' & keyof All];
type TraitsIn<All> = All['traits' & keyof All];
type Trait<All, Name extends keyof Traits> = TraitsIn<All>[Name & keyof TraitsIn<All>];

/** Of two members with one key, the inner one holds. */
export type OverrideMembers<Outer, Inner> = [Inner] extends [never]
  ? Outer
  : [Outer] extends [never]
    ? Inner
    : Without<Outer, KeyOf<Inner>> | Inner;
type Without<All, Keys> = All extends Member<Keys> ? (All['traits'] extends Traits<'loose'> ? All : never) : All;

export type OverridesRequired<All> = true extends Trait<All, 'overridesRequired'> ? true : false;

type MembersThatAre<All, Present> = Extract<All, Member<string, Traits<Present>>>;

/** The members as an object, in which the keys whose presence is `AlwaysThere` are not optional. */
export type Values<All, N extends Names, Edition, AlwaysThere> = {
  [Each in MembersThatAre<All, AlwaysThere> as Each['key']]: MemberValue<Each['traits'], N, Edition>;
} & {
  [Each in MembersThatAre<All, Exclude<Presence, AlwaysThere | 'loose'>> as Each['key']]?: MemberValue<
    Each['traits'],
    N,
    Edition
  >;
} & ('loose' extends Trait<All, 'presence'> ? {[key: string]: unknown} : unknown);
