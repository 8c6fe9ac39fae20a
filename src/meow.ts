import type * as api from './compat/meow/api';
import {run} from './compat/meow/run';

/** Parses the command line as meow does. */
function meow<const Flags extends api.AnyFlags>(helpText: string, options: api.Options<Flags>): api.Result<Flags>;
function meow<const Flags extends api.AnyFlags>(options: api.Options<Flags>): api.Result<Flags>;
function meow(first: string | api.Options<api.AnyFlags>, options?: api.Options<api.AnyFlags>): unknown {
  return run(typeof first === 'string' ? {help: first, ...options!} : {...first});
}

namespace meow {
  export type Options<Flags extends AnyFlags> = api.Options<Flags>;
  export type Result<Flags extends AnyFlags> = api.Result<Flags>;
  export type Flag<Name extends FlagType, Value, IsMultiple = false> = api.Flag<Name, Value, IsMultiple>;
  export type AnyFlag = api.AnyFlag;
  export type AnyFlags = api.AnyFlags;
  export type TypedFlags<Flags extends AnyFlags> = api.TypedFlags<Flags>;
  export type FlagType = api.FlagType;
  export type IsRequiredPredicate = api.IsRequiredPredicate;
  export type InputOption = api.InputOption;
  export type InputOptionType = api.InputOptionType;
}

// meow itself is an ES module, so the CommonJS programs that load it take `.default`.
Object.defineProperty(meow, 'default', {value: meow});

export = meow;
