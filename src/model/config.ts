// What the author of a program writes.
import type {ParseError} from '../errors/parse-error';
import type {ActionContext, Environment, Output} from './context';
import type {Description} from './description';

/* eslint-disable @typescript-eslint/no-explicit-any -- a callback's author knows the type, and may annotate it */

type Awaitable<T> = T | PromiseLike<T>;

/** Editors offer the names, while a config in a plain variable, where they widen to `string`, still compiles. */
export type OrWidened<Names> = Names | (string & {});

/**
 * A key that needs `edition: 2`. A program without it may have a key of that name for its own ends, which holds anything.
 * Unlike `unknown`, this lets editors offer what is inside `Value`.
 */
type OrStray<Value> = Value | NonNullable<unknown> | null | undefined;

/** What such a key holds in edition 2: `NotStray<Config['profiles']>`. */
export type NotStray<Value> = Value extends null ? never : NonNullable<unknown> extends Value ? never : Value;

/** The compiler is lenient with a method's parameter, so that a `CustomType<number>` is also a `CustomType`. */
type Check<T> = {check(value: T): unknown}['check'];

/** A type of your own, in levn's form. */
export interface CustomType<T = unknown> {
  /** The tag of a valid value, as in `[object Number]`. Without `cast`, text is read as this type. */
  readonly typeOf?: string | undefined;
  /** Takes text, or lists and fields of text where the user entered brackets. */
  cast?: ((value: any, options: any, typesCast: any) => {type: string; value?: T | undefined}) | undefined;
  /** Returns `true` to accept the value, and `false` or a message to refuse it. */
  validate?: Check<T> | undefined;
  /** What a value is, for help and errors: `'a colour such as #f80'`. */
  readonly expected?: string | undefined;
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
export type Validator<Value = any> = RegExp | StandardSchema | ((value: Value) => Awaitable<boolean | string>);

/** An option's name, `'name=value'`, or a list that starts with `'and'`, `'or'` or `'not'`. */
export type Dependency = string | readonly Dependency[];

/** The third argument of a `complete` function. */
export interface CompletionContext {
  /** The values after variables, files and defaults, by result key. They are worked out only if this is read. */
  readonly settings: Record<string, any>;
  readonly env: Environment;
  readonly cwd: string;
}

type Candidates = Awaitable<Iterable<string | {readonly value: string; readonly description?: string | undefined}>>;

export type Completer =
  | OrWidened<'file' | 'directory'>
  | {readonly extensions: readonly string[]}
  | {
      (prefix: string, values: Record<string, any>, context: CompletionContext): Candidates;
      // A program written before there was a context may call its own completer with two arguments.
      (prefix: string, values: Record<string, any>, ...none: never[]): Candidates;
    };

/** A value, or text as it would be entered. */
export type Bound = number | bigint | Date | string;

/** What options and positionals have in common. */
export interface ValueDefinition {
  /** A type string, such as `Int`, `[String]` or `{host: String, port: Maybe Int}`. */
  readonly type?: string | undefined;
  /** A value, or text as it would be entered. Without `edition`, `false`, `''` and `null` mean no default. */
  readonly default?: unknown;
  /** What help shows in place of the default. */
  readonly defaultDescription?: string | undefined;
  /** The choices, or an object with a description for each. On a list type they apply to each item. */
  readonly enum?: readonly (string | number | boolean)[] | Readonly<Record<string, string | undefined>> | undefined;
  /** It must be given: always, or when this function of the other values says so. */
  readonly required?: boolean | ((values: Record<string, any>) => unknown) | undefined;
  /** A RegExp, a Standard Schema, or a function that returns `true`, `false` or a message. */
  readonly validate?: Validator | undefined;
  /** Converts the value last, a default too. What it throws is shown as the user's mistake. Needs `edition: 2`. */
  readonly transform?: OrStray<(value: any) => unknown>;
  /** What help says about it. */
  readonly description?: string | undefined;
  /** What Tab offers: `'file'`, `'directory'`, `{extensions: ['.json']}`, or a function that gives the candidates. */
  readonly complete?: Completer | undefined;
  /** Its key in the result, in place of the camelCased name. */
  readonly key?: string | undefined;
  /** The least number, bigint or date, or the least item of a list of them. */
  readonly min?: Bound | undefined;
  /** The greatest number, bigint or date, or the greatest item of a list of them. */
  readonly max?: Bound | undefined;
  /** The value is never shown. With `false`, it is shown even if its name says password or token. */
  readonly secret?: boolean | undefined;
  /** What help calls the value, such as `'file|glob'`. */
  readonly placeholder?: string | undefined;
  /** `main` asks for the value if nothing gives it: `true`, the question, or a function of the other values that gives it. */
  readonly prompt?: boolean | string | ((values: Record<string, any>) => string) | undefined;
  /** A `-` on the command line stands for all of stdin, less its last line break, or with `'lines'` for one item a line. */
  readonly allowStdin?: boolean | OrWidened<'lines'> | undefined;
}

/** Everything about an option but its name. */
export interface OptionSettings extends ValueDefinition {
  /** Other names, without dashes, such as `'v'`. */
  readonly alias?: string | readonly string[] | undefined;
  /** Only without `edition`: other names, which win over `alias`. */
  readonly aliases?: readonly string[] | undefined;
  /** Only without `edition`: whether the option is a flag. By default, those of type `Boolean` are. */
  readonly boolean?: boolean | undefined;
  /** Giving this option lifts every requirement, as `--help` should. */
  readonly overrideRequired?: boolean | undefined;
  /** What must be given with it: a name, `'name=value'`, or a list that starts with `'and'`, `'or'` or `'not'`. */
  readonly dependsOn?: Dependency | undefined;
  /** Every word after this option is positional. */
  readonly restPositional?: boolean | undefined;
  /** Only without `edition`: repeats add to the list. With `[true, {oneValuePerFlag: true}]`, each adds one item. */
  readonly concatRepeatedArrays?:
    boolean | readonly (boolean | {readonly oneValuePerFlag?: boolean | undefined})[] | undefined;
  /** Only without `edition`: repeats add to the object. */
  readonly mergeRepeatedObjects?: boolean | undefined;
  /** On `Int`: `-vvv` is 3. */
  readonly count?: boolean | undefined;
  /** The value when the option stands alone; `true` serves on any type. Another value is given only after `=`. */
  readonly implicit?: unknown;
  /** With `implicit`: it also takes the next word, if that is no option or command, and is of its type and choices. */
  readonly takesNext?: boolean | undefined;
  /** The next word is its value, whatever that starts with. */
  readonly allowDash?: boolean | undefined;
  /** On a list, each use adds one item, commas and all. On an object, each adds one pair. */
  readonly repeatable?: boolean | undefined;
  /** On an object: fields can be set one by one, as in `--db.host`, and are merged through all layers. */
  readonly dotted?: boolean | undefined;
  /** On a list: each following word is one item, up to the next option. */
  readonly multi?: boolean | undefined;
  /** A warning for those who give the option, such as `'use --output'`. */
  readonly deprecated?: string | boolean | undefined;
  /** Its earlier names. They still work, on the command line, in files and under `envPrefix`, with a warning. */
  readonly formerly?: string | readonly string[] | undefined;
  /** The environment variable to read, or a list of which the first that is set holds. `false` opts out of `envPrefix`. */
  readonly env?: string | readonly string[] | boolean | undefined;
  /** With `false`, no config file may set it. */
  readonly configFile?: boolean | undefined;
  /** Help and completion leave it out. */
  readonly hidden?: boolean | undefined;
  /** What the help for this one option says, in place of `description`. */
  readonly longDescription?: string | undefined;
  /** Uses of it, which the help for this one option shows. */
  readonly example?: string | readonly string[] | undefined;
}

export interface OptionDefinition extends OptionSettings {
  /** The name, without its leading dashes. In the result it is camelCased. */
  readonly option: string;
}

export interface HeadingDefinition {
  /** The title in help of the options or commands that follow. */
  readonly heading: string;
  /** A CSS colour name, or hex. */
  readonly color?: string | undefined;
  /** The colour behind the title: a CSS name, or hex. */
  readonly backgroundColor?: string | undefined;
  /** Help leaves the title out. */
  readonly hidden?: boolean | undefined;
}

export interface PositionalDefinition extends ValueDefinition {
  /** Its name in help and errors. In the result it is camelCased. */
  readonly name: string;
  /** It takes the words after `--`, and no others. */
  readonly afterDashes?: boolean | undefined;
  /** The environment variable that gives it if no word does. With `true`, that is its name under `envPrefix`. */
  readonly env?: string | readonly string[] | boolean | undefined;
  /** With `true`, a config file may give it under its name. */
  readonly configFile?: boolean | undefined;
}

/** `readonly []` makes the compiler check each entry by itself. In a plain array, one entry can hide the fault of another. */
export type List<Entry> = readonly Entry[] | readonly [];

export type Handler<Args = any, State = any> = (args: Args, context: ActionContext<State>) => unknown;

/** What a program and each of its commands have in common. */
export interface ScopeDefinition {
  /** What help says about the program or the command. */
  readonly description?: string | undefined;
  /** Options, and headings for the help. Commands inherit the options. */
  readonly options?: List<OptionDefinition | HeadingDefinition> | undefined;
  /** Any one may be a list, which takes one item from each word that the others leave. The type is `String` unless given. */
  readonly positionals?: List<PositionalDefinition> | undefined;
  /** The commands below this level, and headings for the help. */
  readonly commands?: List<CommandDefinition | HeadingDefinition> | undefined;
  /** One of `commands` must be entered. In edition 2 that holds unless there is a default, an action or a positional. */
  readonly commandRequired?: boolean | undefined;
  /** Each rule lists options, or groups of options, of which at most one may be given. In edition 2, positionals too. */
  readonly mutuallyExclusive?: readonly (readonly (string | readonly string[])[])[] | undefined;
  /** Each group lists options or positionals, of which exactly one must be given. Needs `edition: 2`. */
  readonly exactlyOne?: OrStray<readonly (readonly string[])[]>;
  /** Each group lists options or positionals, of which one or more must be given. Needs `edition: 2`. */
  readonly atLeastOne?: OrStray<readonly (readonly string[])[]>;
  /** Uses of it, which its help shows. On a config it needs `edition: 2`. */
  readonly example?: OrStray<string | readonly string[]>;
  /** Text before the options in help. `{{key}}` is filled from `interpolate`. */
  readonly prepend?: string | undefined;
  /** Text after the options in help. */
  readonly append?: string | undefined;
  /** The one of `commands` that holds when none is entered. */
  readonly defaultCommand?: string | undefined;
  /** Whether `-ofile` is `-o file`. It is on in edition 2, and under `optwright/cli`. Commands inherit it. */
  readonly attachedValues?: boolean | undefined;
  /** With `false`, every word after the first positional is positional too. Commands inherit it. */
  readonly positionalAnywhere?: boolean | undefined;
  /** Unknown options go to `_unknown`, or with `'positional'` stay among the positionals. Commands inherit it. */
  readonly allowUnknown?: boolean | OrWidened<'positional'> | undefined;
  /** What `main` calls when this is the command that was entered. */
  readonly action?: Handler | undefined;
  /** What `main` calls first, when this command or one below it was entered. */
  readonly before?: Handler | undefined;
  /** What `main` calls last, whether or not the action threw, unless this level's `before` failed. */
  readonly after?: Handler | undefined;
}

export interface CommandDefinition extends ScopeDefinition {
  /** Its name: one word. */
  readonly command: string;
  /** Other names for the command. */
  readonly alias?: string | readonly string[] | undefined;
  /** Help and completion leave it out. */
  readonly hidden?: boolean | undefined;
  /** Gives the rest of the command, or a module whose default export is that. `main` calls it once the command is entered. */
  readonly load?: (() => unknown) | undefined;
  /** A warning for those who enter the command, such as `'use prune'`. */
  readonly deprecated?: string | boolean | undefined;
  /** Its earlier names. They still work, on the command line and as sections of a file, with a warning. Needs `edition: 2`. */
  readonly formerly?: OrStray<string | readonly string[]>;
  /** Uses of it, which its help shows. */
  readonly example?: string | readonly string[] | undefined;
  /** With `false`, no config file is read for it or for the commands below it. */
  readonly configFile?: boolean | undefined;
  /** For the types of a command that is defined with no parent. It must be the config's edition. */
  readonly edition?: number | undefined;
}

/** `true` or `false`, or changes to one of the options that `run` adds. */
export type BuiltInSetting = boolean | Pick<OptionSettings, 'alias' | 'description' | 'hidden'>;

export interface BuiltInSettings {
  /** `--help`, with the alias `-h`. */
  readonly help?: BuiltInSetting | undefined;
  /** `--version`, where the version is known. */
  readonly version?: BuiltInSetting | undefined;
  /** `--completion`, which prints the script for a shell. */
  readonly completion?: BuiltInSetting | undefined;
  /** `--show-config` is off unless this is set. */
  readonly showConfig?: BuiltInSetting | undefined;
  /** `--describe`, which prints the command as JSON, is off unless this is set. */
  readonly describe?: BuiltInSetting | undefined;
  /** `--no-input`, with which `main` asks nothing, is off unless this is set. */
  readonly noInput?: BuiltInSetting | undefined;
}

export interface HelpStyle {
  /** Between an option's names. By default, `', '`. */
  readonly aliasSeparator?: string | undefined;
  /** Between the names and the type. By default, a space. */
  readonly typeSeparator?: string | undefined;
  /** Before the description. By default, two spaces. */
  readonly descriptionSeparator?: string | undefined;
  /** The spaces before each option. By default, 2. */
  readonly initialIndent?: number | undefined;
  /** The further spaces before a description on lines of its own. By default, 4. */
  readonly secondaryIndent?: number | undefined;
  /** The widest that the column of names gets, as a multiple of their average. By default, 1.5. */
  readonly maxPadFactor?: number | undefined;
}

/** A function of a file's text, or `{load}` with a function of its absolute path, which may give a module. */
export type Loader = Loaders[string];
/** The union has no name of its own, so that a user's declaration file can spell it out. */
type Loaders = Readonly<Record<string, ((text: string) => unknown) | {readonly load: (path: string) => unknown}>>;

export interface ConfigFileSettings {
  /** The option whose value is the file to read. */
  readonly option?: string | undefined;
  /** Names to look for from the working directory upwards. `'package.json#key'` is one key of a file. */
  readonly search?: string | readonly string[] | undefined;
  /** The user's own file, below the project's: `'app/config.json'` lies under `~/.config` or its like. */
  readonly user?: string | undefined;
  /** Parsers for other formats than JSON, by extension or whole name: `{'.yaml': YAML.parse}`. */
  readonly loaders?: Loaders | undefined;
  /** With `'warn'`, an unknown key in a file is a warning, so that a file from a newer release still works. */
  readonly unknownKeys?: OrWidened<'warn' | 'error'> | undefined;
  /** The search upwards ends with the first folder that holds one of these, such as `'.git'`. */
  readonly stopAt?: string | readonly string[] | undefined;
  /** Options of commands that may stand at the top of a file, or in any section above those commands. */
  readonly shared?: string | readonly string[] | undefined;
  /** A file's `extends` names further files or packages, which lie below it. Needs `edition: 2`. */
  readonly extends?: OrStray<boolean>;
  /** `${NAME}` and `${NAME:-fallback}` in a text stand for variables. Needs `edition: 2`. */
  readonly expand?: OrStray<boolean>;
}

export interface EnvFileSettings {
  /** The option whose value is the file to read, in place of those of `search`. */
  readonly option?: string | undefined;
  /** Files in the working directory, the strongest first: `['.env.local', '.env']`. Each that is there is read. */
  readonly search?: string | readonly string[] | undefined;
  /** The files are looked for upwards too, as far as the first folder that holds one of these. Needs `edition: 2`. */
  readonly stopAt?: OrStray<string | readonly string[]>;
  /** `$NAME`, `${NAME}` and `${NAME:-fallback}` in a value stand for variables. Needs `edition: 2`. */
  readonly expand?: OrStray<boolean>;
}

export interface ProfileSettings {
  /** The option whose value names the profile. */
  readonly option: string;
  /** The key of a config file that holds the profiles. By default, `'profiles'`. */
  readonly key?: string | undefined;
}

export interface Config extends ScopeDefinition {
  /** Write `2` in a new program. Without it, a config has optionator's habits. */
  readonly edition?: number | undefined;
  /** Settings for every option that does not have its own. */
  readonly defaults?: OptionSettings | undefined;
  /** Names for type strings: `{Server: '{host: String, port: Port}'}`. */
  readonly typeAliases?: Readonly<Record<string, string>> | undefined;
  /** Types of your own, by the names that type strings use for them. */
  readonly customTypes?: CustomTypes | undefined;
  /** With `'APP'`, `--max-age` reads `APP_MAX_AGE`. */
  readonly envPrefix?: string | undefined;
  /** Refuse unknown keys, unknown type names, rules that name no option, and two options with one result key. */
  readonly strict?: boolean | undefined;
  /** The separators and indents of help. */
  readonly helpStyle?: HelpStyle | undefined;
  /** The terminal whose width help fits. By default, the process's. */
  readonly stdout?: Pick<Output, 'isTTY' | 'columns'> | undefined;
  /** Only without `edition`: it wins over the same key in `defaults`. */
  readonly concatRepeatedArrays?: OptionSettings['concatRepeatedArrays'];
  /** Only without `edition`: it wins over the same key in `defaults`. */
  readonly mergeRepeatedObjects?: boolean | undefined;
  /** The program's name. By default, `run` takes it from the package.json nearest the script. */
  readonly name?: string | undefined;
  /** What `--version` prints. By default, `run` takes it from the package.json nearest the script. */
  readonly version?: string | undefined;
  /** Where `run` finds config files, and how it reads them. */
  readonly configFile?: ConfigFileSettings | undefined;
  /** Where `run` finds env files, whose variables lie below the real ones and above config files. */
  readonly envFile?: EnvFileSettings | undefined;
  /** Named sets of settings, such as `staging` and `live`, in config files and env files. Needs `edition: 2`. */
  readonly profiles?: OrStray<ProfileSettings>;
  /** Under `run`, `@file` stands for the words in that file. */
  readonly argFiles?: boolean | undefined;
  /** The options that `run` adds. */
  readonly builtIns?: BuiltInSettings | undefined;
  /** Only without `edition`: with `false`, `run` adds no `--completion`. */
  readonly completion?: boolean | undefined;
  /** Gives what `--help` prints in place of `text`. For `--help NAME`, `option` is the name of that option. */
  readonly renderHelp?:
    ((description: Description, context: {readonly text: string; readonly option?: string}) => string) | undefined;
  /** Gives what is printed for bad input in place of `text`. */
  readonly renderErrors?:
    ((errors: ParseError[], context: {readonly text: string; readonly args: readonly string[]}) => string) | undefined;
  /** Gives what is printed for an `ExitError` in place of `text`. Secrets are masked in its `message`. */
  readonly renderFailure?:
    | ((
        error: {readonly message: string; readonly status: number},
        context: {readonly text: string; readonly args: readonly string[]},
      ) => string)
    | undefined;
}
