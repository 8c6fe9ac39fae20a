// Where the secrets stand in a command line, an args file or a variable.
import type {Line, Word} from '../../model/input';
import type {Span} from '../../model/refusal';
import {commandsIn} from '../../model/spec/commands';
import type {CommandSpec, OptionSpec} from '../../model/spec/spec';
import {similarNames} from '../../text/suggest';
import type {Secrecy, Secrets} from './names';
import {isText} from './patterns';

/** A name after dashes of any kind. One word may hold several, as `"$OPTIONS"` gives. */
const DASHED_NAME = /(?<![^\s"'=])([-\u2010-\u2015\u2212\ufe58\ufe63\uff0d]{1,3})(?:no-)?([^=:\s"']+)[=:]?\s*/g;
const LOOKS_LIKE_OPTION = /^(?:--[a-z][a-z.-]*\d?|-[a-zA-Z]{1,3}|--)(?:=|$)/;
const BOOLEAN_WORD = /^(?:true|false|yes|no|on|off)$/i;

/** What a name says of the value at `start`, which is the next word if this one ends there. A flag says nothing. */
type Naming = {secrecy?: Secrecy; start: number; isDeclared?: boolean};

/** Where a secret starts that lacks its space, as in `-vpVALUE` or `--tokenVALUE`. `--token-file` is another name. */
function gluedValueAt(name: string, isCluster: boolean, {options, secretNames}: Secrets): number | undefined {
  if (isCluster) {
    // `-P` may be a slip for `-p`.
    if (secretNames.has(name[0].toLowerCase())) return 1;
    const taker = name
      .split('', 200)
      .findIndex((letter) => secretNames.has(letter) || options.get(letter)?.takes === 'value');
    if (secretNames.has(name[taker])) return taker + 1;
  }
  const owner = [...secretNames].findLast((each) => each.length > 2 && name.startsWith(each));
  const valuePattern = owner && options.get(owner)!.settings.secret ? /^\w|[^a-z.-]/ : /[^a-z.-]/;
  return owner && valuePattern.test(name.slice(owner.length)) ? owner.length : undefined;
}

function namingAt(match: RegExpExecArray, next: string, lostCommand: Word | undefined, secrets: Secrets): Naming {
  const {0: whole, 1: dashes, 2: name, index, input} = match;
  const start = index + whole.length;
  const option = (!lostCommand && secrets.context.command.byName.get(name)) || secrets.options.get(name);
  const secrecy = secrets.secrecyAfter(name, isText(input.slice(start, start + 99) || next), option);
  if (option) return {secrecy: ['flag', 'count'].includes(option.takes) ? undefined : secrecy, start, isDeclared: true};
  const isCluster = dashes.length === 1;
  const glued = gluedValueAt(name, isCluster, secrets);
  if (glued && glued < name.length && secrets.slipFor(name) !== 'secret')
    return {secrecy: 'secret', start: index + whole.indexOf(name) + glued};
  if (glued || secrecy === 'secret') return {secrecy: 'secret', start};
  const isFlagsOrNumber = isCluster && (secrets.options.has(name.at(-1)!) || /^[\d.]/.test(name));
  return {secrecy: isFlagsOrNumber ? undefined : secrecy, start};
}

/** For each word, its secret parts. `lostCommand` is the word that stood in a command's place and was none. */
export function secretsInWords(line: Line, lostCommand: Word | undefined, secrets: Secrets): Span[][] {
  const {command, values = []} = secrets.context;
  const taken = new Map(values.flatMap((value) => (value.at.word.line === line ? [[value.at.word.index, value]] : [])));
  const hasSecretPositional = ({positionals}: CommandSpec): boolean =>
    !!positionals?.some((each) => secrets.isSecret(each));
  const [isPositionalSecret, isAnyPositionalSecret] = [
    hasSecretPositional(command),
    commandsIn(command).some(hasSecretPositional),
  ];
  /** What the word before says of this one. */
  let previous: Secrecy | undefined;
  let isAfterSecret = false;

  const isWhollySecret = (text: string, index: number, taker: OptionSpec | undefined): boolean => {
    if (previous === 'secret') return text !== '--';
    if (taker?.positional === false || LOOKS_LIKE_OPTION.test(text) || secrets.commands.has(text)) return false;
    if (text[0] === '@' && command.config.argFiles) return isPositionalSecret || previous === 'unknown';
    const isStray = isAfterSecret && !taker && previous !== 'open' && !BOOLEAN_WORD.test(text);
    const isSuspect = isStray || previous === 'unknown';
    if (lostCommand?.line === line && lostCommand.index === index)
      return isSuspect && !similarNames(text, secrets.commands.keys()).length;
    // A mistake may move a secret positional to the place of any other.
    if (!isSuspect && !isAnyPositionalSecret) return false;
    return text[0] !== '-' || secrets.slipFor(text.replace(/^-+|=[^]*/g, '')) !== 'open';
  };

  return line.words.map((text, index) => {
    const {option, at: {start = 0} = {}} = taken.get(index) ?? {};
    const spans = secrets.within(text.slice(start), option).map(([from, to]): Span => [start + from, start + to]);
    if (option && secrets.isSecret(option)) spans.push([start, text.length]);
    // In `--token = VALUE`, the value is still to come.
    if (previous === 'secret' && /^[=:]$/.test(text)) return [];

    // The word's own name counts, unless a secret's name stands in it.
    let naming: Naming | undefined;
    for (const match of option?.settings.secret === false ? [] : text.matchAll(DASHED_NAME)) {
      const found = namingAt(match, line.words[index + 1] ?? '', lostCommand, secrets);
      if (found.secrecy === 'secret' || (!match.index && !start)) naming = found;
      if (found.secrecy === 'secret') break;
    }
    if (naming?.secrecy && naming.secrecy !== 'open') spans.push([naming.start, text.length]);
    const isOption = naming?.isDeclared && text[0] === '-';
    if (!isOption && isWhollySecret(text, index, option)) spans.push([0, text.length]);
    previous = naming?.start === text.length ? naming.secrecy : undefined;
    isAfterSecret ||= naming?.secrecy === 'secret';
    return spans;
  });
}
