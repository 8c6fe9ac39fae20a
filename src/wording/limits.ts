import type {Source} from '../errors/parse-error';
import type {Limit} from '../model/refusal';
import {MAX_DEPTH} from '../support/limits';
import {printable} from '../text/printable';

/** Each ends a sentence about what was too large. */
export const LIMIT_WORDS: Readonly<Record<Limit, string>> = {
  depth: `is nested more than ${MAX_DEPTH} levels deep`,
  text: 'is longer than 10 MiB',
  words: 'has more than a million words',
  errors: 'has more than 10,000 errors',
  file: 'is larger than 10 MiB',
  lines: 'is larger than 100 MiB',
  'args files': 'has more than 100 MiB of text in its args files',
  word: 'has a word that is longer than 10 MiB',
};

export function limitSentences(limit: Limit, source: Source): {message: string; summary: string; source: Source} {
  const name = source.name === undefined ? undefined : printable(source.name);
  const problem = LIMIT_WORDS[limit];
  return {message: `${name ?? 'The input'} ${problem}.`, summary: `${name ?? 'the input'} ${problem}`, source};
}
