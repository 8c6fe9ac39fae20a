// What a parsed command line must satisfy.
import {asText, toArray} from '../../support/plain';
import {didYouMean} from '../../text/phrases';
import {printable} from '../../text/printable';
import {similarNames} from '../../text/suggest';
import type {Declared, Spec} from './definition';
import {fail, typeError} from './exit';
import {kebabCase, longForm, inBackticks} from './names';
import type {Collected} from './values';

const MOST_WORDS_WITH_SUGGESTIONS = 10;
const plural = (noun: string, items: readonly unknown[]): string => (items.length > 1 ? `${noun}s` : noun);

export function refuseUnknown(words: readonly string[], spec: Spec): void {
  if (!words.length) return;
  const names = spec.flags.flatMap((flag) => flag.longNames.map(kebabCase));
  const suggestions = words
    .slice(0, MOST_WORDS_WITH_SUGGESTIONS)
    .flatMap((word) => similarNames(word.replace(/^-+/, '').split('=')[0], names));
  const hint = didYouMean([...new Set(suggestions)].map(longForm));
  fail([plural('Unknown flag', words), ...words.map((word) => printable(word))].join('\n'), ...toArray(hint));
}

function choiceErrors({key, choices, isRequired}: Declared, value: unknown): string[] {
  if (!choices) return [];
  const rule = `Value must be one of: [${inBackticks(choices)}]`;
  if (value === undefined) return isRequired ? [`Flag \`${longForm(key)}\` has no value. ${rule}`] : [];
  const wrong = toArray(value)
    .filter((item) => !choices.includes(item))
    .map((item) => printable(asText(item)));
  return wrong.length
    ? [`${plural('Unknown value', wrong)} for flag \`${longForm(key)}\`: ${inBackticks(wrong)}. ${rule}`]
    : [];
}

/** Throws, as programs written for meow catch these. */
export function checkValues(spec: Spec, {values, repeated}: Collected): void {
  if (repeated.length) throw new Error(`The flag --${repeated[0].key} can only be set once.`);
  const errors = spec.flags.flatMap((flag) => choiceErrors(flag, values.get(flag)));
  if (errors.length) throw new Error(errors.join('\n'));
}

export function isRequiredBy<A extends unknown[]>(
  rule: boolean | ((...args: A) => boolean) | undefined,
  ...args: A
): boolean {
  if (typeof rule !== 'function') return Boolean(rule);
  const answer: unknown = rule(...args);
  if (typeof answer === 'boolean') return answer;
  throw typeError(`Return value for isRequired callback should be of type boolean, but ${typeof answer} was returned.`);
}

export function refuseMissing(spec: Spec, {flags, values}: Collected, input: readonly string[]): void {
  const missing = spec.flags.filter(
    (flag) => isRequiredBy(flag.isRequired, flags, input) && !toArray(values.get(flag)).length,
  );
  const lines = missing.map(({key, shortFlag}) => `\t${longForm(key)}${shortFlag ? `, -${shortFlag}` : ''}`);
  if (lines.length) fail(plural('Missing required flag', lines), ...lines);
}
