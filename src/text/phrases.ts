import {dasherize} from '../support/shortcuts';

/** `a`, `a or b`, `a, b, or c`. */
export function listOf(items: readonly string[], conjunction = 'or'): string {
  if (items.length < 3) return items.join(` ${conjunction} `);
  return `${items.slice(0, -1).join(', ')}, ${conjunction} ${items.at(-1)}`;
}

export function didYouMean(suggestions: readonly string[]): string | undefined {
  return suggestions.length ? `did you mean ${listOf(suggestions)}?` : undefined;
}

export function isOneCharacter(name: string): boolean {
  return name.length === 1 || (name.length === 2 && name.codePointAt(0)! > 0xffff);
}

/** A name with the dashes that it is entered with. */
export function dashed(name: string): string {
  return isOneCharacter(name) || name === 'NUM' ? `-${name}` : `--${name}`;
}

/** `maxAge` stands for `max-age`, as in optionator. */
export function nameForKey(key: string): string {
  return /^[A-Z]/.test(key) ? key : dasherize(key);
}
