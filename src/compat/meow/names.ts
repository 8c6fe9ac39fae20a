// The spellings of a flag's name.
import {toArray} from '../../support/plain';

export interface Named {
  readonly key: string;
  /** The key and the aliases. */
  readonly longNames: readonly string[];
  readonly shortFlag?: string;
}

// Shortcuts for the forms that nearly all names have, as each name is converted several times at every start.
const CAMEL_WORDS = /^[a-z]+(?:[A-Z][a-z]+)*$/;
const DASHED_WORDS = /^[a-z]+(?:-[a-z]+)+$/;

const isUpper = (char: string): boolean => char !== char.toLowerCase();
const isLower = (char: string): boolean => char !== char.toUpperCase();

/** `fooBar` and `fooBARBaz` become `foo-bar` and `foo-bar-baz`. */
export function kebabCase(name: string): string {
  if (CAMEL_WORDS.test(name)) return name.replace(/[A-Z]/g, '-$&').toLowerCase();
  let result = '';
  for (let at = 0; at < name.length; at++) {
    const before = name.charAt(at - 1);
    const startsWord = isLower(before) || /\d/.test(before) || (isUpper(before) && isLower(name.charAt(at + 1)));
    result += startsWord && isUpper(name[at]) ? `-${name[at]}` : name[at];
  }
  return result.toLowerCase();
}

/** The key of a name in the result. */
export function resultKey(name: string): string {
  if (name.length === 1 || name === '--' || CAMEL_WORDS.test(name)) return name;
  if (DASHED_WORDS.test(name)) return canonicalName(name);
  const [prefix] = /^[_$]*/.exec(name)!;
  // Two capitals that start a word stay in it: `IPv4` gives `ipv4`.
  const rest = name
    .slice(prefix.length)
    .replace(/(?<=(?:^|[-a-z])[A-Z])[A-Z](?=[a-z])/g, (letter) => letter.toLowerCase());
  return (
    prefix +
    kebabCase(rest)
      .replace(/^[-_. ]+/, '')
      .replace(/(?<=\d)[a-z](?![-_. ])/g, (letter) => letter.toUpperCase())
      .replace(/[-_. ]+(.?)/g, (_, letter: string) => letter.toUpperCase())
  );
}

/** One spelling for `foo-bar` and `fooBar`, which name the same flag. */
export function canonicalName(name: string): string {
  return name.includes('-') ? name.replace(/^-+/, '').replace(/-+(.?)/g, (_, first) => first.toUpperCase()) : name;
}

export const namesOf = ({longNames, shortFlag}: Named): string[] => [...longNames, ...toArray(shortFlag)];

/** To meow, `baseURL` is also `base-url` and `base-u-r-l`. It is through the last that the result has the key `baseURL`. */
export function spellingsOf(flag: Named): string[] {
  const byCapitals = (name: string): string => name.replace(/(?<!^)[A-Z]/g, '-$&').toLowerCase();
  const names = namesOf(flag);
  return [kebabCase(flag.key), ...names, ...names.filter((name) => name.length > 1).map(byCapitals)];
}

export const longForm = (key: string): string => `--${kebabCase(key)}`;
export const inBackticks = (items: readonly unknown[]): string => `\`${items.join('`, `')}\``;
