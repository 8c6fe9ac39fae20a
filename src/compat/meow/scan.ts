// meow's grammar. Words become mentions of flags, and other words.
import {INPUT} from '../../model/input';
import {lex, WordReader} from '../../words/lexer';
import type {Settings, Spec} from './definition';

export interface Mention {
  readonly name: string;
  /** `false` for `--no-name`, `undefined` for a bare flag. */
  readonly value: string | false | undefined;
}

export interface Scanned {
  readonly mentions: Mention[];
  readonly positionals: string[];
  /** What follows `--` or the command. */
  readonly rest: string[];
  /** The words that name an undeclared flag. */
  readonly unknown: string[];
}

const NEGATIVE_NUMBER = /^-(\d+(\.\d+)?|\.\d+)$/;
const ONLY_DASHES = /^---+(=|$)/;
const NUMBER_HERE = /\d+(\.\d*)?(e-?\d+)?$/y;

/** The value that starts at `at` in a cluster, if the rest of it is one. */
function attachedValue(cluster: string, at: number): string | undefined {
  if (at === cluster.length - 1 && cluster[at] === '-') return '-';
  if (at < cluster.length - 1 && /\W/.test(cluster[at])) return cluster.slice(cluster[at] === '=' ? at + 1 : at);
  NUMBER_HERE.lastIndex = at;
  return /[a-z]/i.test(cluster[at - 1]) && NUMBER_HERE.test(cluster) ? cluster.slice(at) : undefined;
}

export function scan(words: readonly string[], spec: Spec, {commands, allowUnknownFlags}: Settings): Scanned {
  const reader = new WordReader({source: INPUT, words});
  const found: Scanned = {mentions: [], positionals: [], rest: [], unknown: []};
  // These two are about the word that is being read.
  let areAllDeclared: boolean;
  let allowsUndeclared: boolean;

  function mention(name: string, value: Mention['value'], isKnown = Boolean(spec.find(name))): void {
    found.mentions.push({name, value});
    areAllDeclared &&= isKnown;
  }

  function mentionWithNextWord(name: string, looksLikeFlag: RegExp): void {
    const next = reader.peek();
    const flag = spec.find(name);
    const isValue = (text: string): boolean =>
      flag?.type === 'boolean'
        ? text === 'true' || text === 'false'
        : NEGATIVE_NUMBER.test(text) || !(flag?.isMultiple ? /^-/ : looksLikeFlag).test(text);
    mention(name, next !== undefined && (flag || allowsUndeclared) && isValue(next) ? reader.next()!.text : undefined);
  }

  /** `--list=` counts as a bare `--list` when it is the last word. */
  function readAssignment(name: string, value: string): void {
    const flag = spec.find(name);
    const isBare = !value && flag?.isMultiple && flag.type !== 'boolean' && reader.peek() === undefined;
    mention(name, isBare ? undefined : value);
  }

  function readNegation(name: string): void {
    const asDeclared = spec.find(`no-${name}`);
    mention(name, false, Boolean(asDeclared ?? spec.find(name)));
    if (asDeclared && (asDeclared.type ?? 'boolean') === 'boolean') mention(`no-${name}`, undefined);
    else if (asDeclared) mentionWithNextWord(`no-${name}`, /^-/);
  }

  function readCluster(letters: string): void {
    for (let at = 1; at < letters.length; at++) {
      const value = attachedValue(letters, at);
      mention(letters[at - 1], value);
      if (value !== undefined) return;
    }
    mentionWithNextWord(letters.at(-1)!, /^--?[^-]/);
  }

  for (let word; (word = reader.next());) {
    const {text, index} = word;
    if (text === '--') return {...found, rest: words.slice(index + 1)};
    const dashed = NEGATIVE_NUMBER.test(text) || ONLY_DASHES.test(text) ? undefined : lex(text);
    areAllDeclared = true;
    // meow lets `-ls` pass if `ls` is a short flag, though it goes on to read it as `-l -s`.
    allowsUndeclared = allowUnknownFlags || Boolean(dashed && spec.find(dashed.name));
    if (!dashed) {
      found.positionals.push(text);
      if (commands) return {...found, rest: words.slice(index + 1)};
    } else if (dashed.dashes === 1 && !/^.\../.test(dashed.name)) readCluster(text.slice(1));
    else if (!dashed.name) mentionWithNextWord(text.slice(2), /^-/);
    else if (dashed.value !== undefined) readAssignment(dashed.name, dashed.value);
    else if (/^no-./.test(dashed.name)) readNegation(dashed.name.slice(3));
    else mentionWithNextWord(dashed.name, /^-/);
    if (!areAllDeclared && !allowsUndeclared) found.unknown.push(text);
  }
  return found;
}
