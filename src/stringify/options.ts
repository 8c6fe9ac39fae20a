// The words that give one option its value.
import type {Problem} from '../model/problems/problem';
import {fieldsOf} from '../model/shape';
import {namesIn} from '../model/spec/commands';
import {isNegatable, type CommandSpec, type OptionSpec} from '../model/spec/spec';
import {equal, isObject, type Dictionary} from '../support/plain';
import {isOneCharacter} from '../text/phrases';
import {quote} from '../values/structured/escapes';
import {writeValue} from '../values/write';
import {throwErrors} from '../wording/errors';

export type OptionValue = [option: OptionSpec, value: unknown];

export const inexpressible = (option: OptionSpec | 'result' | 'rest', given: unknown): Problem => ({
  kind: 'inexpressible',
  option,
  given,
});

export function textFor(command: CommandSpec, option: OptionSpec, value: unknown, type = option.type): string {
  return writeValue(type, value) ?? throwErrors([inexpressible(option, value)], {command});
}

export const flagFor = (name: string): string => (isOneCharacter(name) && name !== '-' ? `-${name}` : `--${name}`);

function pairWords(command: CommandSpec, option: OptionSpec, flag: string, value: Dictionary): string[] {
  const {fields, rest} = fieldsOf(option.type)!;
  const pairs = Object.entries(value).map(([key, field]) => {
    const text = textFor(command, option, field, fields.get(key) ?? rest!);
    return `${flag}=${/^[\w./-]+$/.test(key) ? key : quote(key)}=${text}`;
  });
  return pairs.length ? pairs : [`${flag}=`];
}

/** The first of the option's names that would not be read as the negation of another option. */
function nameFor(command: CommandSpec, option: OptionSpec): string {
  const negatesAnother = (name: string): boolean => {
    const other = name.startsWith('no-') && command.byName.get(name.slice(3));
    return !!other && isNegatable(other);
  };
  const names = namesIn(command, option);
  return names.find((name) => !negatesAnother(name)) ?? names[0];
}

/** @param command The level at which the words will stand. */
export function optionWords(command: CommandSpec, option: OptionSpec, value: unknown): string[] {
  const name = nameFor(command, option);
  const flag = flagFor(name);
  const negated = name.startsWith('no-') ? `${flag}=false` : `--no-${name}`;
  if (option.takes === 'flag' || (value === false && isNegatable(option))) return [value ? flag : negated];
  if (option.takes === 'implicit' && equal(value, option.implicit)) return [flag];
  if (option.takesPairs && isObject(value)) return pairWords(command, option, flag, value);
  if (!option.itemType || !Array.isArray(value)) return [`${flag}=${textFor(command, option, value)}`];
  if (!value.length) return [`${flag}=`];
  // Under `Maybe`, one item such as `null` would be taken for the whole value.
  if (option.takes !== 'words' && !option.settings.repeatable && option.type.alternatives.length > 1) {
    return [`${flag}=[${value.map((item) => textFor(command, option, [item]).replace(/^\[([^]*)\]$/, '$1'))}]`];
  }
  const texts = value.map((item) => textFor(command, option, item, option.itemType));
  const withFlag = (text: string): string[] => (text === '' ? [flag, ''] : [`${flag}=${text}`]);
  // An option that ends the options cannot be named twice.
  if (option.takes === 'words' && option.settings.restPositional) return [...withFlag(texts[0]), ...texts.slice(1)];
  return texts.flatMap(withFlag);
}
