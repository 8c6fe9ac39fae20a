// `@file` becomes the words in that file.
import type {Source} from '../../errors/parse-error';
import {fullPath, type Directories} from '../../host/home';
import {realPath} from '../../host/folders';
import {INPUT, type Line} from '../../model/input';
import {isStopped, overLimit, type Stopped} from '../../model/problems/problem';
import {MAX_DEPTH, MAX_TOTAL_TEXT, MAX_WORDS} from '../../support/limits';
import {splitWords} from '../../words/split';
import type {Expander} from '../../words/state';
import {readTextFile} from './text-file';

/** A pair of them that opens where a plain quote would: at the start of a word, or after its `=`. */
const TYPOGRAPHIC_QUOTES = /(?:[^\s"'=]*=)?[“”„‘’][^\n“”„‘’]*[“”‘’]/y;

/** It is a word, as only a whole line can be a comment. `#fff` and `#123` are meant as words. */
const LONE_HASH = /#+(?!\S)/y;

interface ArgFile extends Pick<Line, 'words' | 'lineNumbers' | 'typographicLine' | 'commentLine'> {
  /** Its real path, which is the same under every name. */
  readonly file: string;
  readonly size: number;
}

function lineNumbersAt(text: string, offsets: readonly number[]): number[] {
  let [at, number] = [0, 1];
  return offsets.map((offset) => {
    for (; at < offset; at++) if (text[at] === '\n') number++;
    return number;
  });
}

function readArgFile(name: string, source: Source): ArgFile | Stopped {
  const text = readTextFile(name, source);
  if (isStopped(text)) return text;
  const starts: number[] = [];
  const words = splitWords(text, source, true, starts);
  if (isStopped(words)) return words;
  const lineNumbers = lineNumbersAt(text, starts);
  const [typographicLine, commentLine] = [TYPOGRAPHIC_QUOTES, LONE_HASH].map((wordStart) =>
    lineNumbers.find((_, index) => {
      wordStart.lastIndex = starts[index];
      return wordStart.test(text);
    }),
  );
  return {file: realPath(name), words, lineNumbers, typographicLine, commentLine, size: text.length};
}

export function argFileExpander(directories: Directories, enteredWords: number): Expander {
  const byName = new Map<string, ArgFile | Stopped>();
  /** For each list of words that came from a file: that file, and the files that included it. */
  const chains = new WeakMap<Line, readonly string[]>();
  let wordCount = enteredWords;
  let textSize = 0;

  const expand: Expander = ({text, line}) => {
    const name = text.slice(1);
    const source: Source = {kind: 'input', name};
    if (!byName.has(name)) byName.set(name, readArgFile(fullPath(name, directories), source));
    const argFile = byName.get(name)!;
    if (isStopped(argFile)) return argFile;
    const {file, size, ...content} = argFile;

    const chain = chains.get(line) ?? [];
    if (chain.includes(file)) return {problem: {kind: 'file cycle', source}};
    if (chain.length >= MAX_DEPTH) return overLimit('depth', source);
    if ((wordCount += content.words.length) > MAX_WORDS) return overLimit('words', INPUT);
    // A few small files that name each other many times over can stand for any amount of text.
    if ((textSize += size) > MAX_TOTAL_TEXT) return overLimit('args files', INPUT);
    const inserted = {source, ...content};
    chains.set(inserted, [...chain, file]);
    return inserted;
  };

  // A scan that looks ahead for a command meets the same word first, which must not count twice.
  const expanded = new WeakMap<Line, (Line | Stopped)[]>();
  return (word) => {
    if (!expanded.has(word.line)) expanded.set(word.line, []);
    return (expanded.get(word.line)![word.index] ??= expand(word));
  };
}
