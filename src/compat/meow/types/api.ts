// The public types. They need no other package's, so that they compile in any project.
import type {PackageJson} from './package-json';
import type {WithResultKeys} from './result-keys';

export type {PackageJson};

export type FlagType = 'string' | 'boolean' | 'number';
export type InputOptionType = FlagType | 'array' | `${FlagType}-array`;
// As a method, it also takes a function whose `flags` are annotated as meow types them.
export type IsRequiredPredicate = {
  test(flags: Readonly<Record<string, unknown>>, input: readonly string[]): boolean;
}['test'];

export interface InputOption {
  readonly type?: InputOptionType;
  readonly isRequired?: boolean | ((input: readonly string[]) => boolean);
}

export interface Flag<Name extends FlagType, Value, IsMultiple = false> {
  readonly type?: Name;
  readonly choices?: Value extends readonly unknown[] ? Readonly<Value> : readonly Value[];
  readonly default?: Readonly<Value>;
  readonly shortFlag?: string;
  /** What `shortFlag` was called up to meow 11. */
  readonly alias?: string;
  readonly aliases?: readonly string[];
  readonly isMultiple?: IsMultiple;
  readonly isRequired?: boolean | IsRequiredPredicate;
}

type OneOrMany<Name extends FlagType, Value> = Flag<Name, Value> | Flag<Name, Value[], true>;
export type AnyFlag = OneOrMany<'string', string> | OneOrMany<'boolean', boolean> | OneOrMany<'number', number>;
export type AnyFlags = Record<string, AnyFlag>;

export interface Options<Flags extends AnyFlags> {
  /** `import.meta`, from which package.json is found. */
  readonly importMeta: ImportMeta | {readonly url: string};
  readonly flags?: Flags;
  readonly input?: InputOption | InputOptionType;
  readonly commands?: readonly string[];
  readonly description?: string | false;
  readonly help?: string | false;
  readonly helpIndent?: number;
  readonly version?: string | false;
  readonly autoHelp?: boolean;
  readonly autoVersion?: boolean;
  readonly pkg?: Record<string, unknown>;
  readonly argv?: readonly string[];
  readonly inferType?: boolean;
  readonly booleanDefault?: boolean | undefined;
  readonly allowUnknownFlags?: boolean;
  /** Has no effect: Node itself ends a program on an unhandled rejection. */
  readonly hardRejection?: boolean;
  /** Has no effect: `allowUnknownFlags` decides what comes through. */
  readonly allowParentFlags?: boolean;
}

type Item<F> = F extends {choices: readonly (infer Choice)[]}
  ? Choice
  : F extends {type: infer Name extends FlagType}
    ? {string: string; boolean: boolean; number: number}[Name]
    : unknown;
type Whole<F> = F extends {isMultiple: true} ? Item<F>[] : Item<F>;
type Absent<F> = F extends {default: NonNullable<unknown>} | {isRequired: true} ? never : undefined;

export type TypedFlags<Flags extends AnyFlags> = {-readonly [K in keyof Flags]: Whole<Flags[K]> | Absent<Flags[K]>};

export interface Result<Flags extends AnyFlags> {
  input: string[];
  command?: string;
  flags: WithResultKeys<TypedFlags<Flags>> & Record<string, unknown>;
  unnormalizedFlags: TypedFlags<Flags> & WithResultKeys<TypedFlags<Flags>> & Record<string, unknown>;
  pkg: PackageJson;
  help: string;
  /** Prints the help and exits, with 2 unless told otherwise. */
  showHelp: (exitCode?: number) => never;
  showVersion: () => never;
}
