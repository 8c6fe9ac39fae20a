// Definitions in which editors offer the names of types. `Config` has plain strings there, or else `satisfies Config`
// would keep them as literals, and have them checked.
import type {
  CommandDefinition,
  Config,
  HeadingDefinition,
  List,
  OptionDefinition,
  OptionSettings,
  OrWidened,
  PositionalDefinition,
} from '../model/config';
import type {Names, TypeName} from './type-string/value';

export type Offered<N extends Names = Names> = Extract<TypeName<N>, string>;

export interface Option<Name extends string = Offered> extends OptionDefinition {
  readonly type?: OrWidened<Name> | undefined;
}

export interface Positional<Name extends string = Offered> extends PositionalDefinition {
  readonly type?: OrWidened<Name> | undefined;
}

export interface Defaults<Name extends string = Offered> extends OptionSettings {
  readonly type?: OrWidened<Name> | undefined;
}

interface OfferingCommand extends CommandDefinition {
  readonly options?: List<Option | HeadingDefinition> | undefined;
  readonly positionals?: List<Positional> | undefined;
  readonly commands?: List<OfferingCommand> | undefined;
}

/** An editor infers nothing from the argument that is being typed, and so falls back on a type parameter's default. */
export interface OfferingConfig extends Config {
  readonly options?: List<Option | HeadingDefinition> | undefined;
  readonly positionals?: List<Positional> | undefined;
  readonly commands?: List<OfferingCommand> | undefined;
  readonly defaults?: Defaults | undefined;
}
