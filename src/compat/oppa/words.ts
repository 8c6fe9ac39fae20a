// What `parse` refuses before it reads any word.
import {DefinitionError} from '../../errors/definition-error';
import {MAX_TEXT, MAX_WORDS, TOO_LONG, TOO_MANY_WORDS} from '../../support/limits';
import {INPUT} from '../../words/lexer';
import {limitError} from '../../parse/text-errors';
import {tagOf} from '../../support/plain';

export function checkWords(words: readonly string[]): void {
  if (!Array.isArray(words)) throw new DefinitionError(`parse takes an array of strings, got ${tagOf(words)}.`);
  if (words.length > MAX_WORDS) throw limitError(TOO_MANY_WORDS, INPUT);
  for (const word of words) {
    if (typeof word !== 'string') throw new DefinitionError(`Each word to parse must be a string, got ${tagOf(word)}.`);
    if (word.length > MAX_TEXT) throw limitError(`has a word that ${TOO_LONG}`, INPUT);
  }
}
