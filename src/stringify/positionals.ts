// The words that give the positionals their values.
import type {ParsedInput} from '../layers/layer';
import {groupsWith} from '../model/spec/rules';
import type {CommandSpec, OptionSpec} from '../model/spec/spec';
import {equal} from '../support/plain';
import {scanWords} from '../words/input';
import {isDefault} from './defaults';
import {textFor} from './options';

export interface PositionalWords {
  readonly plain: string[];
  /** For the positional that takes the words after `--`. */
  readonly afterDashes: string[];
}

const valueOf = ({layer}: ParsedInput, option: OptionSpec): unknown => layer.entries.get(option)?.value;

function wordsFor(command: CommandSpec, option: OptionSpec, value: unknown): string[] {
  if (!option.itemType || !(value === undefined || Array.isArray(value))) return [textFor(command, option, value)];
  return (value ?? []).map((item) => textFor(command, option, item, option.itemType));
}

/** A default may, unless a group has no other member that is given. */
function mayBeLeftOff(result: ParsedInput, option: OptionSpec): boolean {
  const differs = (each: OptionSpec): boolean =>
    valueOf(result, each) !== undefined && !isDefault([each, valueOf(result, each)]);
  const isMet = groupsWith(option, result.command).every(({members}) => members.some(differs));
  return !differs(option) && (isMet || !option.default);
}

/** Whether these words give these positionals the values that the result has for them. */
function givesValues(result: ParsedInput, positionals: readonly OptionSpec[], words: string[]): boolean {
  const alone = {...result.command, positionals, afterDashes: undefined, defaultCommand: undefined};
  const {entries, findings} = (scanWords(alone, ['--', ...words]) as ParsedInput).layer;
  const isGiven = (option: OptionSpec): boolean => {
    const value = valueOf(result, option);
    if (value === undefined) return true;
    return entries.has(option) ? equal(value, entries.get(option)!.value) : mayBeLeftOff(result, option);
  };
  return !findings.problems.length && positionals.every(isGiven);
}

/** The words for the positionals, up to the last one that is wanted. Those before it must be written to keep their places. */
function wordsUpTo(
  result: ParsedInput,
  positionals: OptionSpec[],
  isWanted: (option: OptionSpec) => boolean,
): string[] {
  return positionals.slice(0, positionals.findLastIndex(isWanted) + 1).flatMap((option) => {
    const value = valueOf(result, option);
    return wordsFor(result.command, option, value === undefined ? option.default?.value : value);
  });
}

function writePositionals(result: ParsedInput, positionals: OptionSpec[]): string[] {
  const hasValue = (option: OptionSpec): boolean => valueOf(result, option) !== undefined;
  // Only `_` tells whether a default was entered. Without it the defaults at the end are left off, if no word then moves.
  if (result.command.edition === 2) {
    const fewest = wordsUpTo(result, positionals, (option) => !mayBeLeftOff(result, option));
    if (givesValues(result, positionals, fewest)) return fewest;
  }
  return wordsUpTo(result, positionals, hasValue);
}

export function positionalWords(result: ParsedInput): PositionalWords {
  const {command, rest} = result;
  const {positionals = []} = command;
  if (!positionals.length) return {plain: rest, afterDashes: []};
  const before = positionals.filter((option) => option !== command.afterDashes);
  const after = positionals.slice(before.length);
  const afterDashes = writePositionals(result, after);

  // `_` holds the words as they were entered. They serve, unless the caller has changed a named value since.
  for (const split of new Set([Math.max(0, rest.length - afterDashes.length), rest.length])) {
    const entered = {plain: rest.slice(0, split), afterDashes: rest.slice(split)};
    const fitsAfter = !after.length || givesValues(result, after, entered.afterDashes);
    if (fitsAfter && givesValues(result, before, entered.plain)) return entered;
  }
  return {plain: writePositionals(result, before), afterDashes};
}
