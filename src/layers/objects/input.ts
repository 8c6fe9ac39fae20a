// An object of values becomes the strongest layer.
import {INPUT, keyOrigin} from '../../model/input';
import {isStopped, type Stopped} from '../../model/problems/problem';
import {isRefusal} from '../../model/refusal';
import {commandChain} from '../../model/spec/commands';
import {isAddedTrue, type CommandSpec} from '../../model/spec/spec';
import {asText, ownValue, toArray, type Dictionary} from '../../support/plain';
import {checkValue} from '../../values/data/checker';
import {Findings, type UnknownOption} from '../findings';
import {Layer, type ParsedInput} from '../layer';
import {optionForKey, unknownKey} from './keys';

export function findCommand(root: CommandSpec, path: string | readonly string[] | undefined): CommandSpec | Stopped {
  let command = root;
  for (const name of toArray(path)
    .flatMap((part) => asText(part).split(' '))
    .filter(Boolean)) {
    const child = command.byCommand.get(name);
    if (!child) return {problem: {kind: 'no such command', command, name}};
    command = child;
  }
  return command;
}

function withDefaultCommand(command: CommandSpec): CommandSpec {
  const {defaultCommand, byCommand} = command;
  return defaultCommand === undefined ? command : withDefaultCommand(byCommand.get(defaultCommand)!);
}

export function readObject(root: CommandSpec, object: Dictionary): ParsedInput | Stopped {
  const hasCommands = root.commands.length > 0;
  const named = hasCommands ? findCommand(root, ownValue(object, 'command') as string) : root;
  if (isStopped(named)) return named;
  const command = withDefaultCommand(named);
  const layer = new Layer(new Findings());
  const {findings} = layer;
  const positionals = command.positionals ?? [];
  for (const key in object) {
    const value = object[key];
    if (value === undefined || (key === '_' && root.edition === 1) || (hasCommands && key === 'command')) continue;
    const origin = keyOrigin(INPUT, key);
    const option = positionals.find((each) => each.key === key || each.name === key) ?? optionForKey(command, key);
    if (option) {
      const checked = isAddedTrue(option, value) || checkValue(option.type, value);
      if (isRefusal(checked)) findings.reportValue('wrong type', option, origin, checked, value);
      else layer.set(option, value, origin);
    } else if (key === '_unknown' && commandChain(command).some(({allowUnknown}) => allowUnknown === true)) {
      for (const each of toArray(value)) findings.unknown.push(each as UnknownOption);
    } else if (command.allowUnknown === true) {
      findings.unknown.push({name: key, value});
    } else if (!findings.isFull) {
      const positionalKeys = positionals.map((each) => each.key);
      const {problem, meant} = unknownKey(command, key, origin, positionalKeys, findings);
      findings.report(problem, meant);
    }
  }
  return {command, layer, rest: (object._ ?? []) as string[], uncertain: false};
}
