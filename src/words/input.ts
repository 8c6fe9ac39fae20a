// An array, a string or an object becomes the strongest layer.
import type {ParsedInput} from '../layers/layer';
import {readObject} from '../layers/objects/input';
import {INPUT} from '../model/input';
import {isStopped, overLimit, type Stopped} from '../model/problems/problem';
import type {CommandSpec} from '../model/spec/spec';
import {MAX_TEXT, MAX_WORDS} from '../support/limits';
import {isObject} from '../support/plain';
import {WordReader} from './lexer';
import {scanLine} from './scan';
import {splitWords} from './split';
import {startScan, type Expander, type Scan} from './state';

/** @param stdin What a `-` stands for under `allowStdin`. Without it, that is a word like any other. */
export function scanWords(
  root: CommandSpec,
  words: readonly string[],
  expand?: Expander,
  stdin?: string | Stopped,
): Scan | Stopped {
  if (words.length > MAX_WORDS) return overLimit('words', INPUT);
  for (const word of words) {
    if (typeof word !== 'string') return {problem: {kind: 'not a word', given: word}};
    // The limit is on the value, so there is room for the name before it.
    if (word.length > MAX_TEXT && word.length - word.indexOf('=') - 1 > MAX_TEXT) return overLimit('word', INPUT);
  }
  return scanLine(startScan(root, new WordReader({source: INPUT, words}), expand, stdin));
}

/** `process.argv` starts with the path of Node, never with an option or a command. Edition 2 does not guess. */
function defaultSlice(root: CommandSpec, [first]: readonly unknown[]): number {
  if (root.edition === 2) return 0;
  return typeof first === 'string' && (first[0] === '-' || root.byCommand.has(first)) ? 0 : 2;
}

export function readInput(root: CommandSpec, input: unknown, slice: number | undefined): ParsedInput | Stopped {
  if (Array.isArray(input)) return scanWords(root, input.slice(slice ?? defaultSlice(root, input)));
  if (typeof input === 'string') {
    const words = splitWords(input.slice(slice), INPUT);
    return isStopped(words) ? words : scanWords(root, words);
  }
  return isObject(input) ? readObject(root, input) : {problem: {kind: 'not an input', given: input}};
}
