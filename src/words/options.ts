// A word that starts with a dash names an option, or several.
import {spotIn, type Word} from '../model/input';
import {awaitsValue, isNegatable} from '../model/spec';
import {characterAt, lex, startsWithLetter, type DashedWord} from './lexer';
import {isProse, typographicName} from './looks';
import {readPositional} from './positionals';
import {originOf, type Scan} from './state';
import {take} from './take';
import {typos} from './typos/door';

const NUMBER_OPTION = /^-\d+(?:\.\d+)?$/;

/** Keeps an option that is not declared, if the config allows that. */
function keepUnknown({command, findings}: Scan, name: string, value: string | undefined): boolean {
  if (command.config.allowUnknown) findings.unknown.push({name, value: value ?? true});
  return !!command.config.allowUnknown;
}

function readLong(scan: Scan, word: Word, token: DashedWord): boolean {
  const {name, value} = token;
  const {byName} = scan.command;
  const positive = name.startsWith('no-') ? name.slice(3) : undefined;
  const negated = positive === undefined ? undefined : byName.get(positive);
  const label = value === undefined ? word.text : `--${name}`;
  const option = byName.get(name);
  if (negated && isNegatable(negated)) take(scan, negated, word, label, token, value, true);
  else if (option) take(scan, option, word, label, token, value, false);
  else if (negated)
    scan.findings.report({kind: 'not negatable', at: spotIn(word), option: negated, name: positive!}, negated);
  else if (!startsWithLetter(name)) return false;
  else if (!keepUnknown(scan, name, value)) typos().unknownName(scan, word, name);
  return true;
}

function readCluster(scan: Scan, word: Word, token: DashedWord): void {
  const {name, value} = token;
  for (let at = 0, end; at < name.length && !scan.findings.isFull; at = end) {
    const letter = characterAt(name, at);
    end = at + letter.length;
    const last = end === name.length;
    const attached = last || startsWithLetter(name.slice(end, end + 2)) ? undefined : word.text.slice(1 + end);
    const option = scan.command.byName.get(letter);
    const label = last && !at && value === undefined ? word.text : `-${letter}`;
    if (option && scan.optionsEnded) {
      readPositional(scan, {...word, text: last ? word.text.slice(1 + at) : letter});
    } else if (!option) {
      const isKept = startsWithLetter(letter) && keepUnknown(scan, letter, last ? value : attached);
      if (!isKept) typos().unknownLetter(scan, spotIn(word, 1 + at, 1 + end), name);
      if (!scan.command.config.allowUnknown || attached !== undefined) return;
    } else if (last || !awaitsValue(option)) {
      take(scan, option, word, label, token, last ? value : undefined, false);
    } else {
      if (attached !== undefined) return take(scan, option, word, label, token, attached, false);
      return typos().valueInCluster(scan, option, spotIn(word, 1 + at), name);
    }
  }
}

/** Returns false if the word is no option. */
export function readOption(scan: Scan, word: Word): boolean {
  const {byName, positionals} = scan.command;
  const mistyped = typographicName(scan.command, word.text);
  if (mistyped) {
    typos().typographicDash(scan, word, mistyped);
    return true;
  }
  const token = lex(word.text);
  if (!token || isProse(token)) return false;
  if (token.dashes === 2) return readLong(scan, word, token);

  if (!startsWithLetter(token.name) && !byName.has(token.name)) {
    const isNumber = NUMBER_OPTION.test(word.text);
    const numberOption = isNumber ? byName.get('NUM') : undefined;
    if (numberOption) {
      scan.layer.setText(numberOption, token.name, originOf(word, '-NUM', word, 1));
      if (numberOption.settings.restPositional) scan.optionsEnded = true;
      return true;
    }
    if (!byName.has(characterAt(token.name, 0))) {
      if (!isNumber || positionals?.length) return false;
      if (!keepUnknown(scan, token.name, undefined)) typos().noNumberOption(scan, word);
      return true;
    }
  }
  readCluster(scan, word, token);
  return true;
}
