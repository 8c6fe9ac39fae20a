// What a program passes in. These types are published, so this file imports nothing.

/** One line, or several. */
export type Description = string | readonly string[];

/** Terms, each with its description. */
export type Glossary = Readonly<Record<string, Description>> | readonly Readonly<Record<string, Description>>[];

export interface Settings {
  name?: string;
  /** Adds `--version` and `-v`. */
  version?: string;
  /** Shown after `Usage:`, in place of the name and `[options]`. */
  usage?: string;
  description?: Description;
  /** Adds neither `--help` nor `-h`. */
  noHelp?: boolean;
  /** Leaves `-h` free. */
  noHelpAlias?: boolean;
  /** Leaves `-v` free. */
  noVersionAlias?: boolean;
  /** Unknown options go to `unknown` in the result, and are no error. */
  allowUnknown?: boolean;
  /** `parse` throws an error, and prints nothing about it. */
  throwOnError?: boolean;
  /** Never calls `process.exit`. After an error, `parse` returns `undefined`. */
  noExit?: boolean;
}

export interface Group {
  name: string;
  /** A CSS name, `#rgb` or `#rrggbb`. */
  color?: string;
  backgroundColor?: string;
}

interface Scalars {
  string: string;
  number: number;
  boolean: boolean;
}

export type Scalar = Scalars[keyof Scalars];

type Match<Value> = RegExp | ((value: Value, text: string, argument: Argument) => boolean);

interface ArgumentOf<Name extends string, Type extends keyof Scalars, Default, Check> {
  name: Name;
  type: Type;
  alias?: string | readonly string[];
  description?: Description;
  /** Whether a boolean has a `--no-` form. It does unless this is false. */
  negatable?: boolean;
  /** What help calls the value. */
  argumentName?: string;
  /** Shown in help, and used unless there is a `realDefault`. */
  default?: Default;
  /** The default that is used, and not shown. */
  realDefault?: Default;
  /** The allowed values. With `match`, they are only shown. */
  values?: Glossary;
  example?: Glossary;
  /** Decides whether a value is allowed. */
  match?: Check;
}

export interface SingleArgument<Name extends string, Type extends keyof Scalars> extends ArgumentOf<
  Name,
  Type,
  Scalars[Type],
  Match<Scalars[Type]>
> {
  multi?: false;
}

export interface ListArgument<Name extends string, Type extends keyof Scalars> extends ArgumentOf<
  Name,
  Type,
  readonly Scalars[Type][],
  Match<Scalars[Type]>
> {
  multi: true;
}

export interface Argument extends ArgumentOf<
  string,
  keyof Scalars,
  Scalar | readonly string[] | readonly number[],
  Match<string> | Match<number> | Match<boolean>
> {
  multi?: boolean;
}
