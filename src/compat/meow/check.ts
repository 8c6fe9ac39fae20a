// The author's mistakes, refused in meow's words and in its order.
import {DefinitionError} from '../../errors/definition-error';
import {isObject, tagOf, toArray} from '../../support/plain';
import type {AnyFlag, AnyFlags, Options} from './types/api';
import {typeError} from './exit';
import {kebabCase, longForm, inBackticks} from './names';

export type Settings = Options<AnyFlags>;
type Entry = [key: string, flag: AnyFlag];

const TYPES = ['string', 'boolean', 'number', 'array', 'string-array', 'boolean-array', 'number-array'];

function checkShapes({flags = {}, input = {}, commands}: Settings): void {
  const must = (holds: boolean, option: string, rule: string): void => {
    if (!holds) throw typeError(`The \`${option}\` option must ${rule}.`);
  };
  must(isObject(flags), 'flags', 'be an object');
  must(typeof input === 'string' || isObject(input), 'input', 'be a string or an object');
  const {isRequired = false} = isObject(input) ? input : {};
  must(/^(boolean|function)$/.test(typeof isRequired), 'input.isRequired', 'be a boolean or a function');
  for (const [key, flag] of Object.entries(flags)) must(flag != null, `flags.${key}`, 'be an object');
  if (commands === undefined) return;
  must(Array.isArray(commands), 'commands', 'be an array of strings');
  must(commands.length > 0, 'commands', 'contain at least one command');
  must(
    commands.every((name) => typeof name === 'string' && /^[^\s-]\S*$/.test(name)),
    'commands',
    'be an array of non-empty strings without whitespace that do not start with `-`',
  );
}

function checkKeysAndChoices(entries: Entry[]): void {
  const errors: string[] = [];
  const refuse = (
    message: string,
    test: (flag: AnyFlag, key: string) => unknown,
    show: (entry: Entry) => string,
  ): void => {
    const shown = entries.filter(([key, flag]) => test(flag, key)).map(show);
    if (shown.length) errors.push(`${message} Invalid flags: ${shown.join(', ')}`);
  };
  const asDeclared = ([key]: Entry): string => inBackticks([`--${key}`]);
  refuse(
    "Flag keys may not contain '-'.",
    (_, key) => key.includes('-'),
    ([key]) => inBackticks([key]),
  );
  refuse(
    'The option `choices` must be an array.',
    ({choices}) => choices !== undefined && !Array.isArray(choices),
    asDeclared,
  );
  refuse(
    'Each value of the option `choices` must be of the same type as its flag.',
    ({type, choices}) => type && Array.isArray(choices) && choices.some((choice) => typeof choice !== type),
    ([key, {type}]) => `(${inBackticks([longForm(key)])}, type: '${type}')`,
  );
  refuse(
    'Each value of the option `default` must exist within the option `choices`.',
    ({choices, default: value}) =>
      Array.isArray(choices) && value !== undefined && [value].flat().some((item) => !choices.includes(item)),
    asDeclared,
  );
  if (errors.length) throw new DefinitionError(errors.join('\n'));
}

/** A list is named after its first item: `string-array`. */
function typeNameOf(value: unknown): string {
  if (Array.isArray(value)) return value.length ? `${typeNameOf(value[0])}-array` : 'array';
  return typeof value === 'object' ? tagOf(value).toLowerCase() : typeof value;
}

function checkType(name: string, type: string | undefined, value?: unknown): void {
  if (!type) return;
  if (!TYPES.includes(type))
    throw typeError(`Expected type of "${name}" to be one of ["${TYPES.join('", "')}"], got "${type}"`);
  const expected = type === 'array' ? 'string-array' : type;
  const actual = typeNameOf(value);
  if (value !== undefined && actual !== expected && !(actual === 'array' && type.endsWith('array')))
    throw typeError(`Expected "${name}" default value to be of type "${expected}", got "${actual}"`);
}

/** The default as written, or `booleanDefault` where that stands in. */
export function defaultOf(flag: AnyFlag, settings: Settings): unknown {
  if (flag.isMultiple && flag.default === null) return [];
  if (flag.type !== 'boolean' || Object.hasOwn(flag, 'default')) return flag.default;
  const value = 'booleanDefault' in settings ? settings.booleanDefault : false;
  return flag.isMultiple && value !== undefined ? [value] : value;
}

/** Gives the flags that are declared. */
export function checkedFlags(settings: Settings): Entry[] {
  checkShapes(settings);
  const entries = Object.entries(settings.flags ?? {}).filter(([key]) => key !== '--');
  checkKeysAndChoices(entries);
  for (const [key, flag] of entries) {
    const type = flag.isMultiple ? [...toArray(flag.type), 'array'].join('-') : flag.type;
    checkType(kebabCase(key), type, defaultOf(flag, settings));
  }
  const {input, inferType} = settings;
  if (!inferType) checkType('_', typeof input === 'string' ? input : input?.type);
  return entries;
}
