// An option that has been named takes its value from the words.
import {readWord} from '../layers/layer';
import {spotIn, textAt, type Origin, type Word} from '../model/input';
import {itemTypeOf} from '../model/shape';
import {awaitsValue, type OptionSpec} from '../model/spec';
import {copy} from '../support/plain';
import type {DashedWord} from './lexer';
import {looksLikeValue, typographicName} from './looks';
import {originOf, type Scan} from './state';

const valueFollows = ({command, words}: Scan): boolean => looksLikeValue(command, words.peek());

function takeNext({words, layer}: Scan, option: OptionSpec, word: Word, label: string): void {
  const next = words.next()!;
  layer.setText(option, next.text, originOf(word, label, next));
}

function takeAttached(scan: Scan, option: OptionSpec, origin: Origin, name: string, negated: boolean): void {
  const text = textAt(origin.text!);
  let value = readWord(negated ? {...option, takes: 'flag'} : option, text);
  if (text === '') {
    if (itemTypeOf(option.type)) value = [];
    if (value !== '' && !Array.isArray(value)) {
      const {word, label} = origin;
      return scan.findings.report({kind: 'empty value', at: spotIn(word!), option, label, name}, option);
    }
  }
  scan.layer.setText(option, text, origin, negated && typeof value === 'boolean' ? !value : value);
}

function takeBuiltIn(scan: Scan, option: OptionSpec, attached: string | undefined): void {
  const {words} = scan;
  const value = attached ?? (awaitsValue(option) && valueFollows(scan) ? words.next()!.text : undefined);
  if (value === undefined && awaitsValue(option) && words.peek() === undefined) scan.pending = option;
  scan.requests.push({option, value, next: words.peek()});
}

/** @param attached The value within the word itself. */
export function take(
  scan: Scan,
  option: OptionSpec,
  word: Word,
  label: string,
  token: DashedWord,
  attached: string | undefined,
  negated: boolean,
): void {
  const {layer, words, findings} = scan;
  if (option.action) return takeBuiltIn(scan, option, attached);
  if (attached !== undefined) {
    scan.counts?.delete(option);
    takeAttached(scan, option, originOf(word, label, word, word.text.length - attached.length), token.name, negated);
  } else if (option.takes === 'flag' || negated) {
    layer.set(option, !negated, originOf(word, label));
  } else if (option.takes === 'count') {
    const before = scan.counts?.get(option)?.[0] ?? (layer.entries.get(option)?.value as number | undefined) ?? 0;
    (scan.counts ??= new Map()).set(option, [before + 1, originOf(word, label)]);
  } else if (option.takes === 'implicit') {
    layer.set(option, copy(option.implicit), originOf(word, label));
  } else if (valueFollows(scan)) {
    takeNext(scan, option, word, label);
  } else {
    findings.report({kind: 'missing value', at: spotIn(word), option, label, next: words.peekWord()}, option);
    if (words.peek() === undefined) scan.pending = option;
  }
  if (option.takes === 'words') {
    while (valueFollows(scan) && !typographicName(scan.command, words.peek()!) && !findings.isFull)
      takeNext(scan, option, word, label);
    if (words.peek() === undefined) scan.pending = option;
  }
  if (option.settings.restPositional) scan.optionsEnded = true;
}
