// A word that starts with a dash names an option, or several.
import {spotIn, type Word} from '../model/input';
import {isNegatable} from '../model/spec';
import {hasAttachedLines, readCluster} from './clusters';
import {characterAt, lex, startsWithLetter, type DashedWord} from './lexer';
import {isProse, optionNamed, typographicName} from './looks';
import {keepUnknown, originOf, passesUnknown, type Scan} from './state';
import {take} from './take';
import {typos} from './typos/door';

const NUMBER_OPTION = /^-\d+(?:\.\d+)?$/;

function readLong(scan: Scan, word: Word, token: DashedWord): boolean {
  const {name, value} = token;
  const positive = name.startsWith('no-') ? name.slice(3) : undefined;
  const negated = positive === undefined ? undefined : optionNamed(scan.command, positive);
  const label = value === undefined ? word.text : `--${name}`;
  const option = optionNamed(scan.command, name);
  if (negated && isNegatable(negated)) take(scan, negated, word, label, token, value, true);
  else if (option) take(scan, option, word, label, token, value, false);
  else if (negated)
    scan.findings.report({kind: 'not negatable', at: spotIn(word), option: negated, name: positive!}, negated);
  else if (!startsWithLetter(name) || passesUnknown(scan)) return false;
  else if (!keepUnknown(scan, name, value)) typos().unknownName(scan, word, name);
  return true;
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
  if (!token || (isProse(token) && !hasAttachedLines(scan.command, token))) return false;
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
      if (!isNumber || positionals?.length || passesUnknown(scan)) return false;
      if (!keepUnknown(scan, token.name, undefined)) typos().noNumberOption(scan, word);
      return true;
    }
  }
  return readCluster(scan, word, token);
}
