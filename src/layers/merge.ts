// Of the values that the layers give for an option, the strongest is chosen.
import {isVariableSet, type LayerData} from '../model/input';
import {valuesIn} from '../model/spec/commands';
import {hasConflict} from '../model/spec/rules';
import {overrides, readVariables} from './environment';
import type {Entry, ParsedInput, ReadSecretFile} from './layer';
import {readConfig} from './objects/config';
import {checkExclusive} from './rules';

/**
 * Adds the weaker layers to the input's. A stronger layer replaces a value whole, unless it is dotted. It also drops the
 * options that exclude its own.
 * @returns The entries that were overridden or are another command's. They are still to be validated.
 */
export function mergeLayers(input: ParsedInput, weaker: readonly LayerData[], readFile?: ReadSecretFile): Entry[] {
  const {command, layer} = input;
  const {findings} = layer;
  const {exclusive} = command;
  const layers = [layer];
  const unused: Entry[] = [];
  // A section above the command may give an option that the command has replaced, or a parent's positional.
  const own = new Set(valuesIn(command));
  for (const data of weaker) {
    if (isVariableSet(data)) layers.push(readVariables(command, layers, data, readFile));
    else if (command.readsConfigFiles) layers.push(...readConfig(command, data, findings, unused));
  }
  for (const [rank, {entries, unexpanded}] of layers.entries()) {
    checkExclusive(exclusive, entries, findings);
    for (const problem of unexpanded) {
      const {option} = problem;
      const isOverridden = layers.slice(0, rank).some((stronger) => overrides(stronger, option, command));
      if (!isOverridden && own.has(option.field?.owner ?? option)) findings.report(problem, option);
    }
  }

  const chosen = layer.entries;
  for (const {entries} of layers.slice(1)) {
    const kept: Entry[] = [];
    for (const entry of entries.values()) {
      const {option, parts} = entry;
      const stronger = chosen.get(option);
      if (stronger && parts) stronger.parts = parts.concat(stronger.parts!);
      else if (stronger || !own.has(option) || hasConflict(option, exclusive, chosen, entry.value)) unused.push(entry);
      else kept.push(entry);
    }
    for (const entry of kept) chosen.set(entry.option, entry);
  }
  return unused;
}
