// A bad type string becomes a compile error on the option that has it.
import type {Malformed} from './type-string/syntax';
import type {Names, NamesOf, Parse, Unchecked} from './type-string/value';

/** Nothing fits this, so the compiler prints it. Were it the message alone, editors would offer that as a value. */
export interface Mistake<Message> {
  readonly message: Message;
  /** A function in its place keeps its parameters typed, or each would be one more error. */
  (...parameters: Unchecked[]): unknown;
}

export type Problem<Text, N extends Names> = Text extends string
  ? Parse<Text, N> extends Malformed<infer Message>
    ? `Bad type '${Text}': ${Message}`
    : never
  : never;

type ElementsOf<Scope, Key> = Key extends keyof Scope
  ? Scope[Key] extends readonly (infer Element)[]
    ? Element
    : never
  : never;
type TypeOf<Holder> = Holder extends {readonly type: infer Text} ? Text : never;

/** Stops at commands that are not literals, whose type contains itself. */
type TypesIn<Scope> = Scope extends unknown
  ? TypeOf<ElementsOf<Scope, 'options' | 'positionals'>> | TypesBelow<ElementsOf<Scope, 'commands'>>
  : never;
type TypesBelow<Command> = Command extends {readonly command: infer Name}
  ? string extends Name
    ? never
    : TypesIn<Command>
  : never;

type OtherTypes<C> =
  | (C extends {readonly defaults: infer Defaults} ? TypeOf<Defaults> : never)
  | (C extends {readonly typeAliases: infer Aliases} ? Aliases[keyof Aliases] : never);

export type OrProblem<Text, N extends Names> = [Problem<Text, N>] extends [never] ? Text : Mistake<Problem<Text, N>>;

/** The config, with a message in the place of each bad type string. */
type Marked<T, N extends Names> = T extends readonly unknown[]
  ? {[Index in keyof T]: Marked<T[Index], N>}
  : {
      [Key in keyof T]: Key extends 'type'
        ? OrProblem<T[Key], N>
        : Key extends 'options' | 'positionals' | 'commands' | 'defaults'
          ? Marked<T[Key], N>
          : Key extends 'typeAliases'
            ? {[Name in keyof T[Key]]: OrProblem<T[Key][Name], N>}
            : T[Key];
    };

export type Checked<C> = [Problem<TypesIn<C> | OtherTypes<C>, NamesOf<C>>] extends [never]
  ? C
  : NoInfer<Marked<C, NamesOf<C>>>;
