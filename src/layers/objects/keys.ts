// The keys of an object, as input or as a config layer.
import type {Origin} from '../../model/input';
import {commandsWithOption, rootOf} from '../../model/spec/commands';
import {isDotted, type CommandSpec, type OptionSpec} from '../../model/spec/spec';
import {camelize} from '../../support/shortcuts';
import {nameForKey} from '../../text/phrases';
import {similarNames} from '../../text/suggest';
import {declaredFields, fieldNamed} from '../dotted/fields';
import type {Findings} from '../findings';

const tables = new WeakMap<CommandSpec, Map<string, OptionSpec>>();

function keysOf(command: CommandSpec): Map<string, OptionSpec> {
  let table = tables.get(command);
  if (!table) {
    const {options} = command;
    const entriesBy = (spell: (name: string) => string): [string, OptionSpec][] =>
      options.flatMap((option) => option.names.map((name): [string, OptionSpec] => [spell(name), option]));
    // The later wins, so a result's own keys always lead back to their options.
    table = new Map([
      ...entriesBy(camelize),
      ...entriesBy(String),
      ...options.map((option) => [option.key, option] as const),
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

function nearKeys(command: CommandSpec, key: string, others: string[]): string[] {
  if (commandsWithOption(rootOf(command), nameForKey(key)).length) return [];
  const visible = command.options.filter(({settings}) => !settings.hidden);
  const all = visible.concat(visible.filter(isDotted).flatMap((option) => declaredFields(option)));
  return similarNames(key, [...all.map((option) => (key.includes('-') ? option.name : option.key)), ...others]);
}

/** @param others Further keys that may stand here. */
export function reportUnknownKey(
  command: CommandSpec,
  key: string,
  value: unknown,
  origin: Origin,
  others: string[],
  findings: Findings,
): void {
  if (command.allowUnknown === true) return void findings.unknown.push({name: key, value});
  if (findings.isFull) return;
  const name = nameForKey(key);
  const suggestions = findings.maySuggest(command.options.length) ? nearKeys(command, key, others) : undefined;
  const meant = suggestions?.length ? optionForKey(command, suggestions[0]) : undefined;
  const at = origin.config?.locate?.(origin.keys!, 'key');
  findings.report({kind: 'unknown key', command, origin, key, name, suggestions, at}, meant);
}
