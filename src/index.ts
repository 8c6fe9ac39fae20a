import type * as api from './api';
import type * as definition from './definition/config';
import {DefinitionError as DefinitionErrorClass} from './errors/definition-error';
import {formatError as format, type FormatOptions as Format} from './errors/format';
import type * as errors from './errors/parse-error';
import {ParseError as ParseErrorClass} from './errors/parse-error';
import type {Checked} from './infer/check';
import type * as inferred from './infer/result';
import {createParser} from './parser';
import {VERSION as version} from './version';

/** Compiles a config into a parser. Throws a `DefinitionError` if the config is at fault. */
function optwright<const C extends definition.Config>(config: Checked<C>): api.Parser<inferred.Result<C>>;
function optwright(config: definition.Config): unknown {
  return createParser(config);
}

namespace optwright {
  export const VERSION = version;
  export const ParseError = ParseErrorClass;
  export type ParseError = ParseErrorClass;
  export const DefinitionError = DefinitionErrorClass;
  export type DefinitionError = DefinitionErrorClass;
  export const formatError: typeof format = (error, options) => format(error, options);

  export type Config = definition.Config;
  export type OptionDefinition = definition.OptionDefinition;
  export type HeadingDefinition = definition.HeadingDefinition;
  export type PositionalDefinition = definition.PositionalDefinition;
  export type CommandDefinition = definition.CommandDefinition;
  export type CustomType<T = unknown> = definition.CustomType<T>;

  /** What a config parses to: `Result<typeof config>`. */
  export type Result<C extends Config = Config> = inferred.Result<C>;
  export type SafeResult<Value = Result> = api.SafeResult<Value>;
  export type Parser<Value = Result> = api.Parser<Value>;
  export type ParseOptions = api.ParseOptions;
  export type HelpOptions = api.HelpOptions;
  export type FormatOptions = Format;
  export type ErrorCode = errors.ErrorCode;
  export type Source = errors.Source;
}

export = optwright;
