// The words that give the positionals their values.
import type {ParsedInput} from '../layers/layer';
import type {CommandSpec, OptionSpec} from '../model/spec/spec';
import {equal} from '../support/plain';
import {scanWords} from '../words/input';
import {textFor} from './options';

export interface PositionalWords {
  readonly plain: string[];
  /** For the positional that takes the words after `--`. */
  readonly afterDashes: string[];
}

function wordsFor(command: CommandSpec, option: OptionSpec, value: unknown): string[] {
  return option.wordType && Array.isArray(value)
    ? value.map((item) => textFor(command, option, item, option.wordType))
    : [textFor(command, option, value)];
}

export function positionalWords({command, layer, rest}: ParsedInput): PositionalWords {
  const {positionals = [], afterDashes} = command;
  if (!positionals.length) return {plain: rest, afterDashes: []};
  const valueOf = (option: OptionSpec): unknown => layer.entries.get(option)?.value;
  const isDefault = (option: OptionSpec): boolean => !!option.default && equal(valueOf(option), option.default.value);

  // `_` holds the words as they were typed, unless the caller has changed a named value since.
  const agrees = (options: readonly OptionSpec[], words: string[]): boolean => {
    const alone = {...command, positionals: options, afterDashes: undefined, defaultCommand: undefined};
    const {entries, findings} = (scanWords(alone, ['--', ...words]) as ParsedInput).layer;
    const isSame = (option: OptionSpec): boolean =>
      valueOf(option) === undefined ||
      (entries.has(option) ? equal(valueOf(option), entries.get(option)!.value) : isDefault(option));
    return !findings.problems.length && options.every(isSame);
  };
  const inOrder = positionals.filter((option) => option !== afterDashes);
  const last =
    afterDashes && valueOf(afterDashes) !== undefined ? wordsFor(command, afterDashes, valueOf(afterDashes)) : [];
  for (const split of new Set([Math.max(0, rest.length - last.length), rest.length])) {
    const typed = {plain: rest.slice(0, split), afterDashes: rest.slice(split)};
    if (agrees(inOrder, typed.plain) && (!afterDashes || agrees([afterDashes], typed.afterDashes))) return typed;
  }
  const given = inOrder.slice(0, inOrder.findLastIndex((option) => valueOf(option) !== undefined) + 1);
  const plain = given.flatMap((option) => {
    const value = valueOf(option) === undefined ? option.default?.value : valueOf(option);
    return value === undefined && option.wordType ? [] : wordsFor(command, option, value);
  });
  return {plain, afterDashes: last};
}
