import type {Source} from '../errors/parse-error';
import type {Environment} from '../model/context';
import type {Origin} from '../model/input';
import type {Stopped} from '../model/problems/problem';
import {isRefusal, prefixPath, type Path, type Refusal} from '../model/refusal';
import {allows, isOnly} from '../model/shape';
import {isAddedTrue, isDotted, isRequired, type CommandSpec, type OptionSpec} from '../model/spec/spec';
import {BOOLEAN, typeOf, type Type} from '../model/type';
import {equal, isObject, isRegExp, nestedAt} from '../support/plain';
import {refuseChoice} from '../values/choices';
import {isOfType} from '../values/data/checker';
import {refuseRange} from '../values/range';
import {CASTS, readValue} from '../values/read';
import {readPair} from '../values/structured/keys';
import {readExplicit} from '../values/structured/reader';
import {withValueAsTyped, refusePattern} from '../values/validators/validate';
import {warnOfDoubt} from './doubts';
import type {Findings} from './findings';

/** All text that `warnOfDoubt` has something to say about has one of these. Most has none, and is spared the search. */
const MAY_RAISE_DOUBT = /[\0-\x1f"'\\]|file:/i;

/** Some of the fields of an object. */
export interface Part {
  readonly value: unknown;
  readonly origin: Origin;
}

export interface Entry {
  readonly option: OptionSpec;
  value: unknown;
  origin: Origin;
  /** Once repeats are joined: the alternatives of the type that the whole still fits. */
  joinedAs: Type[] | undefined;
  /**
   * An object or a config gave the option's `empty` value, which every result of edition 2 has for what is not given.
   * Rules and checks pass over it, so that a result can be parsed again, or saved as a config file.
   */
  isLeftEmpty?: boolean;
  /** Of a dotted option: what was given of it, the weakest first. */
  parts?: Part[];
  /** Once those are merged: where each field came from, by its dotted path. */
  origins?: Map<string, Origin>;
}

/** Whether it stood on the command line, or in an args file. */
export function isTyped({source, word}: Origin): boolean {
  return source.kind === 'input' && !!word;
}

/** What meets a requirement counts as given, or a `false` in a file would pass for consent that `validate` never saw. */
function meansNotGiven(option: OptionSpec, value: unknown, origin: Origin): boolean {
  return option.empty !== undefined && !origin.word && !isRequired(option) && equal(value, option.empty);
}

/** The value of one word for this option. */
export function readWord(
  {takes, type, wordType, partType, takesPairs, settings, field}: OptionSpec,
  text: string,
): unknown | Refusal {
  if (takes === 'flag') return readValue(BOOLEAN, text);
  if (takesPairs) return readPair(type, text, CASTS);
  if (!wordType) return readValue((text !== 'null' && field?.textType) || (partType ?? type), text);
  if (takes !== 'words' && !settings.repeatable && type.alternatives.length > 1) {
    // Under `Maybe`, optionator reads `null` and a list in brackets whole.
    const whole = readExplicit(type, text, CASTS);
    if (!isRefusal(whole)) return whole;
  }
  const item = readValue(wordType, text);
  return isRefusal(item) ? prefixPath(0, item) : [item];
}

/** A variable has no repeats and no further words, so it holds the whole list of `multi`, or the whole object. */
export function readText(option: OptionSpec, text: string): unknown {
  return option.takes === 'words' || option.partType ? readValue(option.type, text) : readWord(option, text);
}

/** Adds a repeat to the list or object so far, unless the two together would not be of the option's type. */
function addRepeat(entry: Entry, value: unknown): boolean {
  const {concatenates, wholeType, settings, type} = entry.option;
  if (isAddedTrue(entry.option, value)) return false;
  if (wholeType && isObject(entry.value) && isObject(value)) {
    entry.value = Object.assign(entry.joinedAs ? entry.value : {...entry.value}, value);
    entry.joinedAs = [type];
    return true;
  }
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

/** Whether a repeat on the command line drops a list or an object, which the user may have meant to add to. */
function dropsItems({option, value: earlier, origin}: Entry, value: unknown): boolean {
  if (!origin.word || equal(earlier, value)) return false;
  if (Array.isArray(earlier)) return earlier.length > 0 && allows(option.type, 'list');
  return isObject(earlier) && isObject(value) && Object.keys(earlier).some((key) => !Object.hasOwn(value, key));
}

/** The values from one source: the input, the environment, or one section of a config. */
export class Layer {
  readonly entries = new Map<OptionSpec, Entry>();

  constructor(readonly findings: Findings) {}

  setText(option: OptionSpec, text: string, origin: Origin, value = readWord(option, text)): void {
    if (origin.text) this.findings.values.push({option, at: origin.text});
    if (isRefusal(value)) return this.findings.reportValue('unreadable text', option, origin, value, text);
    if (MAY_RAISE_DOUBT.test(text)) warnOfDoubt(option, text, value, origin, this.findings);
    this.set(option, value, origin);
  }

  /** Checks the value against choices, range and pattern. */
  passes(option: OptionSpec, value: unknown, origin: Origin): boolean {
    const {choices, range, settings} = option;
    if (isAddedTrue(option, value)) return true;
    const outside = choices && option.takes !== 'flag' && refuseChoice(choices, value);
    const refusal = outside
      ? withValueAsTyped(option.type, value, outside, !this.findings.maySuggest(choices.texts.length))
      : (range && refuseRange(range, value)) ||
        (isRegExp(settings.validate) && refusePattern(settings.validate, option.type, value));
    if (refusal)
      this.findings.reportValue(outside ? 'invalid choice' : 'failed validation', option, origin, refusal, value);
    return !refusal;
  }

  private addPart(given: OptionSpec, value: unknown, origin: Origin): void {
    const {owner: option, path} = given.field ?? {owner: given, path: []};
    const part = {value: nestedAt(value, path), origin};
    const parts = this.entries.get(option)?.parts ?? [];
    parts.push(part);
    this.entries.set(option, {option, ...part, joinedAs: undefined, parts});
  }

  set(option: OptionSpec, value: unknown, origin: Origin): void {
    if (option.field || isDotted(option)) return this.addPart(option, value, origin);
    const entry = this.entries.get(option);
    if (!entry && meansNotGiven(option, value, origin))
      return void this.entries.set(option, {option, value, origin, joinedAs: undefined, isLeftEmpty: true});
    if (!this.passes(option, value, origin)) return;
    if (entry?.isLeftEmpty) entry.isLeftEmpty = false;
    if (!entry) {
      this.entries.set(option, {option, value, origin, joinedAs: undefined});
    } else if (!addRepeat(entry, value)) {
      if (dropsItems(entry, value)) this.findings.warnOfRepeat(option, origin);
      entry.value = value;
      entry.origin = origin;
      entry.joinedAs = undefined;
    }
  }
}

/** The input, read but not yet joined with the other layers. */
export interface ParsedInput {
  readonly command: CommandSpec;
  readonly layer: Layer;
  /** The positional words, as they were typed. */
  readonly rest: string[];
  /** An error has left it unclear which command or positionals were meant, so none is called missing. */
  readonly uncertain: boolean;
}

/** Whom to blame for a part of a value. No one word is at fault for a value that was joined from several. */
export function originFor({option, origin, joinedAs, parts, origins}: Entry, path: Path): Origin {
  if (!joinedAs && !origins) return origin;
  const ofField = path.map((_, index) => origins?.get(path.slice(0, index + 1).join('.'))).find(Boolean);
  const {source, word, label} = ofField ?? (parts?.[1] ? {...origin, word: undefined} : origin);
  return {source, word, label: word ? label : option.name, text: undefined};
}

export interface Variables {
  readonly env?: Environment;
  /** Reads the file that a secret's `_FILE` variable names. */
  readFile?(name: string, source: Source): string | Stopped;
}
