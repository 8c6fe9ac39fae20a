// What the author is told about a key that does not belong, or that holds the wrong kind of value.
import {KEYS, type Part, type Row} from '../../model/keys/table';
import type {Edition} from '../../model/spec/spec';
import {asText, isPlainObject} from '../../support/plain';
import {didYouMean, listOf} from '../../text/phrases';
import {similarNames} from '../../text/suggest';

/** Keys of commander, yargs, meow, citty and `util.parseArgs`, each list under ours of the same meaning. */
const FOREIGN_KEYS: Readonly<Record<string, string>> = {
  option: 'name long flags flag',
  command: 'name',
  name: 'option positional scriptName',
  alias: 'short shortFlag char aliases',
  hidden: 'hideHelp',
  builtIns: 'help helpOption autoHelp',
  description: 'describe desc help summary brief',
  enum: 'choices values options oneOf',
  required: 'demandOption demand mandatory isRequired',
  default: 'defaultValue',
  implicit: 'preset',
  dependsOn: 'implies requires',
  exactlyOne: 'oneOf',
  validate: 'check validator schema',
  transform: 'coerce parse parser argParser',
  placeholder: 'metavar valueName valueHint argumentName',
  env: 'envVar envName variable',
  envPrefix: 'env',
  options: 'flags builder',
  positionals: 'args arguments allowPositionals',
  commands: 'subcommands subCommands',
  commandRequired: 'demandCommand',
  allowUnknown: 'allowUnknownOption allowUnknownFlags',
  action: 'handler run func',
  before: 'middleware middlewares preAction setup',
  after: 'postAction cleanup',
  prepend: 'usage',
  append: 'epilog epilogue',
  example: 'examples',
};

/** Their keys that no one key of ours stands for. */
const FOREIGN_ADVICE: Readonly<Record<string, string>> = {
  "a list is a type, such as '[String]'": 'multi multiple isMultiple array variadic nargs',
  "write the type, such as type: 'Int'": 'string number boolean kind',
  "'type' says how a value is read, and in edition 2 'transform' converts it":
    'coerce parse parser argParser normalize',
  "list the options in 'mutuallyExclusive', beside 'options'": 'conflicts exclusive',
  "it is optional unless 'required' is set": 'optional',
  'commands inherit every option of their parents': 'global persistent',
  'every flag has its --no- form': 'negatable negate allowNegative',
  "name the command in its parent's 'defaultCommand'": 'isDefault',
  "put {heading: 'Title'} before it in the list": 'group helpGroup',
  "an option needs its value unless it has 'implicit'": 'requiresArg',
};

const PLACES: Readonly<Partial<Record<Part, string>>> = {
  config: 'the config',
  command: 'a command',
  option: 'an option',
  positional: 'a positional',
};

function entriesFor(table: Readonly<Record<string, string>>, key: string): string[] {
  return Object.keys(table).filter((entry) => table[entry].split(' ').includes(key));
}

function suggest(names: readonly string[]): string | undefined {
  return didYouMean(names.map((name) => `'${name}'`));
}

function placeAdvice(key: string): string | undefined {
  const places = Object.entries(PLACES).filter(([part]) => Object.hasOwn(KEYS[part as Part], key));
  return places.length ? `it stands on ${listOf(places.map(([, place]) => place))}` : undefined;
}

export function unknownKeyText(title: string, key: string, part: Part, edition: Edition): string {
  const known = Object.entries<Row>(KEYS[part])
    .filter(([, {instead, needsEdition}]) => (edition === 1 ? !needsEdition : !instead))
    .map(([name]) => name);
  const advice =
    suggest(entriesFor(FOREIGN_KEYS, key).filter((ours) => known.includes(ours))) ??
    entriesFor(FOREIGN_ADVICE, key)[0] ??
    placeAdvice(key) ??
    suggest(similarNames(key, known)) ??
    `the keys are ${known.toSorted().join(', ')}`;
  const sentence = `${title}: unknown key '${key}'; ${advice}`;
  return sentence.endsWith('?') ? sentence : `${sentence}.`;
}

/** Text is never quoted, as it may be a secret that was put under the wrong key. */
export function kindOfValue(value: unknown): string {
  if (Array.isArray(value)) return 'a list';
  if (typeof value === 'string') return 'text';
  if (typeof value === 'function') return 'a function';
  return isPlainObject(value) ? 'an object' : asText(value);
}

export function wrongKindText(title: string, key: string, {expected, words}: Row, value: unknown): string {
  if (words && typeof value === 'string') {
    const advice = suggest(similarNames(value, words)) ?? `it must be ${expected}.`;
    return `${title}: ${key} cannot be '${value}'; ${advice}`;
  }
  const given = kindOfValue(value);
  // The list or the object itself is right then, and something in it is not.
  const isInside = typeof value === 'object' && expected.includes(given);
  return `${title}: ${key} must be ${expected}${isInside ? '' : `, not ${given}`}.`;
}
