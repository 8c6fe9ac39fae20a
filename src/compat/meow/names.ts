// The spellings of a flag's name.

const isUpper = (char: string): boolean => char !== char.toLowerCase();
const isLower = (char: string): boolean => char !== char.toUpperCase();

/** `fooBar` and `fooBARBaz` become `foo-bar` and `foo-bar-baz`. */
export function kebabCase(name: string): string {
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
  if (name.length === 1 || name === '--' || /^[a-z]+$/.test(name)) return name;
  return kebabCase(name)
    .replace(/^[-_. ]+/, '')
    .replace(/(?<=\d)[a-z](?![-_. ])/g, (letter) => letter.toUpperCase())
    .replace(/[-_. ]+(.?)/g, (_, letter: string) => letter.toUpperCase());
}

/** One spelling for `foo-bar` and `fooBar`, which name the same flag. */
export function identity(name: string): string {
  return name.includes('-') ? name.replace(/^-+/, '').replace(/-+(.?)/g, (_, first) => first.toUpperCase()) : name;
}

export const longForm = (key: string): string => `--${kebabCase(key)}`;
export const ticked = (items: readonly unknown[]): string => items.map((item) => `\`${item}\``).join(', ');
