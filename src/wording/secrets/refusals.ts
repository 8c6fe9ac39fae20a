// What the author's code says may quote a secret of this run, whole or in part.
import type {Reason, Refusal, Span} from '../../model/refusal';
import type {OptionSpec} from '../../model/spec/spec';
import {MAX_DEPTH} from '../../support/limits';
import {asText, isPlainObject} from '../../support/plain';
import {fieldsWithin, isMarkedKey, isSecret, isSecretKey} from './options';
import {guessSecrets, keyedValues, MASK, maskSpans, urlCredentials} from './patterns';

const SHORTEST_PIECE = 4;
/** A shorter value that only looks secret, such as `basic` in `--auth basic`, is more often a word of the sentence. */
const SHORTEST_GUESS = 6;
const LONGEST_READ = 10_000;
/** Such a secret is a part of other words too, where a mask would damage the sentence and give the secret away. */
const SHORT_WORD = /^\p{L}{1,12}$/u;
/** The letter of `%3D` or `\n` is no part of a word. */
const ENDS_IN_WORD = /(?<!%[\dA-F]|\\)\p{L}$/u;

type KeySecrecy = 'marked' | 'guessed' | undefined;

/** The secret texts in an option's value. Of a secret option, that is all but the keys that its type names. */
export function secretsInValue(option: OptionSpec, whole: unknown, guesses = true): string[] {
  const [isAllSecret, fields] = [isSecret(option, guesses, whole), fieldsWithin(option.type)];
  const isMarked = (key: string): boolean => isMarkedKey(key, option.markedKeys, option);
  const secrecyUnder = (key: string, part: unknown): KeySecrecy =>
    isMarked(key) ? 'marked' : guesses && isSecretKey(key, true, option, part) ? 'guessed' : undefined;
  const collect = (value: unknown, secrecy: KeySecrecy, depth: number): string[] => {
    if (depth < MAX_DEPTH && (Array.isArray(value) || isPlainObject(value)))
      return Object.entries(value).flatMap(([key, part]) => [
        ...(isAllSecret && !Array.isArray(value) && !fields.has(key) ? [key] : []),
        ...collect(part, secrecy ?? secrecyUnder(key, part), depth + 1),
      ]);
    const text = value == null || typeof value === 'boolean' ? '' : asText(value);
    if (isAllSecret || secrecy === 'marked' || (secrecy && typeof value === 'string')) return text ? [text] : [];
    const spans = guesses ? guessSecrets(text, option) : option.markedKeys?.size ? keyedValues(text, isMarked) : [];
    return spans.map((span) => text.slice(...span));
  };
  return collect(whole, undefined, 0);
}

/** Where the secrets stand whole. A short one counts only as a word, as it is a part of too many others. */
function occurrences(text: string, secrets: readonly string[]): Span[] {
  const spans = urlCredentials(text);
  for (const secret of new Set(secrets)) {
    for (let at = text.indexOf(secret); secret && at >= 0; at = text.indexOf(secret, at + secret.length)) {
      const [before, after] = [text.slice(Math.max(0, at - 3), at), text.charAt(at + secret.length)];
      const isInWord =
        secret.length < SHORTEST_PIECE
          ? /\w/.test(before.slice(-1) + after)
          : SHORT_WORD.test(secret) && (ENDS_IN_WORD.test(before) || /\p{L}/u.test(after));
      if (!isInWord) spans.push([at, at + secret.length]);
    }
  }
  return spans;
}

/** Masks the credentials of URLs, and the secrets among the values of this run, such as `allEntries` gives. */
export function maskAuthorText(
  text: string,
  values: readonly {option: OptionSpec; value: unknown}[],
  more: string[] = [],
): string {
  const secrets = values
    .flatMap(({option, value}) => [
      ...secretsInValue(option, value, false),
      ...secretsInValue(option, value).filter(({length}) => length >= SHORTEST_GUESS),
    ])
    .concat(more)
    .flatMap((secret) => [secret.trim(), ...urlCredentials(secret).map((span) => secret.slice(...span))]);
  const inJson = (secret: string): string => JSON.stringify(secret).slice(1, -1);
  const inUrl = (secret: string): string => String(new URLSearchParams({'': secret})).slice(1);
  return maskSpans(text, occurrences(text, [...secrets, ...secrets.map(inJson), ...secrets.map(inUrl)]));
}

/** A validator may cut the value that it quotes, or change its case, so there each piece of a secret is masked too. */
function maskPieces(said: string, secrets: readonly string[]): string {
  const text = said.slice(0, LONGEST_READ);
  const joined = (some: readonly string[]): string => some.join('\0').slice(0, LONGEST_READ).toLowerCase();
  const [all, others] = [joined(secrets), joined(secrets.filter((secret) => !SHORT_WORD.test(secret)))];
  const spans = occurrences(text, secrets);
  for (const {0: word, index} of text.matchAll(/\p{L}+/gu))
    if (word.length >= SHORTEST_PIECE && all.includes(word.toLowerCase())) spans.push([index, index + word.length]);
  for (let at = 0; at + SHORTEST_PIECE <= text.length; at++)
    if (others.includes(text.slice(at, at + SHORTEST_PIECE).toLowerCase())) spans.push([at, at + SHORTEST_PIECE]);
  return maskSpans(text, spans);
}

/** @param got What stands for the part that was refused. */
export function withMaskedParts(refusal: Refusal, got: unknown, secrets: readonly string[]): Refusal {
  const {reason, hint} = refusal;
  const mask = <Some>(some: Some): Some => {
    const {said} = Object(some) as {said?: string};
    return said ? {...some, said: maskPieces(said, secrets)} : some;
  };
  // A suggestion would tell what the secret is near to.
  const shown = 'got' in reason && (got === MASK ? {got, skipsSuggestions: true} : {got});
  return {...refusal, reason: {...mask(reason), ...shown} as Reason, hint: mask(hint)};
}

/** The refusal of a secret option's value. Its choices are values too, and so are the keys that its type does not name. */
export function maskRefusal(refusal: Refusal, option: OptionSpec, secrets: readonly string[]): Refusal {
  const {reason, ...rest} = withMaskedParts(refusal, MASK, secrets);
  const fields = fieldsWithin(option.type);
  const path = refusal.path.map((step) => (typeof step === 'number' || fields.has(step) ? step : MASK));
  return {...rest, path, reason: reason.kind === 'not a choice' ? {...reason, choices: [MASK]} : reason};
}
