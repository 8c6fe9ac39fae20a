// What `parse` refuses before it reads any word.
import {DefinitionError} from '../../errors/definition-error';
import {MAX_TEXT, MAX_WORDS} from '../../support/limits';
import {INPUT} from '../../model/input';
import {ParseError} from '../../errors/parse-error';
import type {Limit} from '../../model/refusal';
import {limitSentences} from '../../wording/limits';
import {tagOf} from '../../support/plain';

function limitError(limit: Limit): ParseError {
  const {message, ...details} = limitSentences(limit, INPUT);
  return new ParseError('LIMIT_EXCEEDED', message, details);
}

export function checkWords(words: readonly string[]): void {
  if (!Array.isArray(words)) throw new DefinitionError(`parse takes an array of strings, got ${tagOf(words)}.`);
  if (words.length > MAX_WORDS) throw limitError('words');
  for (const word of words) {
    if (typeof word !== 'string') throw new DefinitionError(`Each word to parse must be a string, got ${tagOf(word)}.`);
    if (word.length > MAX_TEXT) throw limitError('word');
  }
}
