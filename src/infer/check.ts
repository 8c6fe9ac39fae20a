// What the factory, `run`, `resolve` and `loadCommands` take. Before edition 2, they refuse only bad type strings.
import type {Config} from '../model/config';
import type {Dialect, DialectOf, EditionOf} from './edition';
import type {ExpectedConfig, Handlers} from './expected';
import type {RootLevel} from './level';
import type {HeldUnder} from './lists';
import type {BadType, HasStrayObject, IsSound, WithMessages, TypeOrMessage} from './mistakes';
import type {InferInTwoPasses} from './outline';
import type {Names, NamesOf} from './type-string/value';

type ElementsOf<Scope, Key> = Key extends keyof Scope
  ? Scope[Key] extends readonly (infer Element)[]
    ? Element
    : never
  : never;

/** Stops at commands that are not literals, whose type contains itself. */
type TypesIn<Scope> = Scope extends unknown
  ? HeldUnder<ElementsOf<Scope, 'options' | 'positionals'>, 'type'> | TypesBelow<ElementsOf<Scope, 'commands'>>
  : never;
type TypesBelow<Command> = Command extends {readonly command: infer Name}
  ? string extends Name
    ? never
    : TypesIn<Command>
  : never;

type OtherTypes<C> =
  | (C extends {readonly defaults: infer Defaults} ? HeldUnder<Defaults, 'type'> : never)
  | (C extends {readonly typeAliases: infer Aliases} ? Aliases[keyof Aliases] : never);

/** The config, with a message in the place of each bad type string. */
type WithTypeMessages<T, N extends Names> = T extends readonly unknown[]
  ? {[Index in keyof T]: WithTypeMessages<T[Index], N>}
  : {
      [Key in keyof T]: Key extends 'type'
        ? TypeOrMessage<T[Key], N>
        : Key extends 'options' | 'positionals' | 'commands' | 'defaults'
          ? WithTypeMessages<T[Key], N>
          : Key extends 'typeAliases'
            ? {[Name in keyof T[Key]]: TypeOrMessage<T[Key][Name], N>}
            : T[Key];
    };

type CheckedTypes<C> = [BadType<TypesIn<C> | OtherTypes<C>, NamesOf<C>>] extends [never]
  ? C
  : WithTypeMessages<C, NamesOf<C>>;

/** Whether it is only its default, `OfferingConfig`. So is `C` until the functions in the config have been typed. */
type IsNotInferred<C> = Config extends C ? true : false;

type InEdition1<C, Outline> = [IsNotInferred<C>, IsNotInferred<Outline>] extends [true, false]
  ? HasStrayObject<Outline, DialectOf<Outline>> extends true
    ? WithMessages<Outline, Config, DialectOf<Outline>>
    : Config
  : CheckedTypes<C>;

type InEdition2<C, Outline, D extends Dialect> =
  IsSound<Outline, Config, D> extends true
    ? IsNotInferred<C> extends true
      ? ExpectedConfig<Outline, RootLevel<Outline>> & Handlers<unknown>
      : C
    : WithMessages<Outline, Config, D>;

export type Checked<C, Outline, Caller = unknown> = InferInTwoPasses<
  C,
  Outline,
  EditionOf<Outline> extends 2 ? InEdition2<C, Outline, DialectOf<Outline> & Caller> : InEdition1<C, Outline>
>;
