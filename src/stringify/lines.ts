// The ways to put the words of a result in order.
import type {UnknownOption} from '../layers/findings';
import type {ParsedInput} from '../layers/layer';
import {commandChain, namesIn} from '../model/spec/commands';
import type {CommandSpec, OptionSpec} from '../model/spec/spec';
import {asText} from '../support/plain';
import {flagFor, optionWords} from './options';
import type {PositionalWords} from './positionals';

export type OptionValue = [option: OptionSpec, value: unknown];

function unknownWords({name, value}: UnknownOption): string {
  return value === true ? (/^\d/.test(name) ? `-${name}` : flagFor(name)) : `${flagFor(name)}=${asText(value)}`;
}

/** Options that would take a following word go first, and one that ends the options goes last. */
function rankOf([{settings, takes}]: OptionValue): number {
  return settings.restPositional ? 2 : takes === 'implicit' && settings.takesNext ? 0 : 1;
}

function* linesInOrder(
  {command, layer}: ParsedInput,
  options: OptionValue[],
  {plain, afterDashes}: PositionalWords,
): Generator<string[]> {
  const way = commandChain(command);
  const inOrder = options.toSorted((one, other) => rankOf(one) - rankOf(other));
  // An option whose every name a command has reused stands before that command.
  const wordsAt = (level: CommandSpec): string[] => [
    ...layer.findings.unknown
      .filter(
        ({name}) => level === way.findLast(({allowUnknown, byName}) => allowUnknown === true && !byName.has(name)),
      )
      .map(unknownWords),
    ...inOrder
      .filter(([option]) => level === way.findLast((each) => namesIn(each, option).length))
      .flatMap(([option, value]) => optionWords(level, option, value)),
  ];
  const lead = way.flatMap((level) => [...level.names.slice(0, 1), ...(level === command ? [] : wordsAt(level))]);
  const own = wordsAt(command);
  const tail = afterDashes.length ? ['--', ...afterDashes] : [];

  const bare = [...lead, ...own, ...plain, ...tail];
  // With no word before them, `parse` would take the first two positionals for Node and the script.
  const isPlain =
    lead.length + own.length > 0 && !command.commands.length && plain.every((word) => /^[\w./]/.test(word));
  if (isPlain || !plain.length) yield bare;
  if (!command.afterDashes) yield [...lead, ...own, '--', ...plain];
  yield bare;
  yield [...lead, ...plain, ...own, ...tail];
}

/** The likeliest first. Which of them parses back is found by trying. */
export function* linesFor(
  parsed: ParsedInput,
  options: OptionValue[],
  positionals: PositionalWords,
): Generator<string[]> {
  yield* linesInOrder(parsed, options, positionals);
  // An option with `multi` would take the positionals, unless another stands between.
  const isMulti = ([{takes}]: OptionValue): number => +(takes === 'words');
  if (options.some(isMulti))
    yield* linesInOrder(
      parsed,
      options.toSorted((one, other) => isMulti(other) - isMulti(one)),
      positionals,
    );
}
