// A word that starts with a dash names an option, or several.
import {wordPart, type Word} from '../model/input';
import {namesFile} from '../model/spec/commands';
import {isNegatable, type OptionSpec} from '../model/spec/spec';
import {lex, startsWithLetter, type DashedWord} from './lexer';
import {hasLineBreak, optionNamed, typographicName} from './looks';
import {readShort} from './short-options';
import {keepUnknown, originOf, passesUnknown, type Scan} from './state';
import {takeValue} from './take';
import {typographicDash, unknownName} from './typos';

/** `--no-config` overrides what names a file: an earlier word, or a variable. A later word names one again. */
function turnOffFiles(scan: Scan, option: OptionSpec, word: Word): void {
  const origin = originOf(word, word.text);
  scan.layer.entries.set(option, {
    option,
    value: undefined,
    origin,
    alternativesStillFitting: undefined,
    isLeftEmpty: true,
  });
  (scan.turnedOff ??= []).push(option);
}

function readLong(scan: Scan, word: Word, token: DashedWord): boolean {
  const {name, value} = token;
  const positive = name.startsWith('no-') ? name.slice(3) : undefined;
  const negated = positive === undefined ? undefined : optionNamed(scan.command, positive);
  const label = value === undefined ? word.text : `--${name}`;
  const option = optionNamed(scan.command, name);
  if (negated && isNegatable(negated)) takeValue(scan, negated, word, label, token, value, true);
  else if (option) takeValue(scan, option, word, label, token, value, false);
  else if (negated && value === undefined && namesFile(scan.command, negated)) turnOffFiles(scan, negated, word);
  else if (negated)
    scan.findings.report({kind: 'not negatable', at: wordPart(word), option: negated, name: positive!}, negated);
  else if (!startsWithLetter(name) || passesUnknown(scan)) return false;
  else if (!keepUnknown(scan, name, value)) unknownName(scan, word, name);
  return true;
}

/** Returns false if the word is no option. */
export function readOption(scan: Scan, word: Word): boolean {
  const mistyped = typographicName(scan.command, word.text);
  if (mistyped) {
    typographicDash(scan, word, mistyped);
    return true;
  }
  const token = lex(word.text);
  if (!token) return false;
  if (token.dashes === 2) return !hasLineBreak(token) && readLong(scan, word, token);
  const option = token.name.length === 1 && !hasLineBreak(token) && scan.command.byName.get(token.name);
  if (!option) return readShort(scan, word, token);
  takeValue(scan, option, word, token.value === undefined ? word.text : `-${token.name}`, token, token.value, false);
  return true;
}
