import type {Config, OptionDefinition, OptionSettings} from '../model/config';
import {isHeading, type BuiltIn, type Edition} from '../model/spec/spec';
import type {Dictionary} from '../support/plain';
import type {TypeResolver} from '../types/resolver';
import {definitionError} from './error';

/** How an entry point has a config compiled. */
export interface Mode {
  /** Whether `strict` and `attachedValues` are on, where the config does not say. */
  readonly strict?: boolean;
  readonly builtIns?: readonly (readonly [BuiltIn, OptionDefinition])[];
  /** `main` waits, loads and acts. `run` refuses to. `generate` only describes the program. */
  readonly entry?: 'run' | 'main' | 'generate';
}

/** What all the commands and options of one config share. */
export interface CompileContext {
  readonly config: Config;
  readonly mode: Mode;
  readonly edition: Edition;
  readonly strict: boolean;
  readonly types: TypeResolver;
  readonly defaults: OptionSettings;
  /** It grows as options are compiled, and as commands are loaded. */
  readonly markedKeys: Set<string>;
}

/** A list of a definition, each entry of which is an object, and has a name if `nameKey` is given, unless it is a heading. */
export function checkedList<T extends object>(
  list: readonly T[] | undefined,
  what: string,
  nameKey?: string,
): readonly T[] {
  if (list != null && !Array.isArray(list)) throw definitionError('not a list', what);
  for (const entry of (list ?? []) as T[]) {
    if (typeof entry !== 'object' || !entry) throw definitionError('entry not an object', what, entry);
    const name = nameKey && (entry as Dictionary)[nameKey];
    const mayBeNameless = !nameKey || (what === 'commands' && isHeading(entry));
    if (!mayBeNameless && !(typeof name === 'string' && name)) throw definitionError('nameless entry', what, nameKey);
  }
  return list ?? [];
}
