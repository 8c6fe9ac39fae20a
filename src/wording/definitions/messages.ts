// What the author of a definition is told.
import type {Refusal} from '../../model/refusal';
import type {OptionSpec} from '../../model/spec/spec';
import type {Unknown} from '../../model/type';
import {levn} from '../../support/libraries';
import {asText, messageOf} from '../../support/plain';
import {didYouMean} from '../../text/phrases';
import {similarNames} from '../../text/suggest';
import {explain, formatPath} from '../refusals';
import {isSecret} from '../secrets/options';
import {MASK, withoutSecrets} from '../secrets/patterns';
import {maskRefusal, secretsInValue, withMaskedParts} from '../secrets/refusals';
import {describeValue} from '../values';
import {unknownKeyText, wrongKindText} from './keys';
import {malformedTypeText, typeNotTextText, unknownTypeText} from './types';

/** `unknown key 'defualt'; did you mean 'default'?` */
function noSuchName(what: string, name: string, known: Iterable<string>): string {
  const suggestion = didYouMean(similarNames(name, known).map((other) => `'${other}'`));
  return `${what} '${name}'${suggestion ? `; ${suggestion}` : '.'}`;
}

/** For a name that is written as in help: `--port` or `port <n>`. */
function spelledOutName(name: string): string {
  const words = name
    .replace(/^[<[]|\.{2,}|[>\]?]$/g, '')
    .replace(/[<[=].*/, '')
    .split(/[\s,|]+/)
    .map((word) => word.replace(/^-+/, ''));
  const meant = words.reduce((longest, word) => (word.length > longest.length ? word : longest));
  const hasSeveral = words.filter(Boolean).length > 1 && /[,|]/.test(name);
  const more = hasSeveral
    ? " Other names go in the list 'alias'."
    : name.includes('..')
      ? " A list is a type, such as '[String]'."
      : '';
  return `write a name without dashes, spaces or its value: '${meant}', not '${name}'.${more}`;
}

/** What is wrong with a value that a definition spells out. A default often comes from a variable, and may be a secret. */
export function explainMasked(option: OptionSpec, value: unknown, refusal: Refusal): ReturnType<typeof explain> {
  const secrets = secretsInValue(option, value);
  if (isSecret(option, true)) return explain(maskRefusal(refusal, option, secrets));
  const {got} = refusal.reason as {got?: unknown};
  const shown = typeof got !== 'string' ? got : secrets.includes(got) ? MASK : withoutSecrets(got, option);
  return explain(withMaskedParts(refusal, shown, secrets));
}

/** levn's own words, which optionator's messages quote, where levn refuses the text for the same cause. */
function levnComplaint(typeText: string, text: string, refusal: Refusal): string | undefined {
  if (text.length > 1000) return undefined;
  try {
    levn().parse(typeText, text);
    return undefined;
  } catch (error) {
    const message = messageOf(error);
    return message.startsWith('Type not defined') && (refusal.hint as Unknown | undefined)?.kind !== 'unknown'
      ? undefined
      : message;
  }
}

/** Without an edition these values mean "no default", so a program that moves to one may have them on any type. */
function adviceForNoDefault(literal: unknown, typeText: string): string | undefined {
  if (literal === null) return `write the type as 'Maybe ${typeText}', or leave the default out`;
  return literal === false || literal === '' ? 'for no default, leave it out' : undefined;
}

/** @param aliased The type string behind the owner's. */
function badLiteral(
  owner: Pick<OptionSpec, 'names' | 'settings' | 'typeText' | 'type'> & {title: string; strict: boolean},
  aliased: string,
  what: string,
  literal: unknown,
  refusal: Refusal,
): string {
  const {title, typeText, settings, strict} = owner;
  // The option is not compiled yet, but these parts of it tell what is secret.
  const holdsSecret =
    settings.secret === true || (strict && secretsInValue(owner as unknown as OptionSpec, literal).length > 0);
  if (holdsSecret) return `${title}: a secret ${what} value is not of type '${typeText}'.`;
  const {problem, hint} = explain(refusal);
  if (strict) {
    const advice = (what === 'default' && adviceForNoDefault(literal, typeText)) || hint;
    const subject = formatPath(what === 'default' ? 'the default' : `the ${what} value`, refusal.path);
    return `${title}: ${subject} ${problem}${advice ? ` (${advice})` : ''}.`;
  }
  const ownWords = `${formatPath('value', refusal.path)} ${problem}${hint ? ` (${hint})` : ''}.`;
  const reason = (typeof literal === 'string' && levnComplaint(aliased, literal, refusal)) || ownWords;
  return `${title}: Error parsing ${what} value '${asText(literal)}' for type '${typeText}': ${reason}`;
}

/** A title is how a message starts: `Option 'port'`. */
export const DEFINITION_MESSAGES = {
  'no options': () => 'No options defined.',
  'not a list': (what: string) => `'${what}' must be a list.`,
  'entry not an object': (what: string, entry: unknown) => `Each of '${what}' must be an object, not ${asText(entry)}.`,
  'nameless entry': (what: string, key: string) => `Each of '${what}' needs the key '${key}'.`,
  'nameless item': () => "Each of 'options' needs the key 'option' or 'heading'.",
  'no such name': (title: string, what: string, name: unknown, known: Iterable<string>) =>
    `${title}: ${noSuchName(what, asText(name), known)}`,
  'unknown key': unknownKeyText,
  'wrong kind': wrongKindText,
  'replaced key': (title: string, key: string, instead: string) => `${title}: edition 2 has no '${key}'; ${instead}.`,
  'needs edition': (title: string, key: string) => `${title}: '${key}' needs 'edition: 2' on the config.`,
  'unknown edition': (edition: unknown) =>
    `Config: edition must be the number 2, or left out, not ${describeValue(edition)}.`,
  'other edition': (title: string, edition: number) =>
    `${title} is written for edition ${edition}, so the config must say the same.`,
  'name twice': (what: string, name: string) => `${what} '${name}' already defined.`,
  'spelled-out name': (title: string, name: string) => `${title}: ${spelledOutName(name)}`,
  'aliased number': () => "-NUM option can't have aliases.",
  'too deep': (title: string) => `${title} is nested too deeply.`,
  'unknown color': (title: string, color: string) => `${title}: unknown color '${color}'.`,

  'bad key': (title: string, key: unknown) => `${title}: '${asText(key)}' cannot be a key of the result.`,
  'key twice': (one: OptionSpec, other: OptionSpec) =>
    `'${one.name}' and '${other.name}' would both be the result's key '${one.key}'.`,
  'key of commands': (name: string) =>
    `'${name}' would be the result's key 'command', which holds the name of the command. Give it a 'key'.`,

  'key of files': (key: string) =>
    `'${key}' has a meaning of its own in a config file. Rename the option or command of that name${key === 'extends' ? '' : ", or set 'profiles.key'"}.`,
  'no profile option': () =>
    "profiles: 'option' must name an option that takes one word and has no 'prompt', as in {option: 'stage'}.",

  'no type': (name: string, strict: boolean) =>
    `No type defined for option '${name}'.${strict ? " Write type: 'Boolean' for a flag, or a type such as 'String'." : ''}`,
  'type not text': typeNotTextText,
  'bad type': (title: string, typeText: string, error: unknown, strict: boolean) =>
    strict ? malformedTypeText(title, typeText) : `${title}: Error parsing type '${typeText}': ${messageOf(error)}`,
  'unknown type': unknownTypeText,
  'trailing text': (title: string, typeText: string) => malformedTypeText(title, typeText, 'has text after its end'),
  'bad literal': badLiteral,
  'bad default': (title: string, option: OptionSpec, refusal: Refusal) =>
    `${title}: the default ${explainMasked(option, option.default!.value, refusal).problem.replace(/\.?$/, '.')}`,
  'object as choice': (title: string) =>
    `${title}: enum lists the values themselves. To describe them, write an object: {json: 'For scripts'}.`,
  'bad validator': (title: string) => `${title}: validate must be a RegExp, a function or a Standard Schema.`,
  'waiting requirement': (name: string) => `Option '${name}': required must be synchronous, but it returned a promise.`,
  'bad repeats': () => 'Invalid setting for concatRepeatedArrays',
  misfit: (title: string, key: string, needs: string, typeText: string) =>
    `${title}: ${key} needs ${needs.replace('$', () => typeText)}.`,

  'bad condition': (title: string, name: string, refusal: Refusal) =>
    `${title}: '${name}' ${explain(refusal).problem}.`,
  'no operator': (name: string) =>
    `Option '${name}': If you have more than one dependency, you must specify either 'and' or 'or'`,
  'rule not a list': (key: string) => `${key}: each rule must be a list, as in [['a', 'b']].`,

  'two lists': (name: string) =>
    `Positional '${name}': only one positional may be a list, and one more with afterDashes.`,
  'two after dashes': (name: string) => `Positional '${name}': only one positional may have afterDashes.`,
  'in command': (path: readonly string[], message: string) => `Command '${path.join(' ')}': ${message}`,
  'bad command name': (title: string) =>
    `${title}: a name is one word that starts with no dash. Nest commands in 'commands', and list their arguments in 'positionals'.`,
  'default as name': (title: string) => `${title}: give it a name, and write that in its parent's 'defaultCommand'.`,
  'default command and positionals': (command: string, positional: string) =>
    `defaultCommand: '${command}' would take the words of the positional '${positional}'.`,
  'needs main': (title: string, key: string) => `${title}: run never acts on '${key}'. Use main, from optwright/cli.`,
  'no action': (path: readonly string[]) =>
    `Command '${path.join(' ')}' has no 'action', so main has nothing to do for it.`,
  'beside load': (title: string, key: string) => `${title}: '${key}' belongs beside 'load', not in what that gives.`,
  'load without main': (title: string) =>
    `${title}: 'load' is a function that only main and loadCommands call, from optwright/cli.`,
};
