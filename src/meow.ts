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

/** Parses the command line as meow does. */
function meow<const Flags extends AnyFlags>(helpText: string, options: Options<Flags>): Result<Flags>;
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
