// What the author of a program writes.

/* eslint-disable @typescript-eslint/no-explicit-any -- a callback's author knows the type, and may annotate it */

/** A type of your own, in levn's form. */
export interface CustomType<T = unknown> {
  /** The tag of a valid value, as in `[object Number]`. Without `cast`, text is read as this type. */
  readonly typeOf?: string;
  /** Takes text, or lists and fields of text where the user typed brackets. */
  cast?(value: any, options: any, typesCast: any): {type: string; value?: T};
  validate?(value: T): unknown;
}

export type CustomTypes = Readonly<Record<string, CustomType<any>>>;

/** The part of a [Standard Schema](https://standardschema.dev) that is used. It must be synchronous. */
export interface StandardSchema<Output = unknown> {
  readonly '~standard': {
    readonly validate: (value: unknown) => unknown;
    readonly types?: {readonly output: Output} | undefined;
  };
}

/** A function returns `true` to accept the value, and `false` or a message to refuse it. */
export type Validator = RegExp | StandardSchema | ((value: any) => boolean | string);

/** An option's name, `'name=value'`, or a list that starts with `'and'`, `'or'` or `'not'`. */
export type Dependency = string | readonly Dependency[];

export type Completer =
  | 'file'
  | 'directory'
  // Keeps the two names above as suggestions, while a config in a plain variable, where they widen, still compiles.
  | (string & {})
  | ((prefix: string) => Iterable<string>);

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
  readonly complete?: Completer;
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
}

/** `readonly []` makes the compiler check each entry by itself. In a plain array, one entry can hide the fault of another. */
type List<Entry> = readonly Entry[] | readonly [];

/** What a program and each of its commands have in common. */
export interface ScopeDefinition {
  readonly description?: string;
  readonly options?: List<OptionDefinition | HeadingDefinition>;
  /** The last may be a list, which takes one item from each remaining word. The type is `String` unless given. */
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
}

export interface CommandDefinition extends ScopeDefinition {
  readonly command: string;
  readonly alias?: string | readonly string[];
  readonly hidden?: boolean;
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
  /** Parsers for other formats than JSON, by extension: `{'.yaml': YAML.parse}`. */
  readonly loaders?: Readonly<Record<string, (text: string) => unknown>>;
}

export interface Config extends ScopeDefinition {
  /** Settings for every option that does not have its own. */
  readonly defaults?: OptionSettings;
  readonly typeAliases?: Readonly<Record<string, string>>;
  readonly customTypes?: CustomTypes;
  /** With `false`, every word after the first positional is positional too. */
  readonly positionalAnywhere?: boolean;
  /** With `'APP'`, `--max-age` reads `APP_MAX_AGE`. */
  readonly envPrefix?: string;
  /** Unknown options go to `_unknown`. */
  readonly allowUnknown?: boolean;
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
  /** With `false`, `run` adds no `--completion`. */
  readonly completion?: boolean;
}
