// An array, a string or an object becomes the strongest layer.
import type {CommandSpec} from '../model/spec';
import {ParseError} from '../errors/parse-error';
import {MAX_TEXT, MAX_WORDS, TOO_LONG, TOO_MANY_WORDS} from '../support/limits';
import {asText, printable} from '../text/printable';
import {isObject} from '../support/plain';
import {describeValue} from '../values/refusals';
import type {Layer} from './layer';
import {INPUT} from '../words/lexer';
import {readObject} from './object-input';
import {Scanner, type Expander} from './scan';
import {splitWords} from './split';
import {limitError} from './text-errors';

/** The input, read but not yet joined with the other layers. */
export interface Reading {
  readonly command: CommandSpec;
  readonly layer: Layer;
  readonly rest: string[];
  readonly uncertain: boolean;
}

function invalidInput(what: string): ParseError {
  return new ParseError('INVALID_SYNTAX', `Invalid argument to 'parse': ${what}.`, {source: INPUT});
}

export function scanWords(root: CommandSpec, words: readonly string[], expand?: Expander): Scanner | ParseError {
  if (words.length > MAX_WORDS) return limitError(TOO_MANY_WORDS, INPUT);
  for (const word of words) {
    if (typeof word !== 'string') return invalidInput(`each word must be a string, got ${describeValue(word)}`);
    // The limit is on the value, so there is room for the name before it.
    if (word.length > MAX_TEXT && word.length - word.indexOf('=') - 1 > MAX_TEXT)
      return limitError(`has a word that ${TOO_LONG}`, INPUT);
  }
  return new Scanner(root, {source: INPUT, words}, expand).scan();
}

/** `process.argv` starts with the path of Node, never with an option or a command. */
function defaultSlice(root: CommandSpec, [first]: readonly unknown[]): number {
  return typeof first === 'string' && (first[0] === '-' || root.byCommand.has(first)) ? 0 : 2;
}

export function readInput(root: CommandSpec, input: unknown, slice: number | undefined): Reading | ParseError {
  if (Array.isArray(input)) return scanWords(root, input.slice(slice ?? defaultSlice(root, input)));
  if (typeof input === 'string') {
    const words = splitWords(input.slice(slice), INPUT);
    return words instanceof ParseError ? words : scanWords(root, words);
  }
  return isObject(input) ? readObject(root, input) : invalidInput(printable(asText(input)));
}
