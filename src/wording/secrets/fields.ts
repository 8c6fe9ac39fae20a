// Where problems and warnings hold the user's input. A new kind or field does not compile until it has its place here.
import type {Origin, Word, WordPart} from '../../model/input';
import type {Doubt} from '../../model/problems/doubts';
import type {Problem, ValueProblem, Warning} from '../../model/problems/problem';
import type {LooseValue} from '../../model/problems/words';
import type {CommandSpec, Condition, ExclusiveRule, OptionSpec, RequiredGroup} from '../../model/spec/spec';

type Finding = Problem | Warning | Doubt;

/** `[kind, name, what it holds]` for each field. */
type Fields<Some> = Some extends object
  ? {
      [Name in keyof Some]-?: [Some extends {kind: infer Kind} ? Kind : 'part', Name, NonNullable<Some[Name]>];
    }[keyof Some]
  : never;

type WithWords = Word | WordPart | Origin | LooseValue | Doubt;

/** The names of the fields that hold words, or more such fields. The masker follows each. */
export const FIELDS_WITH_WORDS = {
  at: true,
  doubt: true,
  file: true,
  found: true,
  loose: true,
  next: true,
  origin: true,
  text: true,
  word: true,
} satisfies Record<Extract<Fields<Finding | Origin | LooseValue>, [unknown, unknown, WithWords]>[1], true>;

type Rule = Condition | ExclusiveRule | RequiredGroup;

/** What a field may hold with no thought for secrets. A nested problem is masked when it is worded. */
type Harmless = WithWords | Problem | OptionSpec | CommandSpec | Rule | number | boolean;

/** `kind: name` for each field that may hold any text or value. A union of fixed texts is none. */
type OpenFields<Field = Fields<Finding>> = Field extends [
  infer Kind extends string,
  infer Name extends string,
  infer Value,
]
  ? [string extends Value ? unknown : Value] extends [Harmless | string]
    ? never
    : `${Kind}: ${Name}`
  : never;

/** `Masker.copies` and `withoutUnreadText` mask these, or the stage that records them leaves a secret out. */
type Masked =
  | `${ValueProblem['kind']}: ${'given' | 'refusal'}`
  | `${'not an input' | 'not a word' | 'not an object' | 'inexpressible' | 'unknown shell'}: given`
  | `unknown key: ${'key' | 'name'}`
  | `unreadable file: ${'said' | 'secretFile'}`
  | 'loader failed: said'
  | 'relative file url: readAs'
  | 'path as pattern: literal'
  | 'kept by npm: value'
  | 'bad reference: reference'
  | `${string}: suggestions`;

/** These hold names that the author declared, the names of files and variables, or one character. */
type NeverSecret =
  | `${string}: ${'source' | 'label' | 'firstLabel' | 'rivalLabel'}`
  | `${'typographic dash' | 'empty value' | 'not negatable' | 'no such command' | 'not an object'}: name`
  | 'value in cluster: letter'
  | 'missing option: emptyFile'
  | 'unreadable file: code'
  | 'not text: encoding'
  | `no loader: ${'extension' | 'formats'}`
  | 'no such key: key'
  | 'unknown command: program'
  | `bad base: ${'base' | 'chain'}`
  | 'two variables: other'
  | 'stdin twice: readers'
  | 'unclosed quote: quote'
  | 'control in path: control';

type MustBeNone<Unplaced extends never> = Unplaced;

export type EveryFieldHasItsPlace = MustBeNone<Exclude<OpenFields, Masked | NeverSecret>>;
