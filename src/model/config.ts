// What the author of a program writes.
import type {ActionContext} from './context';

/* eslint-disable @typescript-eslint/no-explicit-any -- a callback's author knows the type, and may annotate it */

type Awaitable<T> = T | PromiseLike<T>;

/** A type of your own, in levn's form. */
export interface CustomType<T = unknown> {
  /** The tag of a valid value, as in `[object Number]`. Without `cast`, text is read as this type. */
  readonly typeOf?: string;
  /** Takes text, or lists and fields of text where the user typed brackets. */
  cast?(value: any, options: any, typesCast: any): {type: string; value?: T};
  /** Returns `true` to accept the value, and `false` or a message to refuse it. */
  validate?(value: T): unknown;
  /** What a value is, for help and errors: `'a colour such as #f80'`. */
  readonly expected?: string;
}

export type CustomTypes = Readonly<Record<string, CustomType<any>>>;

/** The part of a [Standard Schema](https://standardschema.dev) that is used. */
export interface StandardSchema<Output = unknown> {
  readonly '~standard': {
    readonly validate: (value: unknown) => unknown;
    readonly types?: {readonly output: Output} | undefined;
  };
}

/** A function returns `true` to accept the value, and `false` or a message to refuse it. Only `main` awaits. */
export type Validator = RegExp | StandardSchema | ((value: any) => Awaitable<boolean | string>);

/** An option's name, `'name=value'`, or a list that starts with `'and'`, `'or'` or `'not'`. */
export type Dependency = string | readonly Dependency[];

export type Completer =
  | 'file'
  | 'directory'
  // Keeps the two names above as suggestions, while a config in a plain variable, where they widen, still compiles.
  | (string & {})
  | ((
      prefix: string,
      values: Record<string, any>,
    ) => Awaitable<Iterable<string | {readonly value: string; readonly description?: string}>>);

/** A value, or text as it would be typed. */
export type Bound = number | bigint | Date | string;

/** What options and positionals have in common. */
export interface ValueDefinition {
  /** A type string, such as `Int`, `[String]` or `{host: String, port: Maybe Int}`. */
  readonly type?: string;
  /** A value, or text as it would be typed. `false`, `''`, `null` and `undefined` mean no default: write `'false'`. */
  readonly default?: unknown;
  /** What help shows in place of the default. */
  readonly defaultDescription?: string;
  /** The choices, or an object with a description for each. On a list type they apply to each item. */
  readonly enum?: readonly (string | number | boolean)[] | Readonly<Record<string, string | undefined>>;
  readonly required?: boolean | ((values: Record<string, any>) => unknown);
  readonly validate?: Validator;
  readonly description?: string;
  /** What Tab offers: `'file'`, `'directory'`, or a function of the typed prefix and the values so far. */
  readonly complete?: Completer;
  /** Its key in the result, in place of the camelCased name. */
  readonly key?: string;
  /** The least number, bigint or date, or the least item of a list of them. */
  readonly min?: Bound;
  /** The greatest number, bigint or date, or the greatest item of a list of them. */
  readonly max?: Bound;
  /** The value is never shown. With `false`, it is shown even if its name says password or token. */
  readonly secret?: boolean;
}

/** Everything about an option but its name. */
export interface OptionSettings extends ValueDefinition {
  readonly alias?: string | readonly string[];
  /** Takes the place of `alias`. */
  readonly aliases?: readonly string[];
  /** Whether the option is a flag that takes no value. By default, those of type `Boolean` are. */
  readonly boolean?: boolean;
  /** Giving this option lifts every requirement, as `--help` should. */
  readonly overrideRequired?: boolean;
  readonly dependsOn?: Dependency;
  /** Every word after this option is positional. */
  readonly restPositional?: boolean;
  /** Repeats add to the list. With `[true, {oneValuePerFlag: true}]`, each adds one item, commas and all. */
  readonly concatRepeatedArrays?: boolean | readonly (boolean | {readonly oneValuePerFlag?: boolean})[];
  /** Repeats add to the object. */
  readonly mergeRepeatedObjects?: boolean;
  /** On `Int`: `-vvv` is 3. */
  readonly count?: boolean;
  /** The value of the option alone. Another value is given only after `=`. */
  readonly implicit?: unknown;
  /** With `implicit`: it also takes the next word, if that is no option or command, and is of its type and choices. */
  readonly takesNext?: boolean;
  /** The next word is its value, whatever that starts with. */
  readonly allowDash?: boolean;
  /** On a list, each use adds one item, commas and all. On an object, each adds one pair. */
  readonly repeatable?: boolean;
  /** On an object: fields can be set one by one, as in `--db.host`, and are merged through all layers. */
  readonly dotted?: boolean;
  /** On a list: each following word is one item, up to the next option. */
  readonly multi?: boolean;
  /** A warning for those who give the option, such as `'use --output'`. */
  readonly deprecated?: string | boolean;
  /** The environment variable to read. `false` opts out of `envPrefix`. */
  readonly env?: string | boolean;
  readonly hidden?: boolean;
  readonly longDescription?: string;
  readonly example?: string | readonly string[];
}

