// A word with one dash: one or more short options, the last of which may have its value attached.
import {readWord} from '../layers/read-word';
import {wordPart, type Word} from '../model/input';
import {commandsWithOption} from '../model/spec/commands';
import {awaitsValue, type CommandSpec, type OptionSpec} from '../model/spec/spec';
import {similarNames} from '../text/suggest';
import {characterAt, startsWithLetter, type DashedWord} from './lexer';
import {optionOrNegation} from './looks';
import {readPositional} from './positionals';
import {keepUnknown, passesUnknown, type Scan} from './state';
import {takeValue, takeInCluster} from './take';
import {unknownLetter, valueInCluster} from './typos';

const mayTakeRest = (option: OptionSpec): boolean => awaitsValue(option) || option.takes === 'implicit';

/** The index of the first letter that is no option, or whose option passes the test. With none, the name's length. */
function findLetter({byName}: CommandSpec, name: string, test?: (option: OptionSpec) => boolean): number {
  let at = 0;
  for (const letter of name) {
    const option = byName.get(letter);
    if (!option || test?.(option)) break;
    at += letter.length;
  }
  return at;
}

/** Whether the name is all options, up to a value that starts with no letter: `-abj4`. */
function isAllOptions(command: CommandSpec, name: string): boolean {
  const at = findLetter(command, name, awaitsValue);
  const letter = characterAt(name, at);
  return at === name.length || (command.byName.has(letter) && !startsWithLetter(name.slice(at + letter.length)));
}

/** Whether the line break in `-m"one⏎two"` is part of a value. */
export function hasAttachedLines(command: CommandSpec, {dashes, name}: DashedWord): boolean {
  return (
    dashes === 1 &&
    command.attachedValues &&
    command.byName.has(characterAt(name, findLetter(command, name, mayTakeRest)))
  );
}

/** Whether the option takes the rest of the word as its value, and leaves no letter of it to other options. */
function takesRest(command: CommandSpec, option: OptionSpec, name: string, rest: string): boolean {
  if (!startsWithLetter(rest)) return true;
  // `-config` is a slip for `--config`, not the value `onfig`.
  if (optionOrNegation(command, name) || command.commands.some((each) => commandsWithOption(each, name).length))
    return false;
  return option.takes === 'implicit' ? command.allowUnknown !== true : command.attachedValues;
}

/** Whether `-o file` came as one word, and the space stays in the value. A separator, as in `-d' | '`, is meant so. */
function keepsLeadingSpace(option: OptionSpec, rest: string): boolean {
  return rest[0] === ' ' && rest.at(-1) !== ' ' && [readWord(option, rest)].flat()[0] === rest;
}

/** Most attached values start like no long name, and are spared the search for a slip. */
function isNearLongName({byName}: CommandSpec, name: string): boolean {
  if (name.length < 3) return false;
  const startingAlike = [...byName.keys()].filter((each) => each.startsWith(name.slice(0, 2)));
  return startingAlike.length > 0 && similarNames(name, startingAlike).length > 0;
}

function readLetters(scan: Scan, word: Word, token: DashedWord, allLettersAreOptions: boolean): void {
  const {name, value} = token;
  const {command} = scan;
  let allOptions: boolean | undefined;
  for (let at = 0, end; at < name.length && !scan.findings.isFull; at = end) {
    const letter = characterAt(name, at);
    end = at + letter.length;
    const rest = end === name.length ? undefined : word.text.slice(1 + end);
    const option = command.byName.get(letter);
    const label = rest === undefined && !at && value === undefined ? word.text : `-${letter}`;
    if (!option || (option.builtIn && !allLettersAreOptions)) {
      const attached = rest === undefined || startsWithLetter(rest) ? undefined : rest;
      const isKept = startsWithLetter(letter) && keepUnknown(scan, letter, rest === undefined ? value : attached);
      if (!isKept) unknownLetter(scan, wordPart(word, 1 + at, 1 + end), name);
      if (command.allowUnknown !== true || attached !== undefined) return;
    } else if (scan.optionsEnded) {
      readPositional(scan, {...word, text: rest === undefined ? word.text.slice(1 + at) : letter});
    } else if (rest === undefined) {
      takeValue(scan, option, word, label, token, value, false);
    } else {
      const wantsRest =
        option.takes === 'implicit' ? !(allOptions ??= isAllOptions(command, name)) : awaitsValue(option);
      if (wantsRest && takesRest(command, option, name, rest)) {
        if (keepsLeadingSpace(option, rest)) scan.findings.warnings.push({kind: 'value in same word', label});
        if (isNearLongName(command, name)) scan.findings.warnings.push({kind: 'near a long name', label});
        return takeValue(scan, option, word, label, token, rest, false);
      }
      if (awaitsValue(option)) return valueInCluster(scan, option, wordPart(word, 1 + at), name);
      takeInCluster(scan, option, word, label);
    }
  }
}

/** Returns false if the word is a positional. */
export function readCluster(scan: Scan, word: Word, token: DashedWord): boolean {
  const {name} = token;
  const {command} = scan;
  const unknownAt = findLetter(command, name);
  if (unknownAt < name.length) {
    const at = findLetter(command, name, (option) => !!option.builtIn || mayTakeRest(option));
    const lastOption = command.byName.get(characterAt(name, at));
    if ((!lastOption || lastOption.builtIn) && passesUnknown(scan)) return false;
    // A mistake must not end in status 0, so -h asks for help only in a word whose letters are all options.
    if (lastOption?.builtIn && command.allowUnknown !== true && !scan.isLookahead) {
      unknownLetter(scan, wordPart(word, 1 + unknownAt, 1 + unknownAt + characterAt(name, unknownAt).length), name);
      return true;
    }
  }
  readLetters(scan, word, token, unknownAt === name.length);
  return true;
}
