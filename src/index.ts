import type {HelpOptions, Input, ParseOptions, Parser, SafeResult} from './model/api';
import type {
  CommandDefinition,
  Config,
  CustomType,
  HeadingDefinition,
  OptionDefinition,
  PositionalDefinition,
} from './model/config';
import {DefinitionError} from './errors/definition-error';
import {formatError, type FormatOptions} from './errors/format';
import {ParseError, type ErrorCode, type Place, type Source} from './errors/parse-error';
import type {Checked} from './infer/check';
import type {Result} from './infer/result';
import {createParser} from './parser';
import {VERSION} from './version';

/** Compiles a config into a parser. Throws a `DefinitionError` if the config is at fault. */
function optwright<const C extends Config>(config: Checked<C>): Parser<Result<C>>;
function optwright(config: Config): unknown {
  return createParser(config);
}

// Re-exports, not aliases: a user's own declaration files can then name these types.
declare namespace optwright {
  export {VERSION, ParseError, DefinitionError, formatError};
  export type {Config, OptionDefinition, HeadingDefinition, PositionalDefinition, CommandDefinition, CustomType};
  export type {Result, SafeResult, Parser, Input, ParseOptions, HelpOptions, FormatOptions, ErrorCode, Place, Source};
}

Object.assign(optwright, {
  VERSION,
  ParseError,
  DefinitionError,
  // Through a call, so that the code behind it loads only when it is used.
  formatError: (...args: Parameters<typeof formatError>) => formatError(...args),
});

export = optwright;
