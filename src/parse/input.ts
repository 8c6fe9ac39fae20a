// An array, a string or an object becomes the strongest layer.
import type {UnknownOption} from '../api';
import type {CommandSpec} from '../definition/spec';
import {ParseError} from '../errors/parse-error';
import {MAX_TEXT, MAX_WORDS, TOO_LONG, TOO_MANY_WORDS} from '../limits';
import {asText, printable} from '../text/printable';
import {checkValue} from '../values/check';
import {isObject, own, toArray, type Dictionary} from '../values/plain';
import {describeValue, Refusal} from '../values/refusal';
import {optionForKey, reportUnknownKey} from './keys';
import {Findings, Layer} from './layer';
import {INPUT} from './lexer';
import {keyOrigin} from './origin';
import {Scanner, type Expander} from './scan';
import {splitWords} from './split';
import {limitError} from './text-errors';
import {mistypedValue} from './value-errors';
import {commandDetails} from './word-errors';

/** The input, read but not yet joined with the other layers. */
export interface Reading {
  readonly command: CommandSpec;
  readonly layer: Layer;
  readonly rest: string[];
  readonly uncertain: boolean;
}

function invalidInput(what: string): ParseError {
  return new ParseError('INVALID_SYNTAX', `Invalid argument to 'parse': ${what}.`, {source: INPUT});
}

export function scanWords(root: CommandSpec, words: readonly string[], expand?: Expander): Scanner | ParseError {
  if (words.length > MAX_WORDS) return limitError(TOO_MANY_WORDS, INPUT);
  for (const word of words) {
    if (typeof word !== 'string') return invalidInput(`each word must be a string, got ${describeValue(word)}`);
    // The limit is on the value, so there is room for the name before it.
    if (word.length > MAX_TEXT && word.length - word.indexOf('=') - 1 > MAX_TEXT)
      return limitError(`has a word that ${TOO_LONG}`, INPUT);
  }
  return new Scanner(root, {source: INPUT, words}, expand).scan();
}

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

function readObject(root: CommandSpec, object: Dictionary): Reading | ParseError {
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

/** `process.argv` starts with the path of Node, never with an option or a command. */
function defaultSlice(root: CommandSpec, [first]: readonly unknown[]): number {
  return typeof first === 'string' && (first[0] === '-' || root.byCommand.has(first)) ? 0 : 2;
}

export function readInput(root: CommandSpec, input: unknown, slice: number | undefined): Reading | ParseError {
  if (Array.isArray(input)) return scanWords(root, input.slice(slice ?? defaultSlice(root, input)));
  if (typeof input === 'string') {
    const words = splitWords(input, INPUT);
    return words instanceof ParseError ? words : scanWords(root, words.slice(slice ?? 0));
  }
  return isObject(input) ? readObject(root, input) : invalidInput(printable(asText(input)));
}
