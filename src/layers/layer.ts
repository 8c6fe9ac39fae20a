import type {Source} from '../errors/parse-error';
import {STDIN_SOURCE, type Origin} from '../model/input';
import {isStopped, overLimit, type Problem, type Stopped} from '../model/problems/problem';
import {isRefusal, prefixPath, type Path, type Refusal} from '../model/refusal';
import {allows, isOnly, itemTypeOf} from '../model/shape';
import {
  isAddedTrue,
  isDotted,
  isRequired,
  meansStdin,
  takesLines,
  type CommandSpec,
  type OptionSpec,
} from '../model/spec/spec';
import {typeOf, type Type} from '../model/type';
import {MAX_WORDS} from '../support/limits';
import {equal, isObject, isRegExp, nestedAt} from '../support/plain';
import {refuseChoice} from '../values/choices';
import {isOfType} from '../values/data/checker';
import {refuseRange} from '../values/range';
import {readValue} from '../values/read';
import {withValueAsEntered, refusePattern} from '../values/validators/validate';
import {warnOfDoubt} from './doubts';
import type {Findings} from './findings';
import {readWord} from './read-word';

/** Outside files, all text that `warnOfDoubt` has something to say about has one of these. Most is spared the search. */
const MAY_RAISE_DOUBT = /^$|[\0-\x1f"'\\]|file:|\/[dgimsuvy]+(?![\w./-])/i;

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
  alternativesStillFitting: Type[] | undefined;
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
export function isEntered({source, word}: Origin): boolean {
  return source.kind === 'input' && !!word;
}

function usesFormerName(option: OptionSpec, {source, label, keys}: Origin): boolean {
  if (source.kind === 'env') return option.formerVariables.some((name) => label === name || label === `${name}_FILE`);
  const {all, former} = (option.field?.owner ?? option).spellings;
  const entered = keys?.at(-1) ?? label.replace(/^--?/, '');
  const readings = [entered, entered.replace(/^no-/, '')].flatMap((each) => [each, each.split('.', 1)[0]]);
  const known = readings.filter((each) => all.includes(each));
  return known.length > 0 && known.every((each) => former.includes(each));
}

/** What meets a requirement counts as given, or a `false` in a file would pass for consent that `validate` never saw. */
function meansNotGiven(option: OptionSpec, value: unknown, origin: Origin): boolean {
  return option.empty !== undefined && !origin.word && !isRequired(option) && equal(value, option.empty);
}

/** Adds a repeat to the list or object so far, unless the two together would not be of the option's type. */
function addRepeat(entry: Entry, value: unknown): boolean {
  const {concatenates, mergedType, settings, type} = entry.option;
  if (isAddedTrue(entry.option, value)) return false;
  if (mergedType && isObject(entry.value) && isObject(value)) {
    entry.value = Object.assign(entry.alternativesStillFitting ? entry.value : {...entry.value}, value);
    entry.alternativesStillFitting = [type];
    return true;
  }
  const lists = concatenates && Array.isArray(entry.value);
  if (!lists && !(settings.mergeRepeatedObjects && isObject(entry.value) && isObject(value))) return false;
  const addition = lists && !Array.isArray(value) ? [value] : value;
  const kind = lists ? 'list' : 'fields';
  if (!entry.alternativesStillFitting) {
    entry.value = lists ? [...(entry.value as unknown[])] : {...(entry.value as object)};
    const alone = type.alternatives
      .filter((each) => each.kind === kind || each.kind === '*')
      .map((each) => typeOf(each));
    entry.alternativesStillFitting = isOnly(type, kind) ? alone : alone.filter((each) => isOfType(each, entry.value));
  }
  if (!isOnly(type, kind))
    entry.alternativesStillFitting = entry.alternativesStillFitting.filter((each) => isOfType(each, addition));
  if (!entry.alternativesStillFitting.length) return false;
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

/** The values from one source: the input, the environment, an env file, or one section of a config. */
export class Layer {
  readonly entries = new Map<OptionSpec, Entry>();
  /** Values that could not be expanded. Each is an error only if no stronger layer gives its option. */
  readonly unexpanded: Extract<Problem, {kind: 'bad reference'}>[] = [];

  /** @param stdin What a `-` stands for, once stdin has been read. */
  constructor(
    readonly findings: Findings,
    private readonly stdin?: string | Stopped,
  ) {}

  private setFromStdin(option: OptionSpec, text: string | Stopped, origin: Origin): void {
    if (isStopped(text)) return this.findings.reportOnce(text.problem, option);
    const inStdin = {...origin, source: STDIN_SOURCE, text: undefined};
    if (!takesLines(option)) return this.setText(option, text, {...inStdin, isWholeFile: true});
    const [lines, itemType] = [text.match(/[^\n]+/g) ?? [], itemTypeOf(option.type)!];
    if (lines.length > MAX_WORDS) return this.findings.report(overLimit('words', STDIN_SOURCE).problem, option);
    const items = lines.map((line) => readValue(itemType, line));
    const at = items.findIndex(isRefusal);
    if (at < 0) return this.set(option, items, inStdin);
    this.findings.reportValue('unreadable text', option, inStdin, prefixPath(at, items[at] as Refusal), lines[at]);
  }

  setText(option: OptionSpec, text: string, origin: Origin, value = readWord(option, text)): void {
    if (origin.text) this.findings.values.push({option, origin, at: origin.text});
    if (this.stdin !== undefined && origin.text && meansStdin(option, text))
      return this.setFromStdin(option, this.stdin, origin);
    if (isRefusal(value)) return this.findings.reportValue('unreadable text', option, origin, value, text);
    if (origin.isWholeFile || origin.source.file || MAY_RAISE_DOUBT.test(text))
      warnOfDoubt({option, given: text, value, origin}, this.findings);
    this.set(option, value, origin);
  }

  /** Checks the value against choices, range and pattern. */
  passes(option: OptionSpec, value: unknown, origin: Origin): boolean {
    const {choices, range, settings} = option;
    if (isAddedTrue(option, value)) return true;
    const outside = choices && option.takes !== 'flag' && refuseChoice(choices, value);
    const refusal = outside
      ? withValueAsEntered(option.type, value, outside, !this.findings.maySuggest(choices.texts.length))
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
    this.entries.set(option, {option, ...part, alternativesStillFitting: undefined, parts});
  }

  set(option: OptionSpec, value: unknown, origin: Origin): void {
    if (option.formerNames.length && usesFormerName(option, origin))
      this.findings.warn({kind: 'former name', option, origin});
    if (option.field || isDotted(option)) return this.addPart(option, value, origin);
    const entry = this.entries.get(option);
    if (!entry && meansNotGiven(option, value, origin))
      return void this.entries.set(option, {
        option,
        value,
        origin,
        alternativesStillFitting: undefined,
        isLeftEmpty: true,
      });
    if (!this.passes(option, value, origin)) return;
    if (entry?.isLeftEmpty) entry.isLeftEmpty = false;
    if (!entry) {
      this.entries.set(option, {option, value, origin, alternativesStillFitting: undefined});
    } else if (!addRepeat(entry, value)) {
      if (dropsItems(entry, value)) this.findings.warnOfRepeat(option, origin);
      entry.value = value;
      entry.origin = origin;
      entry.alternativesStillFitting = undefined;
    }
  }
}

/** The input, read but not yet joined with the other layers. */
export interface ParsedInput {
  readonly command: CommandSpec;
  readonly layer: Layer;
  /** The positional words, as they were entered. */
  readonly rest: string[];
  /** An error has left it unclear which command or positionals were meant, so none is called missing. */
  readonly uncertain: boolean;
  /** The options for files whose `--no-` form was entered. */
  turnedOff?: OptionSpec[];
}

/** Whom to blame for a part of a value. No one word is at fault for a value that was joined from several. */
export function originFor({option, origin, alternativesStillFitting, parts, origins}: Entry, path: Path): Origin {
  if (!alternativesStillFitting && !origins) return origin;
  const ofField = path.map((_, index) => origins?.get(path.slice(0, index + 1).join('.'))).find(Boolean);
  const {source, word, label} = ofField ?? (parts?.[1] ? {...origin, word: undefined} : origin);
  // A check of the whole may quote any of its parts.
  const expansions = (parts ?? []).flatMap((part) => part.origin.expansion ?? []);
  const blamed = ofField ? ofField.expansion : expansions[0];
  const expansion = blamed && {...blamed, inserted: expansions.flatMap(({inserted}) => inserted)};
  return {source, word, label: word ? label : option.name, text: undefined, expansion};
}

/** Reads the file that a secret's `_FILE` variable names. */
export type ReadSecretFile = (name: string, source: Source, folder: string | undefined) => string | Stopped;
