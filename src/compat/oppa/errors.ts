// oppa's messages, with the details of the core's errors.
import {defineHidden} from '../../errors/hide';
import {ParseError, type ErrorCode, type ErrorDetails} from '../../errors/parse-error';
import {INPUT, type Word} from '../../model/input';
import {messageOf} from '../../support/plain';
import {didYouMean, listOf} from '../../text/phrases';
import {escapeControls, printable} from '../../text/printable';
import {similarNames} from '../../text/suggest';
import type {Argument} from './api';
import {withDashes} from './definitions';

function errorAt(word: Word, code: ErrorCode, message: string, details?: ErrorDetails): ParseError {
  const place = {words: word.line.words, index: word.index, start: 0, end: word.text.length};
  return new ParseError(code, message, {argument: word.text, place, source: INPUT, ...details});
}

export function unknownOption(word: Word, shown: string, name: string, known: Iterable<string>): ParseError {
  const suggestions = similarNames(name, known).map(withDashes);
  const hint = didYouMean(suggestions);
  return errorAt(word, 'UNKNOWN_OPTION', `Unknown argument: ${printable(shown)}`, {suggestions, hint});
}

export function dashInCluster(word: Word): ParseError {
  return errorAt(word, 'INVALID_SYNTAX', `Invalid argument: ${printable(word.text)}`);
}

export function missingValue(word: Word, shown: string, {name}: Argument): ParseError {
  return errorAt(word, 'MISSING_VALUE', `Missing value for argument ${printable(shown)}`, {option: name});
}

export function valueOnBoolean(word: Word, {name}: Argument): ParseError {
  return errorAt(word, 'INVALID_VALUE', `Invalid usage of boolean argument: ${printable(word.text)}`, {option: name});
}

export function notANumber(word: Word, text: string, {name}: Argument): ParseError {
  return errorAt(word, 'INVALID_VALUE', `Invalid numeric value: ${printable(text)}`, {option: name});
}

const refusal = (name: string, text: string): string => `Invalid argument for ${name}: ${printable(text)}`;

export function noMatch(word: Word, text: string, {name}: Argument): ParseError {
  return errorAt(word, 'INVALID_VALUE', refusal(name, text), {option: name});
}

export function notAChoice(word: Word, text: string, {name}: Argument, choices: readonly string[]): ParseError {
  const details = {option: name, suggestions: similarNames(text, choices), hint: `use ${listOf(choices)}`};
  return errorAt(word, 'INVALID_CHOICE', refusal(name, text), details);
}

/** A `match` may refuse a value by throwing. Its message may quote the text, or have lines of its own. */
export function thrownByMatch(word: Word, text: string, {name}: Argument, cause: unknown): ParseError {
  const message = escapeControls(text) === text ? messageOf(cause) : escapeControls(messageOf(cause));
  const error = errorAt(word, 'INVALID_VALUE', message, {option: name});
  defineHidden(error, {cause});
  return error;
}

/** What to throw to the program, which expects its own errors back as they were. */
export function originalOf(error: ParseError): unknown {
  return error.cause ?? error;
}
