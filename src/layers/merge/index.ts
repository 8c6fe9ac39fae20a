// Of the values that the layers give for an option, the strongest is chosen.
import type {ConfigData} from '../../model/input';
import {wayTo} from '../../model/spec/commands';
import {hasRival} from '../../model/spec/rules';
import type {Entry, Reading, Variables} from '../layer';
import {objects} from '../objects/door';
import {checkExclusive} from '../rules';
import {readEnvironment} from './environment';

export {variableText} from './environment';

/**
 * Adds the weaker layers to the input's. A stronger layer replaces a value whole, unless it is dotted, and displaces the
 * options that exclude its own. Gives the entries that are overridden or another command's, to be checked all the same.
 */
export function mergeLayers(input: Reading, variables: Variables, configs: readonly ConfigData[] = []): Entry[] {
  const {command, layer} = input;
  const {findings} = layer;
  const {exclusive} = command;
  const layers = variables.env ? [layer, readEnvironment(input, variables)] : [layer];
  const unused: Entry[] = [];
  for (const config of configs) layers.push(...objects().readConfig(command, config, findings, unused));
  for (const {entries} of layers) checkExclusive(exclusive, entries, findings);

  const chosen = layer.entries;
  const replaced = wayTo(command).flatMap((each) => each.replaced);
  for (const {entries} of layers.slice(1)) {
    const kept: Entry[] = [];
    for (const entry of entries.values()) {
      const {option, parts} = entry;
      const stronger = chosen.get(option);
      if (stronger && parts) stronger.parts = parts.concat(stronger.parts!);
      else if (stronger || replaced.includes(option) || hasRival(option, exclusive, chosen)) unused.push(entry);
      else kept.push(entry);
    }
    for (const entry of kept) chosen.set(entry.option, entry);
  }
  return unused;
}
