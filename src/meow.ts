import type {
  Options,
  Result,
  Flag,
  AnyFlag,
  AnyFlags,
  TypedFlags,
  FlagType,
  IsRequiredPredicate,
  InputOption,
  InputOptionType,
  PackageJson,
} from './compat/meow/types/api';
import {run} from './compat/meow/run';

/**
 * Parses the command line as meow does.
 * @example
 * const {flags} = meow('Usage: app [--open]', {importMeta: import.meta, flags: {open: {type: 'boolean'}}});
 */
function meow<const Flags extends AnyFlags>(helpText: string, options: Options<Flags>): Result<Flags>;
/**
 * Parses the command line as meow does, with the help text among the options.
 * @example const {input} = meow({importMeta: import.meta, help: 'Usage: app <file>'});
 */
function meow<const Flags extends AnyFlags>(options: Options<Flags>): Result<Flags>;
function meow(first: string | Options<AnyFlags>, options?: Options<AnyFlags>): unknown {
  return run(typeof first === 'string' ? {help: first, ...options!} : {...first});
}

declare namespace meow {
  export type {
    Options,
    Result,
    Flag,
    AnyFlag,
    AnyFlags,
    TypedFlags,
    FlagType,
    IsRequiredPredicate,
    InputOption,
    InputOptionType,
    PackageJson,
  };
  export {meow as default};
}

// meow itself is an ES module, so the CommonJS programs that load it take `.default`.
Object.defineProperty(meow, 'default', {value: meow});

export = meow;
