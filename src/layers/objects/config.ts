// Config objects become layers below the environment.
import {keyOrigin, textAt, type ConfigData, type Origin, type WordPart} from '../../model/input';
import {isRefusal, prefixPath, type Refusal} from '../../model/refusal';
import {allows, findWithin} from '../../model/shape';
import {commandChain, commandsIn, isShared, reservedKeysOf, rootOf} from '../../model/spec/commands';
import {isAddedTrue, isDotted, mayBeInConfigFile, type CommandSpec, type OptionSpec} from '../../model/spec/spec';
import {copy, isObject, toArray, type Dictionary} from '../../support/plain';
import {camelize} from '../../support/shortcuts';
import {nameForKey} from '../../text/phrases';
import {conformValue} from '../../values/data/checker';
import {fieldAt} from '../dotted/fields';
import {warnOfDoubt} from '../doubts';
import type {Findings} from '../findings';
import {Layer, type Entry} from '../layer';
import {locateRefusal} from '../locate-refusal';
import {readText} from '../read-word';
import {optionForKey, unknownKey} from './keys';
import {withoutUnknownFields} from './unknown-fields';

/** JSON text that starts as a Windows path may be prose if it has a `*`, or a full stop at its end. */
const MAY_BE_PROSE = /\*|\."$/;

/** `["a=1", "b=2"]` is as many uses of a repeatable object. */
function readPairs(option: OptionSpec, texts: readonly string[]): unknown | Refusal {
  const pairs = texts.map((text) => readText(option, text));
  const index = pairs.findIndex(isRefusal);
  if (index >= 0) return prefixPath(index, pairs[index] as Refusal);
  return Object.fromEntries(pairs.flatMap((pair) => Object.entries(pair as Dictionary)));
}

/**
 * What a value in a config means for the option.
 * @param exact False if a loader read it, which may have rounded a long integer.
 */
export function configValue(option: OptionSpec, given: unknown, exact = true): unknown | Refusal {
  if (isAddedTrue(option, given)) return true;
  if (option.takesPairs && Array.isArray(given) && given.every((item) => typeof item === 'string'))
    return readPairs(option, given);
  const isOneWord = typeof given === 'string' && (option.itemType || option.takesPairs);
  return isOneWord ? readText(option, given) : conformValue(option.type, given, exact);
}

/** In YAML, a key with nothing after it is null. */
function leavesUnset({type}: OptionSpec, given: unknown): boolean {
  return given === null && !allows(type, 'Null') && !allows(type, '*');
}

function sharedOption(command: CommandSpec, key: string): OptionSpec | undefined {
  const option = optionForKey(command, key);
  return option && isShared(command, option) ? option : undefined;
}

/** Whether the key is for commands below this one. One that is not loaded may have any of the shared names. */
function isSharedBelow(command: CommandSpec, key: string): boolean {
  const shared = toArray(command.config.configFile?.shared).flatMap((name) => [name, camelize(name), nameForKey(name)]);
  const isListed = shared.includes(key) || shared.includes(key.split('.', 1)[0]);
  return shared.length > 0 && commandsIn(command).some((each) => (each.isStub ? isListed : sharedOption(each, key)));
}

class SectionReader {
  /** The sections that lead to the entered command, the innermost first. */
  readonly layers: Layer[] = [];
  /** The sections of other commands, which are only checked. */
  readonly otherLayers: Layer[] = [];
  /** The program, and each command down to the one that was entered. */
  private readonly chain: readonly CommandSpec[];
  private readonly unknownKeys: string | undefined;

  constructor(
    private readonly entered: CommandSpec,
    private readonly config: ConfigData,
    private readonly findings: Findings,
  ) {
    this.chain = commandChain(entered);
    this.unknownKeys = entered.config.configFile?.unknownKeys;
  }

  private locate({keys}: Origin, part: 'key' | 'value'): WordPart | undefined {
    return this.config.locate?.(keys!, part);
  }

  private originAt(keys: readonly string[]): Origin {
    const {config} = this;
    const label = [...(config.keysAbove ?? []), ...keys].join('.');
    return {...keyOrigin(config.source, label), config, keys, folder: config.folder};
  }

  private expandValue(layer: Layer, option: OptionSpec, written: unknown, origin: Origin): void {
    const expansion = this.config.expand?.(written);
    if (!expansion) return this.setValue(layer, option, written, origin);
    // Each field of a dotted option is expanded by itself, as a stronger layer may give that one alone.
    const {owner, path} = option.field ?? {owner: option, path: []};
    const parts = isDotted(owner) && isObject(written) ? Object.entries(written) : [];
    const fields = parts.map(([key]) => fieldAt(owner, [...path, key]));
    if (parts.length && fields.every(Boolean)) {
      for (const [index, [key, part]] of parts.entries())
        this.expandValue(layer, fields[index]!, part, this.originAt([...origin.keys!, key]));
    } else if ('cause' in expansion) {
      const at = this.locate(origin, 'value');
      layer.unexpanded.push({kind: 'bad reference', option, origin, at, reference: expansion});
    } else {
      this.setValue(layer, option, expansion.value, {...origin, expansion});
    }
  }

