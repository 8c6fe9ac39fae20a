// `@file` becomes the words in that file.
import {path} from '../host/builtins';
import {ParseError, type Source} from '../errors/parse-error';
import {MAX_DEPTH, MAX_TEXT, MAX_WORDS, TOO_DEEP, TOO_MANY_WORDS} from '../support/limits';
import {INPUT, type Line} from '../words/lexer';
import type {Expander} from '../parse/scan';
import {splitWords} from '../parse/split';
import {limitError} from '../parse/text-errors';
import {realPath} from '../host/manifest';
import {fileError, readTextFile} from './text-file';

// A few small files that name each other many times over can stand for any amount of text.
const MOST_TEXT = 10 * MAX_TEXT;

interface ArgFile {
  readonly file: string;
  readonly words: string[] | ParseError;
  readonly size: number;
}

function readArgFile(name: string, source: Source): ArgFile {
  const text = readTextFile(name, source);
  const file = realPath(name);
  return text instanceof ParseError
    ? {file, words: text, size: 0}
    : {file, words: splitWords(text, source, true), size: text.length};
}

export function argFileExpander(cwd: string, typedWords: number): Expander {
  const known = new Map<string, ArgFile>();
  /** For the words of each file, the files that led to them. */
  const chains = new WeakMap<Line, readonly string[]>();
  let wordCount = typedWords;
  let textSize = 0;

  return ({text, line}) => {
    const name = text.slice(1);
    const source: Source = {kind: 'input', name};
    if (!known.has(name)) known.set(name, readArgFile(path().resolve(cwd, name), source));
    const {file, words, size} = known.get(name)!;
    if (words instanceof ParseError) return words;

    const chain = chains.get(line) ?? [];
    if (chain.includes(file)) return fileError(source, 'it includes itself, which is a cycle');
    if (chain.length >= MAX_DEPTH) return limitError(TOO_DEEP, source);
    if ((wordCount += words.length) > MAX_WORDS) return limitError(TOO_MANY_WORDS, INPUT);
    if ((textSize += size) > MOST_TEXT) return limitError('has more than 100 MiB of text in its args files', INPUT);
    const inserted = {source, words};
    chains.set(inserted, [...chain, file]);
    return inserted;
  };
}
