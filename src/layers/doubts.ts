// Values that were read by the rules, and are still unlikely to be what the user meant. Each gets a warning.
import type {Origin} from '../model/input';
import type {Doubt} from '../model/problems/doubts';
import {pathKindOf} from '../model/shape';
import type {OptionSpec} from '../model/spec/spec';
import {isPlainObject, isRegExp, writtenAt} from '../support/plain';
import {mapReadyMade} from '../values/data/parts';
import type {Findings} from './findings';

const CONTROL = /[\0-\x1f]/;
/** `file:` with no slash or drive after it, where a value starts. */
const RELATIVE_FILE_URL = /(?<![^\s,:=[({"'])file:(?![\\/]|[a-z][:|])[^\s,"'\])}?#]*/i;

/** Slashes, and nothing that only a pattern has. The last part would pass for flags. */
const PLAIN_LITERAL = /(?<![^\s,:=[({"'])\/([\w.@/-]{1,200})\/([dgimsuvy]+)(?![^\s,\])}"'])/g;
const USUAL_FLAGS = /^(?!ui$)(?:g.*|[gimsuy]{1,2}|i?m?s?u?)$/;

/** A value, and what it was read from. */
export interface Reading {
  readonly option: OptionSpec;
  /** The text, or the data of a config file. */
  readonly given: unknown;
  readonly value: unknown;
  readonly origin: Origin;
}

/** The text between one pair of quotes, if they stand around all of it. */
export function withinQuotes(text: string): string | undefined {
  return /^(["'])(.*)\1$/s.exec(text)?.[2];
}

function doubtOfPaths({option: {type, settings}, given, value}: Reading): Doubt | undefined {
  let control: string | undefined;
  const urlTexts = new Set<string>();
  mapReadyMade(type, value, (readyMade, part, path) => {
    if (readyMade.path) control ??= CONTROL.exec(part as string)?.[0];
    else if ((part as URL).protocol === 'file:') urlTexts.add(String(writtenAt(given, path)));
    return part;
  });
  if (control) return {kind: 'control in path', control};
  const relative = [...urlTexts].map((text) => RELATIVE_FILE_URL.exec(text)?.[0]).find(Boolean);
  if (!relative) return undefined;
  return {kind: 'relative file url', readAs: settings.secret ? undefined : new URL(relative).href};
}

/** Env files and CI settings quote, and write lists, in ways of their own. */
function doubtOfVariable({option: {type, settings, positional}, given, value, origin}: Reading): Doubt | undefined {
  if (origin.source.kind !== 'env' && (positional || !origin.isWholeFile)) return undefined;
  const text = given as string;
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

function doubtOfEnvFile({given, value, origin: {quote, isWholeFile}}: Reading): Doubt | undefined {
  if (quote === undefined || quote === "'" || isWholeFile) return undefined;
  if (/\$\{\w/.test(given as string)) return {kind: 'unexpanded reference'};
  if (!quote && value === given && /^["'`]/.test(given as string)) return {kind: 'quotes kept'};
  // Some readers of env files end the value there. A colour and the fragment of a URL are plainly meant.
  return !quote && /^(?!.*:\/\/).+#/.test(given as string) ? {kind: 'hash in value'} : undefined;
}

function doubtOfSecret({option: {settings, edition}, given, value, origin}: Reading): Doubt | undefined {
  if (!settings.secret || edition === 1) return undefined;
  if (given === '' && settings.required && origin.source.kind === 'input') return {kind: 'empty secret'};
  const isPadded = origin.isWholeFile && value === given && given !== (given as string).trim();
  return isPadded ? {kind: 'space around secret'} : undefined;
}

/** `/assets/img` is the pattern `assets` with three flags. */
function doubtOfPattern({option: {settings, edition}, given, value}: Reading): Doubt | undefined {
  const partsOf = (whole: unknown): unknown[] => (isPlainObject(whole) ? Object.values(whole) : [whole]).flat();
  const sources = new Set(partsOf(value).flatMap((part) => (isRegExp(part) ? part.source.replaceAll('\\/', '/') : [])));
  if (!sources.size || edition === 1) return undefined;
  const texts = partsOf(given).filter((part) => typeof part === 'string');
  for (const [literal, source, flags] of texts.join(' ').matchAll(PLAIN_LITERAL)) {
    if (sources.has(source) && (source.includes('/') || !USUAL_FLAGS.test(flags)))
      return {kind: 'path as pattern', literal: settings.secret ? undefined : literal};
  }
  return undefined;
}

/** A value gets one warning at most, from the first of these that has a doubt. */
const DOUBTS = [doubtOfEnvFile, doubtOfSecret, doubtOfVariable, doubtOfPaths, doubtOfPattern];

export function warnOfDoubt(reading: Reading, findings: Findings): void {
  const {origin} = reading;
  // A doubt may quote the value, which is never shown once it is expanded.
  for (const doubtOf of origin.isOverridden || origin.expansion ? [] : DOUBTS) {
    const doubt = doubtOf(reading);
    if (doubt) return findings.warn({kind: 'doubtful value', origin, doubt});
  }
}
