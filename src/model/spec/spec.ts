// A config after it is checked and compiled. Nothing changes it then, but that a loaded command takes its place.
import type {
  BuiltInSettings,
  CommandDefinition,
  Config,
  HeadingDefinition,
  OptionSettings,
  ScopeDefinition,
  StandardSchema,
} from '../config';
import {allows, itemTypeOf} from '../shape';
import type {Type} from '../type';
import type {Spellings} from './spellings';

export interface Choices {
  /** As the author wrote them. */
  readonly texts: readonly string[];
  readonly descriptions: readonly string[] | undefined;
  readonly values: readonly unknown[];
  /** On a list type, what each item may be. */
  readonly items: readonly unknown[] | undefined;
}

export interface Bound {
  readonly value: number | bigint | Date;
  /** As the author wrote it, or as the value would be entered. */
  readonly text: string;
}

export interface Range {
  readonly min: Bound | undefined;
  readonly max: Bound | undefined;
  /** The part of the option's type that is bounded. */
  readonly type: Type;
}

export type Condition =
  | {readonly kind: 'given'; readonly name: string; readonly option: OptionSpec | undefined}
  | {readonly kind: 'equals'; readonly text: string; readonly option: OptionSpec; readonly value: unknown}
  | {readonly kind: 'and' | 'or' | 'not'; readonly of: readonly Condition[]};

/** At most one of its groups may be given. */
export interface ExclusiveRule {
  readonly groups: readonly (readonly OptionSpec[])[];
  /** It comes from `exactlyOne`, so `false` is no use of a member. To optionator's `mutuallyExclusive` it is one. */
  readonly isExactlyOne: boolean;
}

/** Options and positionals of which one must be given. */
export interface RequiredGroup {
  readonly members: readonly OptionSpec[];
  readonly kind: 'exactlyOne' | 'atLeastOne';
}

/** An option that `run` adds. For all but `noInput`, it prints an answer in place of returning. */
export type BuiltIn = keyof BuiltInSettings;

/** 1 is a config that names no edition, and has optionator's habits. */
export type Edition = 1 | 2;

export type Transform = (value: unknown) => unknown;

interface Field {
  readonly owner: OptionSpec;
  readonly path: readonly string[];
  /** For text or a path, the type without its `Maybe`, so that any word but `null` is taken to the letter. */
  readonly textType: Type | undefined;
}

/** An option or a positional. */
export interface OptionSpec {
  readonly name: string;
  /** The name, then the aliases. */
  readonly names: readonly string[];
  /** The names of `formerly`, which work and are never shown. */
  readonly formerNames: readonly string[];
  readonly key: string;
  readonly spellings: Spellings;
  readonly positional: boolean;
  /** The definition, with `defaults` applied. */
  readonly settings: OptionSettings;
  readonly typeText: string;
  readonly type: Type;
  /** What the option takes from the words after it. `flag`, `count` and `implicit` take none. */
  readonly takes: 'flag' | 'count' | 'implicit' | 'value' | 'words';
  /** Set where each word is one item of the list. */
  readonly itemType: Type | undefined;
  /** A repeat adds its items to the list. */
  readonly concatenates: boolean;
  /** Each use adds one pair to the object. */
  readonly takesPairs: boolean;
  /** For an object that is given in parts: what it must be once they are joined. */
  readonly mergedType: Type | undefined;
  /** Set where each use on a command line may give some of an object's fields. */
  readonly partialType: Type | undefined;
  /** Set on what `--db.host` names: one field of a dotted option. */
  readonly field: Field | undefined;
  readonly default: {readonly value: unknown} | undefined;
  /** In edition 2, the `false`, `0`, `[]` or `null` that stands for "not given". Unset where the default is another value. */
  readonly empty: false | 0 | readonly never[] | null | undefined;
  readonly implicit: unknown;
  /** Standing alone it is `true`, which is no value of its type. */
  readonly addsTrue: boolean;
  readonly transform: Transform | undefined;
  readonly choices: Choices | undefined;
  range: Range | undefined;
  /** The first of these that is set holds. */
  readonly variables: readonly string[];
  /** Those of its former names. They are read if none of `variables` is set. */
  readonly formerVariables: readonly string[];
  /** The names, keys and variables of all the program's marked secrets. Inside this option's value they are secret too. */
  readonly markedKeys: ReadonlySet<string>;
  /** `profiles.option` names it. */
  readonly choosesProfile: boolean;
  readonly edition: Edition;
  readonly builtIn: BuiltIn | undefined;
}

