import {DefinitionError} from './errors/definition-error';
import {ParseError, type ErrorCode, type Place, type Source} from './errors/parse-error';
import type {Checked} from './infer/check';
import type {OfferingConfig} from './infer/offers';
import type {Result} from './infer/result';
import type {FormatOptions, HelpOptions, Input, ParseOptions, Parser, SafeResult} from './model/api';
import type {
  BuiltInSettings,
  CommandDefinition,
  CompletionContext,
  Config,
  CustomType,
  Dependency,
  Handler,
  HeadingDefinition,
  List,
  OptionDefinition,
  OptionSettings,
  OrWidened,
  PositionalDefinition,
  Validator,
} from './model/config';
import type {Output} from './model/context';
import type {CommandDescription, Description, JsonSchema, Needs} from './model/description';
import {createParser} from './parser';
import {VERSION} from './version';
import {formatError as format} from './wording/display/format';

/**
 * Compiles a config into a parser. Throws a `DefinitionError` if the config is at fault.
 * @example optwright({edition: 2, options: [{option: 'jobs', type: 'Int'}]}).parse('--jobs 4'); // => {jobs: 4}
 */
function optwright<const C extends Config = OfferingConfig, const Outline = C>(
  config: Checked<C, Outline>,
): Parser<Result<C>>;
function optwright(config: Config): unknown {
  return createParser(config);
}

/**
 * The error as `run` prints it, with the offending input and a caret under the cause.
 * @example
 * const outcome = parser.safeParse('--port http');
 * if (!outcome.ok) console.error(formatError(outcome.errors, {width: 80}));
 */
function formatError(...args: Parameters<typeof format>): string {
  return format(...args);
}

// Re-exports, not aliases: a user's own declaration files can then name these types.
declare namespace optwright {
  export {VERSION, ParseError, DefinitionError, formatError};
  export type {Config, OptionDefinition, HeadingDefinition, PositionalDefinition, CommandDefinition, CustomType};
  export type {CompletionContext};
  export type {Result, SafeResult, Parser, Input, ParseOptions, HelpOptions, FormatOptions, ErrorCode, Place, Source};
  // A user's declaration files name these for a spread of one of the types above.
  export type {BuiltInSettings, Dependency, Handler, List, OptionSettings, OrWidened, Output, Validator};
  export type {CommandDescription, Description, JsonSchema, Needs};
}

Object.assign(optwright, {VERSION, ParseError, DefinitionError, formatError});

export = optwright;
