// Of the values that the layers give for an option, the strongest is chosen.
import {wayTo} from '../model/commands';
import type {ConfigData} from '../model/input';
import {rivalsOf} from '../model/rules';
import {readEnvironment, type Variables} from './environment';
import type {Entry, Reading} from './layer';
import {objects} from './objects/door';
import {checkExclusive, type Entries} from './rules';

export interface Merged {
  readonly entries: Entries;
  /** Those that are overridden, or that belong to another command. They are checked all the same. */
  readonly unused: Entry[];
}

/** A stronger layer replaces a value whole, unless it is dotted, and displaces the options that exclude its own. */
export function mergeLayers(input: Reading, variables: Variables, configs: readonly ConfigData[] = []): Merged {
  const {command, layer} = input;
  const {findings} = layer;
  const {exclusive} = command;
  const layers = variables.env ? [layer, readEnvironment(input, variables)] : [layer];
  const unused: Entry[] = [];
  for (const config of configs) layers.push(...objects().readConfig(command, config, findings, unused));
  if (exclusive.length) for (const {entries} of layers) checkExclusive(exclusive, entries, findings);

  const chosen = layer.entries;
  const replaced = configs.length ? wayTo(command).flatMap((each) => each.replaced) : [];
  for (const {entries} of layers.slice(1)) {
    const kept: Entry[] = [];
    for (const entry of entries.values()) {
      const {option, parts} = entry;
      const stronger = chosen.get(option);
      if (stronger && parts) stronger.parts = parts.concat(stronger.parts!);
      else if (stronger || replaced.includes(option) || rivalsOf(option, exclusive).some((rival) => chosen.has(rival)))
        unused.push(entry);
      else kept.push(entry);
    }
    for (const entry of kept) chosen.set(entry.option, entry);
  }
  return {entries: chosen, unused};
}
