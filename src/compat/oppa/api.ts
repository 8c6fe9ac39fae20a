// The public types. This file imports nothing, so that it compiles in any project.

/** One line, or several. */
export type Description = string | readonly string[];

/** Keys with a description each. */
export type Table = Readonly<Record<string, Description>> | readonly Readonly<Record<string, Description>>[];

export interface Settings {
  name?: string;
  version?: string;
  /** Takes the place of `name [options]` in the help. */
  usage?: string;
  description?: Description;
  noHelp?: boolean;
  noHelpAlias?: boolean;
  noVersionAlias?: boolean;
  allowUnknown?: boolean;
  /** Throw a `ParseError` in place of printing it and exiting. */
  throwOnError?: boolean;
  /** Go on after printing the help or the version. */
  noExit?: boolean;
}

export interface Values {
  string: string;
  number: number;
  boolean: boolean;
}

export interface Argument<Name extends string = string, Type extends keyof Values = keyof Values, Preset = unknown> {
  name: Name;
  type: Type;
  alias?: string | readonly string[];
  /** Takes every following word that does not start with a dash. */
  multi?: boolean;
  /** On a Boolean, `false` leaves out the `--no-` form. */
  negatable?: boolean;
  description?: Description;
  /** What the help calls the value. */
  argumentName?: string;
  default?: Preset;
  /** The default that is used, while the help shows `default`. */
  realDefault?: Preset;
  /** The values that are allowed, unless `match` is given. */
  values?: Table;
  example?: Table;
  match?: RegExp | {check(value: Values[Type], text: string, argument: Argument): boolean}['check'];
}

export interface Group {
  name: string;
  /** A CSS colour name, or hex. */
  color?: string;
  backgroundColor?: string;
}

export interface Result<Args> {
  args: Args;
  /** `value` is the text after `=`. Without one it is unset at run time, though typed as oppa types it. */
  unknown: {name: string; value: string}[];
  /** The first positional and all after it, up to `--`. */
  rest: string[];
  /** `--` and all after it. */
  dashdash: string[];
}
