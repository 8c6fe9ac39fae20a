// The keys of an object, as input or as a config layer.
import type {Origin} from '../../model/input';
import type {Problem} from '../../model/problems/problem';
import {commandsWithOption, rootOf, valuesIn} from '../../model/spec/commands';
import {isDotted, mayBeInConfigFile, type CommandSpec, type OptionSpec} from '../../model/spec/spec';
import {nameForKey} from '../../text/phrases';
import {similarNames} from '../../text/suggest';
import {declaredFields, fieldNamed} from '../dotted/fields';
import type {Findings} from '../findings';

const tables = new WeakMap<CommandSpec, Map<string, OptionSpec>>();

function keysOf(command: CommandSpec): Map<string, OptionSpec> {
  let table = tables.get(command);
  if (!table) {
    const options = valuesIn(command).filter((option) => !option.positional || mayBeInConfigFile(option));
    const entriesBy = (namesOf: (option: OptionSpec) => readonly string[]): [string, OptionSpec][] =>
      options.flatMap((option) => namesOf(option).map((name): [string, OptionSpec] => [name, option]));
    // A later entry wins, so the keys of a result always lead back to their own options.
    table = new Map([
      ...entriesBy(({spellings}) => spellings.former),
      ...entriesBy(({spellings: {all, former}}) => all.filter((name) => !former.includes(name))),
      ...entriesBy(({names}) => names),
      ...entriesBy(({key}) => [key]),
    ]);
    tables.set(command, table);
  }
  return table;
}

export function optionForKey(command: CommandSpec, key: string): OptionSpec | undefined {
  const find = (name: string): OptionSpec | undefined =>
    keysOf(command).get(name) ?? keysOf(command).get(nameForKey(name));
  return find(key) ?? (key.includes('.') ? fieldNamed(key, find) : undefined);
}

function nearKeys(command: CommandSpec, key: string, {config}: Origin, otherKeys: string[]): string[] {
  // It is no slip, but another command's option, as the hint will say.
  if (commandsWithOption(rootOf(command), nameForKey(key)).length) return [];
  const offered = (config ? valuesIn(command).filter(mayBeInConfigFile) : command.options).filter(
    ({settings}) => !settings.hidden,
  );
  const all = offered.concat(offered.filter(isDotted).flatMap((option) => declaredFields(option)));
  return similarNames(key, [...all.map((option) => (key.includes('-') ? option.name : option.key)), ...otherKeys]);
}

/**
 * The problem with a key that names no option, and the option that was probably meant.
 * @param otherKeys What may stand here besides options.
 */
export function unknownKey(
  command: CommandSpec,
  key: string,
  origin: Origin,
  otherKeys: string[],
  findings: Findings,
): {problem: Problem; meant: OptionSpec | undefined} {
  const suggestions = findings.maySuggest(command.options.length)
    ? nearKeys(command, key, origin, otherKeys)
    : undefined;
  const at = origin.config?.locate?.(origin.keys!, 'key');
  return {
    problem: {kind: 'unknown key', command, origin, key, name: nameForKey(key), suggestions, at},
    meant: suggestions?.length ? optionForKey(command, suggestions[0]) : undefined,
  };
}
