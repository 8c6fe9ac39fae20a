// Config objects become layers below the environment.
import {keyOrigin, type ConfigData, type Origin} from '../../model/input';
import {isRefusal, type Refusal} from '../../model/refusal';
import {allows} from '../../model/shape';
import {commandChain, rootOf} from '../../model/spec/commands';
import {isAddedTrue, isDotted, type CommandSpec, type OptionSpec} from '../../model/spec/spec';
import {copy, isObject, type Dictionary} from '../../support/plain';
import {conformValue} from '../../values/data/checker';
import type {Findings} from '../findings';
import {Layer, readText, type Entry} from '../layer';
import {optionForKey, reportUnknownKey} from './keys';

/** What a value in a config means for the option. */
export function configValue(option: OptionSpec, given: unknown, exact = true): unknown | Refusal {
  if (isAddedTrue(option, given)) return true;
  const oneWord = typeof given === 'string' && (option.wordType || option.takesPairs);
  return oneWord ? readText(option, given) : conformValue(option.type, given, exact);
}

function setConfigValue(layer: Layer, option: OptionSpec, given: unknown, origin: Origin): void {
  // In YAML, a key with nothing after it is null.
  if (given === null && !allows(option.type, 'Null') && !allows(option.type, '*')) return;
  const value = configValue(option, given, !origin.config!.fromLoader);
  if (typeof given === 'string') layer.setText(option, given, origin, value);
  else if (isRefusal(value)) layer.findings.reportValue('mistyped value', option, origin, value, given);
  else layer.set(option, copy(value), origin);
}

class SectionReader {
  /** The sections that lead to the typed command, the innermost first. */
  readonly layers: Layer[] = [];
  /** The sections of other commands, which are only checked. */
  readonly idle: Layer[] = [];

  /** @param way The program, and each command down to the one that was typed. */
  constructor(
    private readonly way: readonly CommandSpec[],
    private readonly config: ConfigData,
    private readonly findings: Findings,
  ) {}

  read(command: CommandSpec, section: Dictionary, above: readonly string[]): void {
    const {config, findings, way} = this;
    const {source} = config;
    const layer = new Layer(findings);
    const active = way.includes(command);
    (active ? this.layers : this.idle).unshift(layer);
    for (const [key, value] of Object.entries(section)) {
      if (value === undefined || key === '$schema' || findings.isFull) continue;
      const keys = [...above, key];
      const origin = {...keyOrigin(source, keys.join('.')), config, keys};
      const option = optionForKey(command, key);
      const child = command.byCommand.get(key);
      const earlier = option && !isDotted(option) && layer.entries.get(option);
      if (child && isObject(value) && !(option && allows(option.type, 'fields'))) {
        // The section of a command that is not loaded is checked when that command is typed.
        if (!child.unloaded) this.read(child, value, keys);
      } else if (earlier) {
        findings.report({
          kind: 'one option twice',
          origin,
          firstLabel: earlier.origin.label,
          at: config.locate?.(keys, 'key'),
        });
      } else if (option) {
        setConfigValue(layer, option, value, origin);
      } else if (child && value !== null) {
        findings.report({
          kind: 'not an object',
          source,
          part: 'section',
          name: origin.label,
          given: value,
          at: config.locate?.(keys, 'value'),
        });
      } else if (!child && (active || command.allowUnknown !== true)) {
        reportUnknownKey(
          command,
          key,
          value,
          origin,
          command.commands.map(({names}) => names[0]),
          findings,
        );
      }
    }
  }
}

/** Gives the layers that hold for the typed command, the strongest first, and adds all other values to `unused`. */
export function readConfig(typed: CommandSpec, config: ConfigData, findings: Findings, unused: Entry[]): Layer[] {
  const {source, data} = config;
  const reader = new SectionReader(commandChain(typed), config, findings);
  if (isObject(data)) reader.read(rootOf(typed), data, []);
  else if (data != null) findings.report({kind: 'not an object', source, part: 'top', name: '', given: data});
  for (const {entries} of reader.idle) for (const entry of entries.values()) unused.push(entry);
  return reader.layers;
}
