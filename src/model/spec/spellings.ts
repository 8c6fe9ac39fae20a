// The ways in which the name of an option or a command may be written.
import {camelize} from '../../support/shortcuts';

export interface Spellings {
  /** Today's, and then the former ones. */
  readonly all: readonly string[];
  /** Those that work only with a warning. */
  readonly former: readonly string[];
}

/** @param key An option's key in the result. A command has none, and its names have no camelCase. */
export function spellingsOf(names: readonly string[], formerNames: readonly string[], key?: string): Spellings {
  const forms = (some: readonly string[]): readonly string[] => (key ? [...some.map(camelize), ...some] : some);
  const current = new Set(key ? [key, ...forms(names)] : names);
  const former = formerNames.length ? [...new Set(forms(formerNames))].filter((name) => !current.has(name)) : [];
  return {all: [...current, ...former], former};
}
