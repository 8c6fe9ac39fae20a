// An object of values becomes the strongest layer.
import type {UnknownOption} from './layer';
import type {CommandSpec} from '../model/spec';
import {ParseError} from '../errors/parse-error';
import {asText} from '../text/printable';
import {checkValue} from '../values/check';
import {own, toArray, type Dictionary} from '../support/plain';
import {Refusal} from '../values/refusal';
import type {Reading} from './input';
import {optionForKey, reportUnknownKey} from './keys';
import {Findings, Layer} from './layer';
import {INPUT} from '../words/lexer';
import {keyOrigin} from './origin';
import {mistypedValue} from './value-errors';
import {commandDetails} from './command-errors';

export function findCommand(root: CommandSpec, path: string | readonly string[] | undefined): CommandSpec | ParseError {
  let command = root;
  for (const name of toArray(path)
    .flatMap((part) => asText(part).split(' '))
    .filter(Boolean)) {
    const child = command.byCommand.get(name);
    if (!child) {
      const {message, details} = commandDetails(command, name);
      return new ParseError('UNKNOWN_COMMAND', message, {...details, argument: name, source: INPUT});
    }
    command = child;
  }
  return command;
}

export function readObject(root: CommandSpec, object: Dictionary): Reading | ParseError {
  const hasCommands = root.commands.length > 0;
  const command = hasCommands ? findCommand(root, own(object, 'command') as string) : root;
  if (command instanceof ParseError) return command;
  const layer = new Layer(new Findings());
  const {findings} = layer;
  const positionals = command.positionals ?? [];
  for (const key in object) {
    const value = object[key];
    if (value === undefined || key === '_' || (hasCommands && key === 'command')) continue;
    const origin = keyOrigin(INPUT, key);
    const option = positionals.find((each) => each.key === key || each.name === key) ?? optionForKey(command, key);
    if (option) {
      const checked = checkValue(option.type, value);
      if (checked instanceof Refusal) findings.report(mistypedValue(option, origin, checked, value), option);
      else layer.set(option, value, origin);
    } else if (key === '_unknown' && root.config.allowUnknown) {
      for (const each of toArray(value)) findings.unknown.push(each as UnknownOption);
    } else {
      reportUnknownKey(
        command,
        key,
        value,
        origin,
        positionals.map((each) => each.key),
        findings,
      );
    }
  }
  return {command, layer, rest: (object._ ?? []) as string[], uncertain: false};
}
