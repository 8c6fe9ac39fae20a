import type {Config, OptionDefinition, OptionSettings} from '../model/config';
import type {BuiltIn} from '../model/spec/spec';
import type {TypeResolver} from '../types/resolver';
import {definitionError} from './error';

/** How an entry point has a config compiled. */
export interface Mode {
  /** Whether `strict` and `attachedValues` are on, where the config does not say. */
  readonly strict?: boolean;
  readonly builtIns?: readonly (readonly [BuiltIn, OptionDefinition])[];
  /** `main` waits, loads and acts. `run` refuses to. */
  readonly entry?: 'run' | 'main';
}

/** What all the commands and options of one config share. */
export interface CompileContext {
  readonly config: Config;
  readonly mode: Mode;
  readonly strict: boolean;
  readonly types: TypeResolver;
  readonly defaults: OptionSettings;
}

/** A list of a definition, each entry of which is an object, and has a name if `nameKey` is given. */
export function checkedList<T extends object>(
  list: readonly T[] | undefined,
  what: string,
  nameKey?: keyof T & string,
): readonly T[] {
  if (list != null && !Array.isArray(list)) throw definitionError('not a list', what);
  for (const entry of (list ?? []) as T[]) {
    if (typeof entry !== 'object' || !entry) throw definitionError('entry not an object', what, entry);
    if (nameKey && !(typeof entry[nameKey] === 'string' && entry[nameKey])) {
      throw definitionError('nameless entry', what, nameKey);
    }
  }
  return list ?? [];
}
