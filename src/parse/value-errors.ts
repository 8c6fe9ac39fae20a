// Errors about the value of an option.
import type {OptionSpec} from '../model/spec';
import {ParseError, type ErrorCode, type Place} from '../errors/parse-error';
import {listOf} from '../text/phrases';
import {asText, printable} from '../text/printable';
import {spanOf} from '../values/reader';
import {type Refusal} from '../values/refusal';
import {formatPath} from '../values/refusals';
import {placeOf} from '../words/lexer';
import {type Origin} from './origin';
import {inFile, withOrigin} from './origin-words';

function typedText({valueWord, valueStart}: Origin): string | undefined {
  return valueWord?.text.slice(valueStart);
}

function placeWithin(option: OptionSpec, origin: Origin, {span, path, final}: Refusal): Place | undefined {
  const {word, valueWord, valueStart} = origin;
  if (!valueWord) return word && placeOf(word);
  const inner = option.wordType ? path.slice(1) : path;
  const located =
    span ?? (inner.length && !final ? spanOf(option.wordType ?? option.type, typedText(origin)!, inner) : undefined);
  return located
    ? placeOf(valueWord, valueStart + located[0], valueStart + located[1])
    : placeOf(valueWord, valueStart);
}

function valueError(
  code: ErrorCode,
  message: string,
  option: OptionSpec,
  origin: Origin,
  refusal: Refusal,
): ParseError {
  const {source, label} = origin;
  // Where each word is one item, the caret says which.
  const steps = refusal.final === 'limit' ? [] : refusal.path.slice(option.wordType && origin.valueWord ? 1 : 0);
  const path = steps.length ? formatPath(option.name, steps) : undefined;
  const subject = origin.word ? printable(label) + (path ? `: ${path}` : '') : formatPath(printable(label), steps);
  const summary = inFile(source, `${subject} ${refusal.problem()}`);
  const {hint, suggestions} = refusal;
  const details = {
    summary: suggestions?.length ? `${summary}; ${hint}` : summary,
    option: option.name,
    argument: typedText(origin) ?? label,
    place: placeWithin(option, origin, refusal),
    path,
    source,
    suggestions,
    hint,
  };
  if (refusal.final !== 'limit') return new ParseError(code, withOrigin(message, origin), details);
  return new ParseError(
    'LIMIT_EXCEEDED',
    withOrigin(`The value of '${option.name}' ${refusal.problem()}.`, origin),
    details,
  );
}

const show = (value: unknown): string => printable(asText(value));
const kindOf = (option: OptionSpec): string => (option.positional ? 'argument' : 'option');

export function unreadableText(option: OptionSpec, origin: Origin, refusal: Refusal, text: string): ParseError {
  const message = `Invalid value for ${kindOf(option)} '${option.name}' - expected type ${option.typeText}, received value: ${printable(text)}.`;
  return valueError('INVALID_VALUE', message, option, origin, refusal);
}

export function mistypedValue(option: OptionSpec, origin: Origin, refusal: Refusal, value: unknown): ParseError {
  const shown = refusal.final ? '...' : show(value);
  const message = `Option '${option.name}': Invalid type for '${shown}' - expected type '${option.typeText}'.`;
  return valueError('INVALID_VALUE', message, option, origin, refusal);
}

export function invalidChoice(option: OptionSpec, origin: Origin, refusal: Refusal, value: unknown): ParseError {
  const subject = `${option.positional ? 'Argument' : 'Option'} ${option.name}`;
  const message = `${subject}: '${show(value)}' not one of ${listOf(option.choices!.texts)}.`;
  return valueError('INVALID_CHOICE', message, option, origin, refusal);
}

export function failedValidation(option: OptionSpec, origin: Origin, refusal: Refusal): ParseError {
  const reason = `${formatPath(option.name, refusal.path)} ${refusal.problem()}`.replace(/\.?$/, '.');
  return valueError(
    'INVALID_VALUE',
    `Invalid value for ${kindOf(option)} '${option.name}' - ${reason}`,
    option,
    origin,
    refusal,
  );
}
