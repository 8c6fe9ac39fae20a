// `enum` narrows a type to literals.
import type {IsLiteral, ListNode, TextFirst} from './syntax';
import type {Names, Resolve, ValueOf} from './value';

type Scalar = string | number | boolean;
type Numeric = 'Int' | 'Number' | 'Float';
type Has<Tree, Name> = [Extract<Tree, Name>] extends [never] ? false : true;

type Trim<Text> = Text extends ` ${infer Rest}` | `${infer Rest} ` ? Trim<Rest> : Text;

type ItemsOf<Text> = Text extends `[${infer Inner}]`
  ? ItemsOf<Inner>
  : Text extends `${infer First},${infer Rest}`
    ? Trim<First> | ItemsOf<Rest>
    : Exclude<Trim<Text>, ''>;

/** The literal type of one choice. If its text alone does not tell, as for `0x10`, it is `Whole`, the option's type. */
type Literal<Text, Tree, Whole> =
  IsLiteral<Text> extends false
    ? Whole
    : [Tree] extends ['String']
      ? Text
      : Has<Tree, Exclude<Tree, Numeric | 'String' | 'Boolean' | 'Null' | 'Undefined' | TextFirst>> extends true
        ? Whole
        : [Text, Has<Tree, 'Null'>] extends ['null', true]
          ? null | (TextFirst extends Tree ? Extract<Text, Whole> : never)
          : [Text, Has<Tree, 'Undefined'>] extends ['undefined', true]
            ? undefined
            : TextFirst extends Tree
              ? AsText<Text>
              : AsScalar<Text, Tree, Whole>;

type AsText<Text> = Text extends `"${string}` | `'${string}` ? string : Trim<Text>;

type AsScalar<Text, Tree, Whole> = [Text, Has<Tree, Numeric>] extends [`${infer Value extends number}`, true]
  ? Value | ([Extract<Tree, Numeric>, Text] extends ['Int', `${string}.${string}`] ? Extract<Text, Whole> : never)
  : [Text, Has<Tree, 'Boolean'>] extends [`${infer Value extends boolean}`, true]
    ? Value
    : 'String' extends Tree
      ? AsText<Text>
      : Whole;

/** A port is written as its value is. A duration, a size or a path is not, so its choices give no literals. */
type AsWritten<Tree, N extends Names> = [Tree] extends [Exclude<'Port', keyof N['customs']>] ? 'Int' : Tree;

type Literals<Choice, Tree, N extends Names> = Choice extends Scalar
  ? | Literal<`${Choice}`, AsWritten<Resolve<Tree, N>, N>, ValueOf<Tree, N>>
    | Extract<Exclude<Choice, string>, ValueOf<Tree, N>>
  : ValueOf<Tree, N>;

type Items<Choice> = Choice extends string ? ItemsOf<Choice> : Choice extends readonly (infer Item)[] ? Item : Choice;

export type ChoicesIn<Enum> = Enum extends readonly (infer Choice)[] ? Choice : keyof Enum;

/** The default need not be in `enum`. On a list, a choice may be one item or a whole list. */
export type Narrow<
  Tree,
  Choice,
  Default,
  N extends Names,
  Present = Exclude<Resolve<Tree, N>, 'Undefined' | 'Null'>,
> = [Present] extends [ListNode<infer Item>]
  ? | Literals<Choice | Items<Choice | Default>, Item, N>[]
    | ('null' extends Choice | Default ? Extract<null, ValueOf<Tree, N>> : never)
  : Literals<Choice | Default, Tree, N>;

type Unlisted<Value> = Value extends unknown[] ? Value[number] : Value;

/** Where text does not tell its value, `Narrow` gives the whole type. So only what has no value in common is sure. */
type UnlessShared<Given, Value, Allowed> = [Value & (Allowed | false | null)] extends [never] ? Given & Scalar : never;

type ItemOutside<Item, Tree, Allowed, N extends Names> = Item extends unknown
  ? UnlessShared<Item, Unlisted<Narrow<Tree, never, [Item], N>>, Allowed>
  : never;

/** The default, or those of its items, that are none of the choices. `false` and `null` stand for "not given". */
export type NoChoice<Default, Tree, Choice, N extends Names> = [Default] extends [readonly (infer Item)[]]
  ? ItemOutside<Item, Tree, Unlisted<Narrow<Tree, Choice, never, N>>, N>
  : UnlessShared<Default, Narrow<Tree, never, Default, N>, Narrow<Tree, Choice, never, N>>;
