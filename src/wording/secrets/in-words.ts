// Where the secrets stand in a command line, an args file or a variable.
import type {Line} from '../../model/input';
import type {Span} from '../../model/refusal';
import {hasPath} from '../../model/shape';
import {commandsIn} from '../../model/spec/commands';
import type {CommandSpec, OptionSpec} from '../../model/spec/spec';
import {similarNames} from '../../text/suggest';
import type {Secrecy, Secrets} from './names';
import {isText} from './patterns';

/** A name after dashes of any kind. One word may hold several, as `"$OPTIONS"` gives. */
const DASHED_NAME = /(?<![^\s"'=])([\p{Pd}\u2212]{1,3})(?:no-)?([^=:\s"']+)[=:]?\s*/gu;
const OPTION = /^(?:--[a-z][\w.-]*|-[a-zA-Z]{1,3}|--)(?:=|$)/;
const BOOLEAN = /^(?:true|false|yes|no|on|off)$/;

/** What a name in a word says of the value after it. A flag says nothing. */
type Name = {secrecy?: Secrecy; valueStart: number; isDeclared?: boolean; isGuess?: boolean};

/** Where a secret starts that lacks its space, as in `-vpVALUE` or `--tokenVALUE`. */
function gluedSecretAt(name: string, isCluster: boolean, {options, secretNames}: Secrets): number | undefined {
  const letters = isCluster ? name.split('', 200) : [];
  const taker = letters.findIndex((letter) => secretNames.has(letter) || options.get(letter)?.takes === 'value');
  // `-P` may be a slip for `-p`.
  if (secretNames.has(letters[0]?.toLowerCase())) return 1;
  if (secretNames.has(letters[taker])) return taker + 1;
  const owner = [...secretNames].findLast((each) => each.length > 2 && name.startsWith(each));
  // `--token-file` is another name. So is `--tokenize`, unless the option is marked.
  const restOfName = owner && options.get(owner)!.settings.secret ? /^[._-][a-z._-]*$/ : /^[a-z._-]*$/;
  return owner && !restOfName.test(name.slice(owner.length)) ? owner.length : undefined;
}

function readName({0: whole, 1: dashes, 2: name, index, input}: RegExpExecArray, next: string, secrets: Secrets): Name {
  const valueStart = index + whole.length;
  const option = (!secrets.lostCommand && secrets.context.command.byName.get(name)) || secrets.options.get(name);
  if (option?.takes === 'flag' || option?.takes === 'count') return {valueStart, isDeclared: true};
  const value = input.slice(valueStart, valueStart + 99) || next;
  const secrecy = secrets.secrecyAfter(name, isText(name, value), value, option);
  if (option || secrets.slipFor(name) === 'secret')
    return {secrecy, valueStart, isDeclared: !!option, isGuess: option && !option.settings.secret};
  const isCluster = dashes.length === 1;
  const glued = gluedSecretAt(name, isCluster, secrets);
  if (glued && glued < name.length) return {secrecy: 'secret', valueStart: index + whole.indexOf(name) + glued};
  if (glued || secrecy === 'secret') return {secrecy: 'secret', valueStart};
  const isFlagsOrNumber = isCluster && (secrets.options.has(name.at(-1)!) || /^[\d.]/.test(name));
  return {secrecy: isFlagsOrNumber ? undefined : secrecy, valueStart};
}

/** Whether the word is plainly the positional's own: a slip for one of its choices, or the name of a file. */
function suits(text: string, {choices, type}: OptionSpec): boolean {
  return choices ? similarNames(text, choices.texts).length > 0 : hasPath(type) && /\.[a-z][a-z\d]{0,4}$/i.test(text);
}

/** For each word, its secret parts. `runsOnFrom` is the marked secret that the word may be a part of. */
export function secretsInWords(line: Line, secrets: Secrets): {spans: Span[]; runsOnFrom?: string | undefined}[] {
  const {command, values = []} = secrets.context;
  const taken = new Map(values.filter(({at}) => at.word.line === line).map((value) => [value.at.word.index, value]));
  const takesSecret = ({positionals = []}: CommandSpec): boolean => positionals.some((each) => secrets.isSecret(each));
  const hasSecretPositional = commandsIn(command).some(takesSecret);
  const lostCommand = secrets.lostCommand?.line === line ? secrets.lostCommand.index : undefined;
  /** What the word before says of this one. */
  let previous: Secrecy | undefined;
  let isAfterSecret = false;
  /** No option or command has come since this marked secret. Without its quotes, it may go on in any of these words. */
  let openSecret: string | undefined;

  const endsValue = (text: string, index: number): boolean =>
    taken.get(index)?.option.positional === false || OPTION.test(text) || secrets.commands.has(text);

  /** Whether the word names a marked secret, whose value the user may have put before it. */
  const lacksItsValue = (index: number): boolean => {
    const [text = '', next = '--'] = line.words.slice(index, index + 2);
    const option = secrets.options.get(/^(?:--|-\w*(?=\w$))(.*)/.exec(text)?.[1] ?? '');
    return !!option?.settings.secret && option.takes !== 'flag' && OPTION.test(next) && !taken.has(index + 1);
  };

  /** Whether a mistake may have moved a secret here. It may move a secret positional to the place of any other. */
  const isSuspect = (text: string, index: number): boolean => {
    const taker = taken.get(index)?.option;
    if (previous === 'secret') return text !== '--';
    if (endsValue(text, index) || BOOLEAN.test(text)) return false;
    if (text[0] === '@' && command.config.argFiles) return previous === 'unknown' || takesSecret(command);
    if (taker && !hasSecretPositional && suits(text, taker)) return false;
    const isBesideSecret = !!openSecret || lacksItsValue(index + 1);
    const isStray = isBesideSecret || (previous ? previous === 'unknown' : isAfterSecret && !taker);
    if (index === lostCommand) return isStray && !similarNames(text, secrets.commands.keys()).length;
    if (!isStray && !hasSecretPositional) return false;
    const isSlipForOption = text[0] === '-' && secrets.slipFor(text.replace(/^-+|=[^]*/g, '')) === 'open';
    return !isSlipForOption;
  };

  return line.words.map((text, index) => {
    // In `--token = VALUE`, the value is still to come.
    if (previous === 'secret' && /^[=:]$/.test(text)) return {spans: []};
    const {option, at: {start = 0} = {}} = taken.get(index) ?? {};
    const matches = option?.settings.secret === false ? [] : [...text.matchAll(DASHED_NAME)];
    const names = matches.map((match) => readName(match, line.words[index + 1] ?? '', secrets));
    const ownName = matches[0]?.index === 0 && !start ? names[0] : undefined;
    const name = names.find(({secrecy}) => secrecy === 'secret') ?? ownName;

    const spans = secrets.within(text.slice(start), option, start);
    if (option && secrets.isSecret(option, text.slice(start))) spans.push([start, text.length]);
    // A value of several lines in an env file may have lost its closing quote, and then holds other variables.
    if (line.source.file && text.includes('\n')) spans.push([text.indexOf('\n'), text.length]);
    if (name?.secrecy && name.secrecy !== 'open') spans.push([name.valueStart, text.length]);
    const isMaskedWhole = !(name?.isDeclared && text[0] === '-') && isSuspect(text, index);
    if (isMaskedWhole) spans.push([0, text.length]);
    const runsOnFrom = isMaskedWhole && previous !== 'secret' ? openSecret : undefined;

    // `APP_PIN=a b`, `pin: a` or `APP_PIN = a`.
    const [, key = ''] = /^([^=:]*)[=:]/.exec(text + (line.words[index + 1] === '=' ? '=' : '')) ?? [];
    const isMarked = (name?.secrecy === 'secret' && !name.isGuess) || (text[0] !== '-' && secrets.isMarked(key));
    if (isMarked && secrets.areDeclared)
      openSecret = text.slice(0, name?.valueStart ?? key.length).replace(/[=:]$/, '');
    else if (previous !== 'secret' && endsValue(text, index)) openSecret = undefined;
    previous = name?.valueStart === text.length ? name.secrecy : undefined;
    const isNameWithoutDashes = secrets.secretNames.has(text) && !option && !secrets.commands.has(text);
    // A mistyped command may be one that is not loaded, whose secrets may stand anywhere.
    isAfterSecret ||=
      name?.secrecy === 'secret' || isNameWithoutDashes || (index === lostCommand && !!secrets.stubs.size);
    return {spans, runsOnFrom};
  });
}