export interface OptionDefinition extends OptionSettings {
  /** The name, without its leading dashes. In the result it is camelCased. */
  readonly option: string;
}

export interface HeadingDefinition {
  readonly heading: string;
  /** A CSS colour name, or hex. */
  readonly color?: string;
  readonly backgroundColor?: string;
  readonly hidden?: boolean;
}

export interface PositionalDefinition extends ValueDefinition {
  readonly name: string;
  /** It takes the words after `--`, and no others. */
  readonly afterDashes?: boolean;
}

/** `readonly []` makes the compiler check each entry by itself. In a plain array, one entry can hide the fault of another. */
type List<Entry> = readonly Entry[] | readonly [];

/** What a program and each of its commands have in common. */
export interface ScopeDefinition {
  readonly description?: string;
  readonly options?: List<OptionDefinition | HeadingDefinition>;
  /** Any one may be a list, which takes one item from each word that the others leave. The type is `String` unless given. */
  readonly positionals?: List<PositionalDefinition>;
  readonly commands?: List<CommandDefinition>;
  /** One of `commands` must be typed. */
  readonly commandRequired?: boolean;
  /** Each rule lists options, or groups of options, of which at most one may be given. */
  readonly mutuallyExclusive?: readonly (readonly (string | readonly string[])[])[];
  /** Text before the options in help. `{{key}}` is filled from `interpolate`. */
  readonly prepend?: string;
  /** Text after the options in help. */
  readonly append?: string;
  /** The one of `commands` that holds when none is typed. */
  readonly defaultCommand?: string;
  /** Whether `-ofile` is `-o file`. It is on under `optwright/cli`. Commands inherit it. */
  readonly attachedValues?: boolean;
  /** With `false`, every word after the first positional is positional too. Commands inherit it. */
  readonly positionalAnywhere?: boolean;
  /** Unknown options go to `_unknown`, or with `'positional'` stay among the positionals. Commands inherit it. */
  readonly allowUnknown?: boolean | 'positional';
  /** What `main` calls when this is the command that was typed. */
  action?(args: any, context: ActionContext): unknown;
  /** What `main` calls first, when this command or one below it was typed. */
  before?(args: any, context: ActionContext): unknown;
}

export interface CommandDefinition extends ScopeDefinition {
  readonly command: string;
  readonly alias?: string | readonly string[];
  readonly hidden?: boolean;
  /** Gives the rest of the command, or a module whose default export is that. `main` calls it once the command is typed. */
  readonly load?: () => unknown;
}

/** `true` or `false`, or changes to one of the options that `run` adds. */
export type BuiltInSetting =
  boolean | {readonly alias?: string | readonly string[]; readonly description?: string; readonly hidden?: boolean};

export interface BuiltInSettings {
  readonly help?: BuiltInSetting;
  readonly version?: BuiltInSetting;
  readonly completion?: BuiltInSetting;
  /** `--show-config` is off unless this is set. */
  readonly showConfig?: BuiltInSetting;
}

export interface HelpStyle {
  readonly aliasSeparator?: string;
  readonly typeSeparator?: string;
  readonly descriptionSeparator?: string;
  readonly initialIndent?: number;
  readonly secondaryIndent?: number;
  readonly maxPadFactor?: number;
}

export interface ConfigFileSettings {
  /** The option whose value is the file to read. */
  readonly option?: string;
  /** Names to look for from the working directory upwards. `'package.json#key'` is one key of a file. */
  readonly search?: string | readonly string[];
  /** The user's own file, below the project's: `'app/config.json'` lies under `~/.config` or its like. */
  readonly user?: string;
  /** Parsers for other formats than JSON, by extension: `{'.yaml': YAML.parse}`. */
  readonly loaders?: Readonly<Record<string, (text: string) => unknown>>;
}

export interface Config extends ScopeDefinition {
  /** Settings for every option that does not have its own. */
  readonly defaults?: OptionSettings;
  readonly typeAliases?: Readonly<Record<string, string>>;
  readonly customTypes?: CustomTypes;
  /** With `'APP'`, `--max-age` reads `APP_MAX_AGE`. */
  readonly envPrefix?: string;
  /** Refuse unknown keys, unknown type names, rules that name no option, and two options with one result key. */
  readonly strict?: boolean;
  readonly helpStyle?: HelpStyle;
  /** The terminal whose width help fits. By default, the process's. */
  readonly stdout?: {readonly isTTY?: boolean; readonly columns?: number};
  /** Takes the place of the same key in `defaults`. */
  readonly concatRepeatedArrays?: OptionSettings['concatRepeatedArrays'];
  /** Takes the place of the same key in `defaults`. */
  readonly mergeRepeatedObjects?: boolean;
  readonly name?: string;
  readonly version?: string;
  readonly configFile?: ConfigFileSettings;
  /** Under `run`, `@file` stands for the words in that file. */
  readonly argFiles?: boolean;
  /** The options that `run` adds. */
  readonly builtIns?: BuiltInSettings;
  /** With `false`, `run` adds no `--completion`. */
  readonly completion?: boolean;
}
