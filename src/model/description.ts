// A program as plain JSON. Other programs store it, so format 1 may gain keys, and no key changes its meaning.
// docs/description.schema.json says the same to validators. A key that is only ever `true` is otherwise left out.

export type JsonSchema = Record<string, unknown>;

/** An option's name, `'name=value'`, or a list that starts with `'and'`, `'or'` or `'not'`. */
export type Needs = string | readonly Needs[];

/** What options and positionals have in common. */
export interface ValueDescription {
  /** Without dashes. */
  readonly name: string;
  /** Its key in the result. */
  readonly key: string;
  /** Empty if there is none. */
  readonly description: string;
  /** As help shows it: `-p, --port <port>`, or `<files>...`. */
  readonly signature: string;
  /** What one use of it gives: nothing, one more, the whole value, one item of a list, or one `key=value` of an object. */
  readonly takes: 'flag' | 'count' | 'value' | 'item' | 'pair';
  /** Of the whole value. It stands by itself, with any `$defs` of its own. */
  readonly schema: JsonSchema;
  readonly required: boolean;
  /** A function of the other values decides whether it is required. */
  readonly sometimesRequired?: true;
  /** As a config file would spell it. Left out if there is none, or if it is secret. */
  readonly default?: unknown;
  readonly defaultDescription?: string;
  /** As they are entered. Left out if they are secret. */
  readonly choices?: readonly {readonly value: string; readonly description: string}[];
  readonly secret?: true;
  /** On a terminal, the program asks for it if nothing gives it. */
  readonly prompt?: true;
  /** A `-` stands for all of stdin. */
  readonly allowStdin?: true;
  /** With `allowStdin`: each line of stdin is one item. */
  readonly stdinLines?: true;
}

export interface PositionalDescription extends ValueDescription {
  /** It takes the words after `--`, and no others. */
  readonly afterDashes?: true;
  /** The environment variables that give it if no word does. */
  readonly variables?: readonly string[];
  /** A config file may give it. */
  readonly configFile?: true;
}

export interface OptionDescription extends ValueDescription {
  readonly aliases: readonly string[];
  /** Its earlier names, which work with a warning. */
  readonly formerly?: readonly string[];
  /** The environment variables that set it. The first that is set holds. */
  readonly variables: readonly string[];
  readonly heading?: string;
  readonly longDescription?: string;
  readonly examples?: readonly string[];
  /** `true`, or the author's advice. */
  readonly deprecated?: string | true;
  /** It may stand without a value. */
  readonly implicit?: true;
  /** It also takes the words that follow its value, up to the next option. */
  readonly multi?: true;
  /** Its fields can be given one by one, as in `--db.host`. */
  readonly dotted?: true;
  /** Every word after it is positional. */
  readonly restPositional?: true;
  /** No config file may set it. */
  readonly configFile?: false;
  /** What must be given with it. */
  readonly dependsOn?: Needs;
  /** The options and positionals that may not be given with it. */
  readonly conflicts?: readonly string[];
  /** A command above this one declares it. */
  readonly inherited?: true;
  /** It makes the program print an answer and exit, as `--help` does. */
  readonly builtIn?: true;
}

/** The program itself, or one of its commands. */
export interface CommandDescription {
  readonly name: string;
  /** The words that lead from the program to this command. */
  readonly path: readonly string[];
  readonly aliases: readonly string[];
  /** Its earlier names, which work with a warning. */
  readonly formerly?: readonly string[];
  /** Empty if there is none. */
  readonly description: string;
  /** The ways to call it, as help shows them. */
  readonly usage: readonly string[];
  /** All that can be entered here: its own, then the inherited ones, then the built-in ones. */
  readonly options: readonly OptionDescription[];
  readonly positionals: readonly PositionalDescription[];
  readonly commands: readonly CommandDescription[];
  readonly heading?: string;
  readonly prepend?: string;
  readonly append?: string;
  readonly examples?: readonly string[];
  /** `true`, or the author's advice. */
  readonly deprecated?: string | true;
  /** Groups of options and positionals, of each of which exactly one must be given. */
  readonly exactlyOne?: readonly (readonly string[])[];
  /** Groups of options and positionals, of each of which one or more must be given. */
  readonly atLeastOne?: readonly (readonly string[])[];
  /** One of `commands` must be entered. */
  readonly commandRequired?: true;
  /** The one of `commands` that holds when none is entered. */
  readonly defaultCommand?: string;
  /** It declares no positionals, and yet takes any plain words. */
  readonly anyWords?: true;
  /** Options that are not listed are accepted, or with `'positional'` are taken as plain words. */
  readonly allowUnknown?: true | 'positional';
  /** The config files that it reads, as the author named them. */
  readonly configFile?: {
    readonly option?: string;
    readonly search: readonly string[];
    readonly user?: string;
    /** The options that may stand above their commands' sections. */
    readonly shared?: readonly string[];
    /** A file may extend others. */
    readonly extends?: true;
    /** Variables inside its values are filled in. */
    readonly expand?: true;
  };
  /** The env files that it reads. */
  readonly envFile?: {
    readonly option?: string;
    readonly search: readonly string[];
    readonly stopAt?: readonly string[];
    readonly expand?: true;
  };
  /** The option that chooses a profile, and the key of a config file that holds the profiles. */
  readonly profiles?: {readonly option?: string; readonly key: string};
  /** The command has not been loaded, so its lists are empty. `--describe` after its path gives the whole. */
  readonly unloaded?: true;
}

export interface Description extends CommandDescription {
  readonly format: 1;
  /** The word that starts the program. */
  readonly program: string;
  readonly version?: string;
}
