import type {Word} from '../model/input';
import {hasAttachedLines, readCluster} from './clusters';
import {characterAt, startsWithLetter, type DashedWord} from './lexer';
import {hasLineBreak} from './looks';
import {endOptionsAfter, keepUnknown, originOf, passesUnknown, type Scan} from './state';
import {noNumberOption} from './typos';

const NUMBER_OPTION = /^-\d+(?:\.\d+)?$/;

/** Returns false if the word is no option. */
export function readShort(scan: Scan, word: Word, token: DashedWord): boolean {
  const {byName, positionals} = scan.command;
  if (hasLineBreak(token) && !hasAttachedLines(scan.command, token)) return false;
  if (!startsWithLetter(token.name) && !byName.has(token.name)) {
    const isNumber = NUMBER_OPTION.test(word.text);
    const numberOption = isNumber ? byName.get('NUM') : undefined;
    if (numberOption) {
      scan.layer.setText(numberOption, token.name, originOf(word, '-NUM', word, 1));
      endOptionsAfter(scan, numberOption);
      return true;
    }
    if (!byName.has(characterAt(token.name, 0))) {
      if (!isNumber || positionals?.length || passesUnknown(scan)) return false;
      if (!keepUnknown(scan, token.name, undefined)) noNumberOption(scan, word);
      return true;
    }
  }
  return readCluster(scan, word, token);
}