  private setValue(layer: Layer, option: OptionSpec, written: unknown, origin: Origin): void {
    const {findings} = this;
    const paths = this.config.findWindowsPaths?.(origin.keys!) ?? [];
    const surePath = paths.find((at) => !MAY_BE_PROSE.test(textAt(at)));
    if (surePath) return findings.report({kind: 'bad json', at: surePath, fault: 'windows path'}, option);
    if (paths.length) findings.warn({kind: 'doubtful value', origin, doubt: {kind: 'escapes in path'}});
    const ignore = (refusal: Refusal): void => {
      const at = locateRefusal(option, origin, refusal);
      findings.warn({
        kind: 'ignored key',
        problem: {kind: 'wrong type', option, origin, refusal, given: undefined, at},
      });
    };
    const given = this.unknownKeys === 'warn' ? withoutUnknownFields(option.type, written, ignore) : written;
    const value = configValue(option, given, !this.config.fromLoader);
    if (typeof given === 'string') return layer.setText(option, given, origin, value);
    if (isRefusal(value)) return findings.reportValue('wrong type', option, origin, value, given);
    if (findWithin(option.type, ({kind}) => kind === 'custom' || kind === 'RegExp'))
      warnOfDoubt({option, given, value, origin}, findings);
    layer.set(option, copy(value), origin);
  }

  private readOption(layer: Layer, option: OptionSpec, given: unknown, origin: Origin): void {
    const earlier = !isDotted(option) && layer.entries.get(option);
    if (earlier) {
      const firstLabel = earlier.origin.label;
      return this.findings.report({kind: 'one option twice', origin, firstLabel, at: this.locate(origin, 'key')});
    }
    if (leavesUnset(option, given)) return;
    if (mayBeInConfigFile(option)) this.expandValue(layer, option, given, origin);
    else this.findings.report({kind: 'barred key', option, origin, at: this.locate(origin, 'key')}, option);
  }

  private readCommand(command: CommandSpec, section: unknown, origin: Origin): void {
    if (section === null) return;
    if (!isObject(section)) {
      const {source, label: name} = origin;
      const at = this.locate(origin, 'value');
      return this.findings.report({kind: 'not an object', source, part: 'section', name, given: section, at});
    }
    if (command.spellings.former.includes(origin.keys!.at(-1)!))
      this.findings.warn({kind: 'former command', command, origin});
    // The section of a command that is not loaded is checked when that command is entered.
    if (command.isStub) return;
    if (commandsIn(command).some((each) => each.readsConfigFiles)) this.readSection(command, section, origin.keys!);
    else if (Object.keys(section).length) this.findings.warn({kind: 'unused section', origin});
  }

  private readUnknownKey(command: CommandSpec, key: string, value: unknown, origin: Origin): void {
    const {findings, unknownKeys} = this;
    if (command.allowUnknown === true && !unknownKeys) {
      if (this.chain.includes(command)) findings.unknown.push({name: key, value});
      return;
    }
    const commandNames = command.commands.map(({names}) => names[0]);
    const shared = toArray(command.config.configFile?.shared).filter((name) => isSharedBelow(command, name));
    // Inside a profile, `profiles` is itself unknown.
    const reserved = command.parent ? [] : reservedKeysOf(command).filter((name) => name !== key);
    const otherKeys = [...new Set([...commandNames, ...shared, ...reserved])];
    const {problem, meant} = unknownKey(command, key, origin, otherKeys, findings);
    if (unknownKeys === 'warn') findings.warn({kind: 'ignored key', problem});
    else findings.report(problem, meant);
  }

  readSection(command: CommandSpec, section: Dictionary, keysAbove: readonly string[]): void {
    const {findings} = this;
    const layer = new Layer(findings);
    const holds = this.chain.includes(command);
    (holds ? this.layers : this.otherLayers).unshift(layer);
    // Of two sections for one command the later is stronger, so one under a former name comes first.
    const rankOf = ([key]: [string, unknown]): number =>
      command.byCommand.get(key)?.spellings.former.includes(key) ? 0 : 1;
    for (const [key, value] of Object.entries(section).sort((one, other) => rankOf(one) - rankOf(other))) {
      if (value === undefined || key === '$schema' || findings.isFull) continue;
      const origin = this.originAt([...keysAbove, key]);
      const option = (holds && sharedOption(this.entered, key)) || optionForKey(command, key);
      const isForOthers = !option && isSharedBelow(command, key);
      const child = command.byCommand.get(key);
      // Where an option and a command share a name, an object is the command's, unless the option takes objects.
      const isSection =
        child && (isObject(value) ? !option || !allows(option.type, 'fields') : !option && !isForOthers);
      if (isSection) this.readCommand(child, value, origin);
      else if (option) this.readOption(layer, option, value, origin);
      else if (!isForOthers) this.readUnknownKey(command, key, value, origin);
    }
  }
}

/** Gives the layers that hold for the entered command, the strongest first, and adds all other values to `unused`. */
export function readConfig(entered: CommandSpec, config: ConfigData, findings: Findings, unused: Entry[]): Layer[] {
  const {source, data} = config;
  const reader = new SectionReader(entered, config, findings);
  if (isObject(data)) reader.readSection(rootOf(entered), data, []);
  else if (data != null) findings.report({kind: 'not an object', source, part: 'top', name: '', given: data});
  for (const {entries} of reader.otherLayers) for (const entry of entries.values()) unused.push(entry);
  return reader.layers;
}
