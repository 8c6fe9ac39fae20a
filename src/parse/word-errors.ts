// Errors about words that name an option, or seem to.
import {rootOf, visibleCommands, type CommandSpec, type OptionSpec} from '../model/spec';
import {ParseError, type ErrorCode, type ErrorDetails} from '../errors/parse-error';
import {near, nearest} from '../text/suggest';
import {dashed, didYouMean, listOf} from '../text/phrases';
import {printable} from '../text/printable';
import {describeType} from '../values/refusals';
import {placeOf, type Word} from '../words/lexer';
import {inFile, withOrigin} from './origin-words';

export function wordError(
  code: ErrorCode,
  message: string,
  word: Word,
  details: ErrorDetails & {summary: string},
): ParseError {
  const {source} = word.line;
  const suggestion = didYouMean(details.suggestions ?? []);
  const summary = inFile(source, suggestion ? `${details.summary}; ${suggestion}` : details.summary);
  return new ParseError(code, withOrigin(message, {source, label: word.text}), {
    argument: word.text,
    place: placeOf(word),
    source,
    ...details,
    summary,
  });
}

/** optionator's message, which names the nearest option however far it is. */
export function unknownNameMessage(command: CommandSpec, name: string): string {
  const closest = nearest(name, command.byName.keys());
  const typed = `Invalid option '${printable(dashed(name))}'`;
  return closest === undefined ? `${typed}.` : `${typed} - perhaps you meant '${dashed(closest)}'?`;
}

function visibleNames(command: CommandSpec): string[] {
  return [...command.byName].filter(([, option]) => !option.settings.hidden).map(([name]) => name);
}

/** For an option that exists, but only under a command that was not typed before it. */
export function elsewhereHint(command: CommandSpec, name: string): string | undefined {
  const owners: string[] = [];
  const search = (each: CommandSpec): void => {
    if (each.options.some(({names}) => names.includes(name))) owners.push(`'${each.path.join(' ')}'`);
    else visibleCommands(each).forEach(search);
  };
  search(rootOf(command));
  return owners.length ? `it belongs to the command ${listOf(owners)}` : undefined;
}

/**
 * @param typed The name as it was typed, with any `no-`.
 * @param name The name that optionator's message is about.
 */
export function unknownOption(command: CommandSpec, word: Word, typed: string, name: string): ParseError {
  const visible = visibleNames(command);
  const negatable = typed === name ? [] : visible.filter((each) => command.byName.get(each)!.takes === 'flag');
  const negated = near(name, negatable).map((each) => `no-${each}`);
  const suggestions = negated.length ? negated : near(typed, visible);
  const hint = elsewhereHint(command, name);
  return wordError('UNKNOWN_OPTION', unknownNameMessage(command, name), word, {
    summary: `unknown option --${printable(typed, 60)}`,
    place: placeOf(word, 0, 2 + typed.length),
    suggestions: hint ? [] : suggestions.map(dashed),
    hint,
  });
}

/** @param at Where the letter stands in `cluster`, the word's text between its dash and any `=`. */
export function unknownLetter(
  command: CommandSpec,
  word: Word,
  cluster: string,
  letter: string,
  at: number,
): ParseError {
  const hint = elsewhereHint(command, letter);
  return wordError('UNKNOWN_OPTION', unknownNameMessage(command, letter), word, {
    summary: `unknown option -${printable(letter)}${cluster === letter ? '' : ` in -${printable(cluster, 60)}`}`,
    place: cluster === letter ? placeOf(word, 0, 1 + letter.length) : placeOf(word, 1 + at, 1 + at + letter.length),
    suggestions: hint ? [] : near(cluster, visibleNames(command)).map(dashed),
    hint,
  });
}

export function noNumberOption(word: Word): ParseError {
  const summary = `unknown option ${printable(word.text, 60)}`;
  return wordError('UNKNOWN_OPTION', 'No -NUM option defined.', word, {
    summary,
    hint: 'to pass a negative number as an argument, put -- before it',
  });
}

export function typographicDash(word: Word, name: string): ParseError {
  const problem = `starts with a typographic dash, not a hyphen`;
  const message = `Invalid option '${printable(word.text, 60)}' - it ${problem}; perhaps you meant '${dashed(name)}'?`;
  return wordError('UNKNOWN_OPTION', message, word, {
    summary: `${printable(word.text, 60)} ${problem}`,
    suggestions: [dashed(name)],
  });
}

function needs(option: OptionSpec): string {
  return option.choices ? listOf(option.choices.texts) : describeType(option.wordType ?? option.type);
}

export function missingValue(option: OptionSpec, word: Word, label: string, next: string | undefined): ParseError {
  return wordError('MISSING_VALUE', `Value for '${option.name}' of type '${option.typeText}' required.`, word, {
    summary: `${label} needs a value: ${needs(option)}`,
    option: option.name,
    hint:
      next === undefined ? undefined : `if ${printable(next, 60)} is the value, write ${label}=${printable(next, 60)}`,
  });
}

export function emptyValue(option: OptionSpec, word: Word, label: string, typed: string): ParseError {
  const summary = `${label} needs a value after the =: ${needs(option)}`;
  return wordError('MISSING_VALUE', `No value for '${printable(typed)}' specified.`, word, {
    summary,
    option: option.name,
  });
}

export function notNegatable(option: OptionSpec, word: Word, name: string): ParseError {
  const message = `Only use 'no-' prefix for Boolean options, not with '${name}'.`;
  return wordError('INVALID_SYNTAX', message, word, {
    summary: `${dashed(name)} is not a Boolean, so it has no --no- form`,
    option: option.name,
  });
}

export function valueInCluster(
  command: CommandSpec,
  word: Word,
  cluster: string,
  letter: string,
  at: number,
): ParseError {
  const rest = printable(word.text.slice(1 + at + letter.length), 60);
  return wordError(
    'INVALID_SYNTAX',
    `Can't set argument '${letter}' when not last flag in a group of short flags.`,
    word,
    {
      summary: `-${letter} takes a value, so no letter may follow it in -${printable(cluster, 60)}`,
      option: command.byName.get(letter)!.name,
      place: placeOf(word, 1 + at),
      suggestions: near(cluster, visibleNames(command))
        .filter((name) => name !== letter)
        .map(dashed),
      hint: `if ${rest} is the value, write -${letter} ${rest} or -${letter}=${rest}`,
    },
  );
}
