import type {OptionSpec} from '../model/spec';
import type {ParseError} from '../errors/parse-error';
import {MAX_ERRORS} from '../support/limits';
import {isOfType} from '../values/check';
import {isObject, isRegExp} from '../support/plain';
import {readValue} from '../values/read';
import {readExplicit} from '../values/reader';
import {Refusal} from '../values/refusal';
import {isOnly} from '../values/shape';
import {BOOLEAN, typeOf, type Type} from '../values/type';
import {refuseChoice, refuseMismatch} from '../values/validate';
import {INPUT} from '../words/lexer';
import type {Origin} from './origin';
import {limitError} from './text-errors';
import {failedValidation, invalidChoice, unreadableText} from './value-errors';

export interface UnknownOption {
  name: string;
  /** The text after `=`, or `true` if there was none. From an object, the key's value. */
  value: unknown;
}

/** What one parse has found, across its layers, other than values. */
export class Findings {
  readonly errors: ParseError[] = [];
  readonly unknown: UnknownOption[] = [];
  private failed: Set<OptionSpec> | undefined;

  /** @param option The user tried to give it, so no rule should go on to call it missing. */
  report(error: ParseError, option?: OptionSpec): void {
    if (!this.isFull)
      this.errors.push(this.errors.length < MAX_ERRORS ? error : limitError('has more than 10,000 errors', INPUT));
    if (option) (this.failed ??= new Set()).add(option);
  }

  /** There is no use in reading on. */
  get isFull(): boolean {
    return this.errors.length > MAX_ERRORS;
  }

  hasFailed(option: OptionSpec | undefined): boolean {
    return !!option && !!this.failed?.has(option);
  }
}

export interface Entry {
  readonly option: OptionSpec;
  value: unknown;
  origin: Origin;
  /** Once repeats are joined: the alternatives of the type that the whole still fits. */
  joinedAs: Type[] | undefined;
}

/** The value of one word for this option. */
export function readWord({takes, type, wordType}: OptionSpec, text: string): unknown | Refusal {
  if (takes === 'flag') return readValue(BOOLEAN, text);
  if (!wordType) return readValue(type, text);
  if (takes !== 'words' && type.alternatives.length > 1) {
    // Under `Maybe`, optionator reads `null` and a list in brackets whole.
    const whole = readExplicit(type, text);
    if (!(whole instanceof Refusal)) return whole;
  }
  const item = readValue(wordType, text);
  return item instanceof Refusal ? item.under(0) : [item];
}

/** Adds a repeat to the list or object so far, unless the two together would not be of the option's type. */
function join(entry: Entry, value: unknown): boolean {
  const {concatenates, settings, type} = entry.option;
  const lists = concatenates && Array.isArray(entry.value);
  if (!lists && !(settings.mergeRepeatedObjects && isObject(entry.value) && isObject(value))) return false;
  const addition = lists && !Array.isArray(value) ? [value] : value;
  const kind = lists ? 'list' : 'fields';
  if (!entry.joinedAs) {
    entry.value = lists ? [...(entry.value as unknown[])] : {...(entry.value as object)};
    const alone = type.alternatives
      .filter((each) => each.kind === kind || each.kind === '*')
      .map((each) => typeOf(each));
    entry.joinedAs = isOnly(type, kind) ? alone : alone.filter((each) => isOfType(each, entry.value));
  }
  if (!isOnly(type, kind)) entry.joinedAs = entry.joinedAs.filter((each) => isOfType(each, addition));
  if (!entry.joinedAs.length) return false;
  if (lists) for (const item of addition as unknown[]) (entry.value as unknown[]).push(item);
  else Object.assign(entry.value as object, addition);
  return true;
}

/** The values from one source: the input, the environment, or one section of a config. */
export class Layer {
  readonly entries = new Map<OptionSpec, Entry>();

  constructor(readonly findings: Findings) {}

  setText(option: OptionSpec, text: string, origin: Origin, value = readWord(option, text)): void {
    if (value instanceof Refusal) this.findings.report(unreadableText(option, origin, value, text), option);
    else this.set(option, value, origin);
  }

  set(option: OptionSpec, value: unknown, origin: Origin): void {
    const {choices, settings} = option;
    const outside = choices && option.takes !== 'flag' && refuseChoice(choices, value);
    if (outside) return this.findings.report(invalidChoice(option, origin, outside, value), option);
    const mismatch = isRegExp(settings.validate) && refuseMismatch(settings.validate, value);
    if (mismatch) return this.findings.report(failedValidation(option, origin, mismatch), option);

    const entry = this.entries.get(option);
    if (!entry) {
      this.entries.set(option, {option, value, origin, joinedAs: undefined});
    } else if (!join(entry, value)) {
      entry.value = value;
      entry.origin = origin;
      entry.joinedAs = undefined;
    }
  }
}
