// oppa's grammar: options up to the first positional.
import {ParseError, type ErrorCode, type ErrorDetails} from '../../errors/parse-error';
import {near} from '../../errors/suggest';
import {INPUT, lex, placeOf, WordReader, type Word} from '../../parse/lexer';
import {printable} from '../../text/printable';
import {copy, own, type Dictionary} from '../../values/plain';
import {readNumber} from '../../values/scalars';
import type {Argument, Result, Values} from './api';
import {entriesOf, type Spec} from './spec';

type Value = Values[keyof Values];

function refuse(code: ErrorCode, message: string, word: Word, details?: ErrorDetails): never {
  throw new ParseError(code, printable(message), {
    argument: word.text,
    place: placeOf(word),
    source: INPUT,
    ...details,
  });
}

/** oppa takes a number only as JavaScript would print it. Any decimal fraction is taken here too. */
function isNumber(text: string, value: number): boolean {
  return !Number.isNaN(value) && (text === String(value) || /^-?(?:0|[1-9]\d*)\.\d+$/.test(text));
}

function isAllowed(argument: Argument, value: Value, text: string): boolean {
  const {match, values} = argument;
  if (typeof match === 'function') return match(value, text, argument);
  if (match) return text.search(match) >= 0;
  const allowed = entriesOf(values);
  return !allowed.length || allowed.some(([key]) => key === text || readNumber(key) === value);
}

function valueOf(argument: Argument, text: string, word: Word): Value {
  const details = {option: argument.name};
  const value = argument.type === 'number' ? readNumber(text) : argument.type === 'boolean' ? text === 'true' : text;
  if (typeof value === 'number' && !isNumber(text, value))
    refuse('INVALID_VALUE', `Invalid numeric value: ${text}`, word, details);
  if (isAllowed(argument, value, text)) return value;
  return refuse(
    argument.match ? 'INVALID_VALUE' : 'INVALID_CHOICE',
    `Invalid argument for ${argument.name}: ${text}`,
    word,
    details,
  );
}

function define(args: Dictionary, name: string, value: unknown): void {
  Object.defineProperty(args, name, {value, enumerable: true, writable: true, configurable: true});
}

function store(args: Dictionary, {name, multi}: Argument, value: unknown): void {
  if (multi && Object.hasOwn(args, name)) (own(args, name) as unknown[]).push(value);
  else define(args, name, multi ? [value] : value);
}

/** @param onFlag Called as each Boolean is met, so that `--help` acts before a later mistake does. */
export function scan(
  spec: Spec,
  words: readonly string[],
  allowUnknown: boolean,
  onFlag: (argument: Argument) => void,
): Result<Dictionary> {
  const end = words.includes('--') ? words.indexOf('--') : words.length;
  const reader = new WordReader({source: INPUT, words: words.slice(0, end)});
  const result: Result<Dictionary> = {args: {}, unknown: [], rest: [], dashdash: words.slice(end)};

  /** @param attached The text after `=`; `null` inside a cluster, where no value can follow. */
  function take(dashes: string, name: string, attached: string | undefined | null, word: Word): void {
    const spelling = spec.spellings.get(dashes + name);
    if (!spelling) {
      if (allowUnknown) return void result.unknown.push({name, value: attached as string});
      refuse('UNKNOWN_OPTION', `Unknown argument: ${attached === null ? dashes + name : word.text}`, word, {
        suggestions: near(word.text.split('=')[0], spec.spellings.keys()),
      });
    }
    const {argument, negated} = spelling;
    const option = argument.name;
    if (argument.type === 'boolean') {
      if (attached != null) refuse('INVALID_SYNTAX', `Invalid usage of boolean argument: ${word.text}`, word, {option});
      store(result.args, argument, valueOf(argument, String(!negated), word));
      onFlag(argument);
    } else if (attached != null) {
      store(result.args, argument, valueOf(argument, attached, word));
    } else if (attached === null) {
      midCluster ??= () =>
        refuse('MISSING_VALUE', `Missing value for argument -${name} in ${word.text}`, word, {option});
    } else if (argument.multi) {
      while (reader.peek()?.startsWith('-') === false) takeNext(argument);
    } else if (reader.peek() === undefined) {
      refuse('MISSING_VALUE', `Missing value for argument ${word.text}`, word, {option});
    } else {
      takeNext(argument);
    }
  }

  function takeNext(argument: Argument): void {
    const next = reader.next()!;
    store(result.args, argument, valueOf(argument, next.text, next));
  }

  /** Held until the end of the word, as `-file` is better reported as unknown. */
  let midCluster: (() => never) | undefined;
  while (reader.peek()?.startsWith('-')) {
    const word = reader.next()!;
    const {dashes, name, value} = lex(word.text) ?? {dashes: 1, name: '', value: undefined};
    if (dashes === 1 && name.includes('-')) refuse('INVALID_SYNTAX', `Invalid argument: ${word.text}`, word);
    const names = dashes === 1 && name ? name.split('') : [name];
    names.forEach((each, index) => take('-'.repeat(dashes), each, index < names.length - 1 ? null : value, word));
    midCluster?.();
  }
  for (let word = reader.next(); word; word = reader.next()) result.rest.push(word.text);

  for (const argument of spec.arguments) {
    const key = (['realDefault', 'default'] as const).find((each) => each in argument);
    if (key && !Object.hasOwn(result.args, argument.name)) define(result.args, argument.name, copy(argument[key]));
  }
  return result;
}
