// An option that has been named takes its value from the words.
import {readWord} from '../layers/read-word';
import {textAt, wordPart, type Origin, type Word} from '../model/input';
import {isRefusal} from '../model/refusal';
import {allows, itemTypeOf} from '../model/shape';
import {awaitsValue, meansStdin, type OptionSpec} from '../model/spec/spec';
import {copy} from '../support/plain';
import {refuseChoice} from '../values/choices';
import {readBooleanWord} from '../values/scalars';
import type {DashedWord} from './lexer';
import {isLikelyValue, looksLikeValue, optionOrNegation, typographicName} from './looks';
import {endOptionsAfter, parentOfCommandNamed, namesArgFile, originOf, type Scan} from './state';

const valueFollows = ({command, words}: Scan): boolean => looksLikeValue(command, words.peek());

function takeNext({words, layer}: Scan, option: OptionSpec, word: Word, label: string): void {
  const next = words.next()!;
  layer.setText(option, next.text, originOf(word, label, next));
}

function takeAttached(scan: Scan, option: OptionSpec, origin: Origin, name: string, negated: boolean): void {
  const text = textAt(origin.text!);
  let value = readWord(negated ? {...option, takes: 'flag'} : option, text);
  if (text === '') {
    if (option.takesPairs) value = {};
    else if (itemTypeOf(option.type)) value = [];
    else if (value !== '' && !Array.isArray(value)) {
      const {word, label} = origin;
      return scan.findings.report({kind: 'empty value', at: wordPart(word!), option, label, name}, option);
    }
  }
  scan.layer.setText(option, text, origin, negated && typeof value === 'boolean' ? !value : value);
}

/** Whether the next word is of the option's type and choices. */
function nextWordFits(scan: Scan, option: OptionSpec): boolean {
  const text = scan.words.peek()!;
  if (!valueFollows(scan) || parentOfCommandNamed(scan, text) || typographicName(scan.command, text)) return false;
  if (namesArgFile(scan, text)) return false;
  if (meansStdin(option, text)) return true;
  const value = readWord(option, text);
  return !isRefusal(value) && !(option.choices && refuseChoice(option.choices, value));
}

/** In `--force false` the word is no value, but may be meant as one. A hint or a warning will say so. */
function rememberLooseValue(scan: Scan, option: OptionSpec, label: string): void {
  const text = scan.words.peek() ?? '';
  if (text === '' || text[0] === '-') return;
  const isBooleanWord = text.length < 6 && readBooleanWord(text) !== undefined;
  if (option.takes === 'flag' && !isBooleanWord) return;
  if (scan.optionsEnded || option.settings.restPositional) return;
  // In `--wait 60` the number lacks its unit, so `takesNext` has left it.
  const isRefusedNumber = option.settings.takesNext && /^\d+$/.test(text);
  if (!isRefusedNumber && !nextWordFits(scan, option)) return;
  // Any word fits a text option, and `1` after a flag is as often an argument, so only `true` and the like are likely.
  const takesAnyText = !option.choices && (allows(option.type, 'String') || allows(option.type, '*'));
  const isLikely = option.takes === 'flag' || takesAnyText ? isBooleanWord && text.length > 1 : true;
  scan.loose = {label, word: scan.words.peekWord()!, isLikely};
}

function takeBuiltIn(scan: Scan, option: OptionSpec, word: Word, attached: string | undefined): void {
  const {words, command} = scan;
  if (option.builtIn === 'noInput') return void (scan.mayAsk = readBooleanWord(attached ?? 'yes') === false);
  // `--help=build` asks for the help of the command `build`.
  const namesCommand =
    option.builtIn === 'help' &&
    attached &&
    !optionOrNegation(command, attached) &&
    parentOfCommandNamed(scan, attached) === command;
  if (namesCommand) [scan.command, attached] = [command.byCommand.get(attached!)!, undefined];
  let value = attached === undefined ? undefined : wordPart(word, word.text.length - attached.length);
  if (!value && awaitsValue(option) && valueFollows(scan)) value = wordPart(words.next()!);
  if (!value && awaitsValue(option) && words.peek() === undefined) scan.pending = option;
  scan.requests.push({option, value, next: words.peekWord()});
}

/** PowerShell has put three names in the place of `{…}`, each with a value. As options they would raise more errors. */
function skipScriptBlock({words}: Scan): void {
  while (/^-(?:encodedCommand|inputFormat|outputFormat)$/.test(words.peek() ?? '') && words.next()) words.next();
}

/** A flag, a count or an implicit option, with no value given. */
function takeAlone(scan: Scan, option: OptionSpec, origin: Origin): void {
  const {layer} = scan;
  if (option.takes !== 'count') return layer.set(option, option.takes === 'flag' || copy(option.implicit), origin);
  const before = scan.counts?.get(option)?.[0] ?? (layer.entries.get(option)?.value as number | undefined) ?? 0;
  (scan.counts ??= new Map()).set(option, [before + 1, origin]);
}

/** A letter before the last in a cluster never takes the next word. */
export function takeInCluster(scan: Scan, option: OptionSpec, word: Word, label: string): void {
  if (option.builtIn) return takeBuiltIn(scan, option, word, undefined);
  takeAlone(scan, option, originOf(word, label));
  endOptionsAfter(scan, option);
}

/** @param attached The value within the word itself. */
export function takeValue(
  scan: Scan,
  option: OptionSpec,
  word: Word,
  label: string,
  token: DashedWord,
  attached: string | undefined,
  negated: boolean,
): void {
  const {layer, words, findings} = scan;
  if (option.builtIn) return takeBuiltIn(scan, option, word, attached);
  const takesNext = option.takes === 'implicit' && option.settings.takesNext === true;
  if (attached !== undefined) {
    scan.counts?.delete(option);
    takeAttached(scan, option, originOf(word, label, word, word.text.length - attached.length), token.name, negated);
  } else if (negated) {
    layer.set(option, false, originOf(word, label));
  } else if (takesNext && nextWordFits(scan, option)) {
    takeNext(scan, option, word, label);
  } else if (!awaitsValue(option)) {
    if (takesNext && words.peek() === undefined) scan.pending = option;
    takeAlone(scan, option, originOf(word, label));
    if (option.takes !== 'count') rememberLooseValue(scan, option, label);
  } else if (option.settings.allowDash === true ? words.peek() !== undefined : valueFollows(scan)) {
    takeNext(scan, option, word, label);
  } else {
    findings.report({kind: 'missing value', at: wordPart(word), option, label, next: words.peekWord()}, option);
    if (words.peek() === undefined) scan.pending = option;
    else if (words.peek() === '-encodedCommand') skipScriptBlock(scan);
    else if (isLikelyValue(scan.command, option, words.peek()!)) words.next();
  }
  if (option.takes === 'words') {
    while (valueFollows(scan) && !typographicName(scan.command, words.peek()!) && !findings.isFull)
      takeNext(scan, option, word, label);
    if (words.peek() === undefined) scan.pending = option;
  }
  endOptionsAfter(scan, option);
}
