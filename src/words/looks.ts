// Whether a word looks like an option or like a value.
import {fieldNamed} from '../layers/dotted/fields';
import {isDotted, type CommandSpec, type OptionSpec} from '../model/spec/spec';
import {characterAt, lex, type DashedWord} from './lexer';

const NEGATIVE_NUMBER = /^-\.?\d/;
const TYPOGRAPHIC_DASHES = /^-?[\u2010-\u2015\u2212\ufe58\ufe63\uff0d][-\u2010-\u2015\u2212\ufe58\ufe63\uff0d]?([^=]+)/;

/** Text of several lines, such as a list in a commit message, is no name. */
export const hasLineBreak = ({name}: DashedWord): boolean => name.includes('\n');

export function looksLikeValue({byName}: CommandSpec, text: string | undefined): boolean {
  if (text === undefined || text === '--') return false;
  const token = lex(text);
  if (!token || hasLineBreak(token) || NEGATIVE_NUMBER.test(text)) return true;
  return !/^[a-z]/i.test(token.name) && !byName.has(token.dashes === 2 ? token.name : characterAt(token.name, 0));
}

/** The option of this long name, which may be a field of a dotted one. */
export function optionNamed({byName}: CommandSpec, name: string): OptionSpec | undefined {
  const option = byName.get(name);
  const owner = option || !name.includes('.') ? undefined : byName.get(name.split('.', 1)[0]);
  return owner && isDotted(owner) ? fieldNamed(name, () => owner) : option;
}

/** The option of this name, or of this name without its `no-`. */
export function optionOrNegation(command: CommandSpec, name: string): OptionSpec | undefined {
  return optionNamed(command, name) ?? optionNamed(command, name.replace(/^no-/, ''));
}

/** The `--out` of `--out=a`, if the word would name an option before `--`. */
export function nameOfOption(command: CommandSpec, text: string): string | undefined {
  const token = lex(text);
  const isKnown = token && (token.dashes === 2 || token.name.length === 1) && optionOrNegation(command, token.name);
  return isKnown ? text.split('=', 1)[0] : undefined;
}

/** The declared name in a word that starts with a typographic dash. */
export function typographicName(command: CommandSpec, text: string): string | undefined {
  const name = text.charCodeAt(text[0] === '-' ? 1 : 0) >= 0x2010 ? TYPOGRAPHIC_DASHES.exec(text)?.[1] : undefined;
  return name && optionOrNegation(command, name) && name;
}

/** In `--name -xyz`, whether the dashed word was meant as the missing value. As an option it would raise a second error. */
export function isLikelyValue(command: CommandSpec, {settings}: OptionSpec, text: string): boolean {
  const token = text === '--' ? undefined : lex(text);
  if (!token || optionOrNegation(command, token.name)) return false;
  return (
    settings.secret === true ||
    /\s/.test(token.name) ||
    (token.dashes === 1 && !command.byName.has(characterAt(token.name, 0)))
  );
}
