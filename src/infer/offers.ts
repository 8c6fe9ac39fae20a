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
import type {InEdition} from './edition';
import type {Names, TypeName} from './type-string/value';

type TypeString<N extends Names> = OrWidened<Extract<TypeName<N>, string>> | undefined;

export interface OfferingOption<N extends Names = Names> extends OptionDefinition {
  readonly type?: TypeString<N>;
}

export interface OfferingPositional<N extends Names = Names> extends PositionalDefinition {
  readonly type?: TypeString<N>;
}

export interface OfferingDefaults<N extends Names = Names> extends OptionSettings {
  readonly type?: TypeString<N>;
}

interface OfferingCommand extends CommandDefinition {
  readonly options?: List<InEdition<OfferingOption, 2> | HeadingDefinition> | undefined;
  readonly positionals?: List<OfferingPositional> | undefined;
  readonly commands?: List<OfferingCommand | HeadingDefinition> | undefined;
}

/**
 * An editor infers nothing from the argument that is being written, and so falls back on a type parameter's default.
 * That cannot know the edition, so it has only the keys that every edition takes.
 */
export interface OfferingConfig extends InEdition<Config, 2> {
  readonly options?: List<InEdition<OfferingOption, 2> | HeadingDefinition> | undefined;
  readonly positionals?: List<OfferingPositional> | undefined;
  readonly commands?: List<OfferingCommand | HeadingDefinition> | undefined;
  readonly defaults?: InEdition<OfferingDefaults, 2> | undefined;
}
