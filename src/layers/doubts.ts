// Values that were read by the rules, and are still unlikely to be what the user meant. Each gets a warning.
import type {Origin} from '../model/input';
import type {Doubt} from '../model/problems/problem';
import type {Path} from '../model/refusal';
import {pathKindOf} from '../model/shape';
import type {OptionSpec} from '../model/spec/spec';
import {isPlainObject, type Dictionary} from '../support/plain';
import {mapReadyMade} from '../values/data/parts';
import type {Findings} from './findings';

const CONTROL = /[\0-\x1f]/;
/** `file:` with no slash or drive after it, where a value starts. */
const RELATIVE_FILE_URL = /(?<![^\s,:=[({"'])file:(?![\\/]|[a-z][:|])[^\s,"'\])}?#]*/i;

/** The text between one pair of quotes, if they stand around all of it. */
export function withinQuotes(text: string): string | undefined {
  return /^(["'])(.*)\1$/s.exec(text)?.[2];
}

/** The text that the part at this path was read from. */
function textFor(given: unknown, path: Path): string {
  return String(path.reduce((part, key) => (typeof part === 'string' ? part : (part as Dictionary)?.[key]), given));
}

function doubtOfPaths({type, settings}: OptionSpec, given: unknown, value: unknown): Doubt | undefined {
  let control: string | undefined;
  const urlTexts = new Set<string>();
  mapReadyMade(type, value, (readyMade, part, path) => {
    if (readyMade.path) control ??= CONTROL.exec(part as string)?.[0];
    else if ((part as URL).protocol === 'file:') urlTexts.add(textFor(given, path));
    return part;
  });
  if (control) return {kind: 'control in path', control};
  const relative = [...urlTexts].map((text) => RELATIVE_FILE_URL.exec(text)?.[0]).find(Boolean);
  if (!relative) return undefined;
  return {kind: 'relative file url', readAs: settings.secret ? undefined : new URL(relative).href};
}

/** Env files and CI settings quote, and write lists, in ways of their own. */
function doubtOfVariable({type, settings}: OptionSpec, text: string, value: unknown): Doubt | undefined {
  const items = Array.isArray(value) || isPlainObject(value) ? Object.values(value) : [];
  const inner = withinQuotes(text);
  const isOneItem = Array.isArray(value) && value.length === 1;
  const mayBePath = type.alternatives.some(pathKindOf);
  if (inner && (isOneItem ? value[0] === text : mayBePath && value === text)) return {kind: 'quotes kept'};
  if (isOneItem && inner?.includes(',') && value[0] === inner) return {kind: 'quoted list'};
  if (isOneItem && settings.repeatable && value[0] === text && /^\[\s*".*\]$/s.test(text)) return {kind: 'one item'};
  // Lines within quotes, such as those of a certificate, are meant to be one item.
  const lines = items.find((item) => typeof item === 'string' && item.trim().includes('\n')) as string | undefined;
  const at = lines ? text.indexOf(lines) : -1;
  if (at < 0 || /["']/.test(text.charAt(at - 1))) return undefined;
  return {kind: settings.repeatable ? 'lines as one item' : 'lines without commas'};
}

/** @param given The text, or the data of a config file, that the value was read from. */
export function warnOfDoubt(
  option: OptionSpec,
  given: unknown,
  value: unknown,
  origin: Origin,
  findings: Findings,
): void {
  if (origin.isOverridden) return;
  const doubt =
    (origin.source.kind === 'env' && doubtOfVariable(option, given as string, value)) ||
    doubtOfPaths(option, given, value);
  if (doubt) findings.warn({kind: 'doubtful value', origin, doubt});
}
