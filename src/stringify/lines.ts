// The ways to put the words of a result in order.
import type {UnknownOption} from '../layers/findings';
import type {ParsedInput} from '../layers/layer';
import {commandChain, namesIn} from '../model/spec/commands';
import type {CommandSpec} from '../model/spec/spec';
import {asText} from '../support/plain';
import {flagFor, optionWords, type OptionValue} from './options';
import type {PositionalWords} from './positionals';

function unknownWord({name, value}: UnknownOption): string {
  if (value !== true) return `${flagFor(name)}=${asText(value)}`;
  return /^\d/.test(name) ? `-${name}` : flagFor(name);
}

/** Whether an option of this name goes to `_unknown` here. A number would be `NUM`'s value, or a positional's. */
function keepsUnknown({allowUnknown, byName, positionals}: CommandSpec, name: string): boolean {
  if (allowUnknown !== true || byName.has(name)) return false;
  return !/^\d+(?:\.\d+)?$/.test(name) || !(byName.has('NUM') || positionals?.length);
}

/** Options that would take a following word go first, and one that ends the options goes last. */
function rankOf([{settings, takes}]: OptionValue): number {
  if (settings.restPositional) return 2;
  return takes === 'implicit' && settings.takesNext ? 0 : 1;
}

/** An option that several levels know stands after the last of their commands, or else as early as it can. */
type Placing = 'findLast' | 'find';

function optionWordsAt(
  level: CommandSpec,
  {command, layer}: ParsedInput,
  options: OptionValue[],
  placing: Placing,
): string[] {
  const chain = commandChain(command);
  const unknown = layer.findings.unknown.filter(
    ({name}) => level === chain.findLast((each) => keepsUnknown(each, name)),
  );
  const known = options.filter(([option]) => level === chain[placing]((each) => namesIn(each, option).length));
  return [...unknown.map(unknownWord), ...known.flatMap(([option, value]) => optionWords(level, option, value))];
}

function* arrangements(
  result: ParsedInput,
  options: OptionValue[],
  {plain, afterDashes}: PositionalWords,
  placing: Placing = 'findLast',
): Generator<string[]> {
  const {command} = result;
  const ranked = options.toSorted((one, other) => rankOf(one) - rankOf(other));
  const toCommand = commandChain(command).flatMap((level) => [
    ...level.names.slice(0, 1),
    ...(level === command ? [] : optionWordsAt(level, result, ranked, placing)),
  ]);
  const ownOptions = optionWordsAt(command, result, ranked, placing);
  const tail = afterDashes.length ? ['--', ...afterDashes] : [];
  const usual = [...toCommand, ...ownOptions, ...plain, ...tail];

  // Without the edition, `parse` would take two positionals with no word before them for Node and the script.
  const isSafeFromSlicing = toCommand.length + ownOptions.length > 0 || command.edition === 2;
  const needsNoDashes = isSafeFromSlicing && !command.commands.length && plain.every((word) => /^[\w./]/.test(word));
  if (needsNoDashes || !plain.length) yield usual;
  if (!command.afterDashes) yield [...toCommand, ...ownOptions, '--', ...plain];
  yield usual;
  yield [...toCommand, ...plain, ...ownOptions, ...tail];
}

/** The likeliest first. Which of them parses back is found by trying. */
export function* linesFor(
  result: ParsedInput,
  options: OptionValue[],
  positionals: PositionalWords,
): Generator<string[]> {
  yield* arrangements(result, options, positionals);
  // An option with `multi` would take the positionals, unless another option stands between.
  const multi = options.filter(([{takes}]) => takes === 'words');
  if (multi.length) yield* arrangements(result, [...new Set([...multi, ...options])], positionals);
  // Before the command's name, an option is out of the way of the positionals.
  if (result.command.parent) yield* arrangements(result, options, positionals, 'find');
}