/** The program itself, or one of its commands. */
export interface CommandSpec {
  readonly config: Config;
  readonly definition: ScopeDefinition &
    Partial<Omit<CommandDefinition, 'configFile'>> & {readonly configFile?: unknown};
  readonly edition: Edition;
  readonly parent: CommandSpec | undefined;
  /** The names that lead here. Empty for the program. */
  readonly path: readonly string[];
  /** The name, then the aliases. */
  readonly names: readonly string[];
  readonly spellings: Spellings;
  /** Its own options and headings, in the order of help. */
  readonly items: readonly (OptionSpec | HeadingDefinition)[];
  /** Its parents' options, then its own. */
  readonly options: readonly OptionSpec[];
  /** Its parents' options whose result key it has taken for one of its own. They are not in `options`. */
  readonly replaced: readonly OptionSpec[];
  /** What `run` adds, under the names that are free here. */
  readonly builtIns: readonly OptionSpec[];
  /** Every name and alias that can be entered here, in the order of declaration. */
  readonly byName: ReadonlyMap<string, OptionSpec>;
  readonly positionals: readonly OptionSpec[] | undefined;
  /** The one of `positionals` that takes the words after `--`. It is the last of them. */
  readonly afterDashes: OptionSpec | undefined;
  readonly commands: readonly CommandSpec[];
  /** Its commands and the headings among them, in the order of help. */
  readonly commandItems: readonly (CommandSpec | HeadingDefinition)[];
  readonly commandRequired: boolean;
  /** False for a command with `configFile: false`, and for those below it. */
  readonly readsConfigFiles: boolean;
  readonly byCommand: ReadonlyMap<string, CommandSpec>;
  /** The name of the one of `commands` that holds when none is entered. */
  readonly defaultCommand: string | undefined;
  readonly attachedValues: boolean;
  readonly positionalAnywhere: boolean;
  readonly allowUnknown: boolean | 'positional';
  /** It has `load`, and only its names and its description are known so far. */
  readonly isStub: boolean;
  /** On a stub: compiles the loaded command, and puts it in the stub's place. */
  readonly replaceStub?: (loaded: CommandDefinition) => CommandSpec;
  readonly exclusive: readonly ExclusiveRule[];
  readonly requiredGroups: readonly RequiredGroup[];
  readonly dependencies: ReadonlyMap<OptionSpec, Condition>;
  readonly withDefault: readonly OptionSpec[];
  /** Those with an `empty` value and no default. */
  readonly withEmpty: readonly OptionSpec[];
  readonly required: readonly OptionSpec[];
}

export function isHeading<T extends object>(item: T | HeadingDefinition): item is HeadingDefinition {
  return (item as HeadingDefinition).heading != null;
}

/** A loose command may have a `heading` for its own ends, so its name decides. */
export function isCommand(item: CommandDefinition | HeadingDefinition): item is CommandDefinition {
  return (item as CommandDefinition).command != null;
}

export function isNegatable({takes, type, builtIn}: OptionSpec): boolean {
  return !builtIn && (takes === 'flag' || (takes === 'implicit' && allows(type, 'Boolean')));
}

export function awaitsValue({takes}: OptionSpec): boolean {
  return takes === 'value' || takes === 'words';
}

/** Whether the user must always give it. */
export function isRequired({settings, default: preset}: OptionSpec): boolean {
  return settings.required === true && !preset;
}

/** Whether the value is the `true` of an option that stood alone, to which no check or conversion of its type applies. */
export function isAddedTrue({addsTrue}: OptionSpec, value: unknown): boolean {
  return addsTrue && value === true;
}

/** Whether a `-` stands for the lines of stdin, one item each. */
export function takesLines({settings, edition, type}: OptionSpec): boolean {
  return settings.allowStdin === 'lines' && edition === 2 && !!itemTypeOf(type);
}

export function meansStdin(option: OptionSpec, text: string): boolean {
  return text === '-' && (option.settings.allowStdin === true || takesLines(option));
}

/** A positional has to ask for it, and an option has to refuse it. */
export function mayBeInConfigFile({positional, choosesProfile, settings: {configFile}}: OptionSpec): boolean {
  return positional ? configFile === true : configFile !== false && !choosesProfile;
}

export function isSchema(validator: unknown): validator is StandardSchema {
  return typeof (validator as StandardSchema | undefined)?.['~standard']?.validate === 'function';
}

export function isDotted({settings, mergedType}: OptionSpec): boolean {
  return !!mergedType && settings.dotted === true;
}
