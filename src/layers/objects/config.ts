// Config objects become layers below the environment.
import type {Source} from '../../errors/parse-error';
import {rootOf, wayTo} from '../../model/commands';
import {keyOrigin, type ConfigData, type Origin} from '../../model/input';
import {isRefusal} from '../../model/refusal';
import {allows} from '../../model/shape';
import type {CommandSpec, OptionSpec} from '../../model/spec';
import {copy, isObject, type Dictionary} from '../../support/plain';
import {conformValue} from '../../values/data/checker';
import {readText} from '../environment';
import type {Findings} from '../findings';
import {Layer, type Entry} from '../layer';
import {optionForKey, reportUnknownKey} from './keys';

function setConfigValue(layer: Layer, option: OptionSpec, given: unknown, origin: Origin, exact: boolean): void {
  // In YAML, a key with nothing after it is null.
  if (given === null && !allows(option.type, 'Null') && !allows(option.type, '*')) return;
  const oneWord = typeof given === 'string' && (option.wordType || option.takesPairs);
  const value = oneWord ? readText(option, given) : conformValue(option.type, given, exact);
  if (typeof given === 'string') layer.setText(option, given, origin, value);
  else if (isRefusal(value)) layer.findings.reportValue('mistyped value', option, origin, value, given);
  else layer.set(option, copy(value), origin);
}

class SectionReader {
  /** The sections that lead to the typed command, the innermost first. */
  readonly layers: Layer[] = [];
  /** The sections of other commands, which are only checked. */
  readonly idle: Layer[] = [];

  constructor(
    /** The program, and each command down to the one that was typed. */
    private readonly way: readonly CommandSpec[],
    private readonly source: Source,
    private readonly findings: Findings,
    private readonly exact: boolean,
  ) {}

  read(command: CommandSpec, section: Dictionary, prefix: string): void {
    const layer = new Layer(this.findings);
    const active = this.way.includes(command);
    (active ? this.layers : this.idle).unshift(layer);
    for (const [key, value] of Object.entries(section)) {
      if (value === undefined || key === '$schema') continue;
      const origin = keyOrigin(this.source, prefix + key);
      const option = optionForKey(command, key);
      const named = command.byCommand.get(key);
      const child = this.way.find(({parent, names}) => parent === command && names[0] === named?.names[0]) ?? named;
      if (child && isObject(value) && !(option && allows(option.type, 'fields'))) {
        // The section of a command that is not loaded is checked when that command is typed.
        if (!child.unloaded) this.read(child, value, `${origin.label}.`);
      } else if (option && layer.entries.has(option)) {
        this.findings.report({kind: 'one option twice', origin, firstLabel: layer.entries.get(option)!.origin.label});
      } else if (option) {
        setConfigValue(layer, option, value, origin, this.exact);
      } else if (child) {
        // In YAML, a section with nothing under it is null.
        if (value !== null)
          this.findings.report({
            kind: 'not an object',
            source: this.source,
            part: 'section',
            name: origin.label,
            given: value,
          });
      } else if (active || command.allowUnknown !== true) {
        reportUnknownKey(
          command,
          key,
          value,
          origin,
          command.commands.map(({names}) => names[0]),
          this.findings,
        );
      }
    }
  }
}

/** Gives the layers that hold for the typed command, the strongest first, and adds all other values to `unused`. */
export function readConfig(
  typed: CommandSpec,
  {source, data, fromLoader}: ConfigData,
  findings: Findings,
  unused: Entry[],
): Layer[] {
  const reader = new SectionReader(wayTo(typed), source, findings, !fromLoader);
  if (isObject(data)) reader.read(rootOf(typed), data, '');
  else if (data != null) findings.report({kind: 'not an object', source, part: 'top', name: '', given: data});
  for (const {entries} of reader.idle) for (const entry of entries.values()) unused.push(entry);
  return reader.layers;
}
