// Secrets that are known by the text around them: the credentials of a URL, or the value after a key.
import type {Span} from '../../model/refusal';
import {findWithin} from '../../model/shape';
import type {OptionSpec} from '../../model/spec/spec';
import {replaceSpans} from '../../text/spans';
import {isSecretKey} from './options';

/** Always the same length, so that it tells nothing. */
export const MASK = '********';
export const LEFT_OUT = '…';

// Each finds what follows `://`. An option's value has no prose around its URL, so its password may hold spaces and brackets.
const URL_IN_PROSE = /(?<=(https?|wss?)?):\/\/(.*?)(?=[\s)\]}>]|"[,:]|:\/\/|$)/gi;
const URL_IN_VALUE = /(?<=(https?|wss?)?):\/\/(.*?)(?="[\s,:}\]]|:\/\/|$)/gim;
const URL_WITHOUT_SCHEME = /^(?!mailto:)(\w+:\/)?(.*)/gi;

/** @param rest What follows `://`. */
function credentialsIn(rest: string, isHttp: boolean): Span {
  const user = rest.slice(0, rest.search(/[\s:/?#["]|$/));
  const afterUser = rest.slice(user.length);
  // GitHub's form for a token has this word in the password's place.
  if (afterUser.startsWith(':x-oauth-basic@')) return [0, user.length];
  // A port, or the colon of a sentence. Under other schemes, digits before a slash are a port only if a query follows.
  const noPassword =
    isHttp || user.includes('@') ? /^:(?:\d+[\s,)\]/?#]|\s)/ : /^:(?:\d*\s|\d+[,)\]]|\d+\/[\w-]*\?\w+=)/;
  // A password may hold an @, but the one of `/@scope` belongs to the path.
  const lastAt = rest.replaceAll('/@', '//').lastIndexOf('@');
  const end = lastAt < 0 ? rest.indexOf('@') : lastAt;
  if (afterUser[0] === ':' && end > user.length + 1 && !noPassword.test(afterUser)) return [user.length + 1, end];
  // With no password, the user's name is a token under HTTP, and a mere name elsewhere, as in `ssh://git@host`.
  return [0, isHttp ? (afterUser.startsWith(':@') ? user.length : user.lastIndexOf('@')) : 0];
}

export function urlCredentials(text: string, pattern = URL_IN_PROSE): Span[] {
  return Array.from(text.includes('@') ? text.matchAll(pattern) : [], ({0: whole, 1: http, 2: rest, index}): Span => {
    const offset = index + whole.length - rest.length;
    const [start, end] = credentialsIn(rest, !!http);
    return [offset + start, offset + end];
  }).filter(([start, end]) => start < end);
}

const QUOTED = /^(["'])(?:(?!\1)[^\\]|\\.){0,10000}\1(?=\s*(?:[,}\]]|$))/;
const NEXT_PAIR = /,\s*["']?[\w.$-]{1,100}["']?\s*[:=]|$/;

/** Digits after such a name are a count or a switch: `MAX_TOKENS=100`, `SKIP_AUTH=1`. */
const COUNT_OR_SWITCH = /tokens$|auth$/i;

/** Whether the value after a name counts as text. Digits do not where the option reads them as a number. */
export function isText(name: string, value: string, option?: OptionSpec): boolean {
  if (!/^(?!0\d)-?[\d.]+[\s}\]]*$/.test(value)) return !/^(?:true|false|null)?[\s}\]]*$/i.test(value);
  const readsNumbers = option && findWithin(option.type, ({kind}) => ['Number', 'Int', 'Float', '*'].includes(kind));
  return !readsNumbers && !COUNT_OR_SWITCH.test(name);
}

/** The value after each secret key, as in `token=x`, `--token x` or `"apiKey": "x"`. Where its end is in doubt, it is all the rest. */
export function keyedValues(
  text: string,
  isSecret: (key: string, value: string) => boolean,
  isOnePair = false,
): Span[] {
  const spans: Span[] = [];
  // The `auth:` of `http://auth:8080` or `team/auth:v1` is no key.
  const keys =
    /(?<=.[/@])[\w.-]+:(?=\w)|([\w.$-]{1,200})(\\?["']?\s{0,9}[:=]\s*|(?<=(?<!\S)--[\w.-]{1,200}) +(?=[^-]))?/g;
  for (let match; (match = keys.exec(text));) {
    const [start, rest] = [keys.lastIndex, text.slice(keys.lastIndex)];
    if (!match[2] || !isSecret(match[1], rest.slice(0, 200).split(NEXT_PAIR, 1)[0] ?? '')) continue;
    const quoted = QUOTED.exec(rest)?.[0];
    keys.lastIndex += quoted?.length ?? (isOnePair || /^["'[{]/.test(rest) ? rest.length : rest.search(NEXT_PAIR));
    spans.push(quoted ? [start + 1, keys.lastIndex - 1] : [start, keys.lastIndex]);
  }
  return spans;
}

/** All that looks secret in the text of a value. */
export function guessSecrets(text: string, option?: OptionSpec): Span[] {
  const wantsUrl =
    option && findWithin(option.type, (each) => each.kind === 'custom' && each.definition.typeOf === 'URL');
  return [
    ...urlCredentials(text, wantsUrl && !text.includes('://') ? URL_WITHOUT_SCHEME : URL_IN_VALUE),
    ...keyedValues(
      text,
      (key, value) => isSecretKey(key, isText(key, value, option), option, value),
      option?.takesPairs,
    ),
  ];
}

/** Sorted, with those that overlap joined, and none empty. */
export function joinSpans(spans: readonly Span[]): Span[] {
  const result: [number, number][] = [];
  for (const [start, end] of spans.toSorted(([one], [other]) => one - other)) {
    const last = result.at(-1);
    if (last && start <= last[1]) last[1] = Math.max(last[1], end);
    else if (start < end) result.push([start, end]);
  }
  return result;
}

export const maskSpans = (text: string, spans: Span[]): string => replaceSpans(text, joinSpans(spans), () => MASK);

export const withoutUrlPasswords = (prose: string): string => maskSpans(prose, urlCredentials(prose));

export const withoutSecrets = (value: string, option?: OptionSpec): string =>
  maskSpans(value, guessSecrets(value, option));
