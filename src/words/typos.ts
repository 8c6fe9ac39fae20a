// A mistyped option is recorded with what it may have meant, and the scan goes on as if that had been entered.
import {declaredFields} from '../layers/dotted/fields';
import {textAt, wordPart, type Word, type WordPart} from '../model/input';
import type {WordProblem} from '../model/problems/words';
import {commandsWithOption, rootOf, visibleNames} from '../model/spec/commands';
import {awaitsValue, isDotted, isNegatable, type OptionSpec} from '../model/spec/spec';
import {similarNames} from '../text/suggest';
import {characterAt, startsWithLetter} from './lexer';
import {looksLikeValue, optionNamed, optionOrNegation} from './looks';
import {parentOfCommandNamed, namesArgFile, type Scan} from './state';

/** Empty if the name is another command's option, and `undefined` if there are too many mistakes to look. */
function namesToSuggest({command, findings}: Scan, name?: string): string[] | undefined {
  if (!findings.maySuggest(command.byName.size)) return undefined;
  if (name !== undefined && commandsWithOption(rootOf(command), name).length) return [];
  const dotted = command.options.filter((option) => isDotted(option) && !option.settings.hidden);
  return [...visibleNames(command), ...dotted.flatMap((option) => declaredFields(option).map((field) => field.name))];
}

/** A name that starts with `no` may be a slip for a negation, and must not get its opposite as a suggestion. */
function suggest({command}: Scan, entered: string, names: readonly string[]): string[] {
  const flags = /^no/i.test(entered) ? names.filter((name) => isNegatable(optionNamed(command, name)!)) : [];
  const negate = (name: string): string => `no-${name}`;
  const negations = entered.startsWith('no-') ? similarNames(entered.slice(3), flags).map(negate) : [];
  return negations.length ? negations : similarNames(entered, [...names, ...flags.map(negate)]);
}

/** The word after a mistyped option may be its value. It is skipped, since as a positional it would raise more errors. */
function reportAndSkipValue(scan: Scan, problem: WordProblem, meant: OptionSpec | undefined): void {
  const {command, words} = scan;
  scan.findings.report(problem, meant);
  const next = words.peek();
  const mayBeValue =
    !/[=\s]/.test(problem.at.word.text) && (!meant || awaitsValue(meant)) && looksLikeValue(command, next);
  if (mayBeValue && !parentOfCommandNamed(scan, next!) && !namesArgFile(scan, next!)) {
    words.next();
    scan.uncertain = true;
  }
}

export function unknownName(scan: Scan, word: Word, entered: string): void {
  const {command} = scan;
  if (scan.commandLost) return;
  const negated = entered.startsWith('no-') && startsWithLetter(entered.slice(3));
  const name = negated ? entered.slice(3) : entered;
  const visible = namesToSuggest(scan, name);
  const suggestions = visible && suggest(scan, entered, visible);
  const at = wordPart(word, 0, 2 + entered.length);
  reportAndSkipValue(
    scan,
    {kind: 'unknown option', command, at, negated, suggestions},
    optionOrNegation(command, entered.split(/\s/, 1)[0]) ?? optionOrNegation(command, suggestions?.[0] ?? ''),
  );
}

/** @param cluster The word's text between its dash and any `=`. */
export function unknownLetter(scan: Scan, at: WordPart, cluster: string): void {
  const {command} = scan;
  const visible = namesToSuggest(scan, textAt(at));
  const suggestions = visible && suggest(scan, cluster, visible);
  const problem = {kind: 'unknown letter', command, at, suggestions} as const;
  if (!startsWithLetter(textAt(at))) scan.findings.report(problem);
  else if (!scan.commandLost) reportAndSkipValue(scan, problem, optionOrNegation(command, suggestions?.[0] ?? ''));
}

export function noNumberOption(scan: Scan, word: Word): void {
  if (!scan.commandLost) reportAndSkipValue(scan, {kind: 'no number option', at: wordPart(word)}, undefined);
}

export function typographicDash(scan: Scan, word: Word, name: string): void {
  reportAndSkipValue(scan, {kind: 'typographic dash', at: wordPart(word), name}, optionOrNegation(scan.command, name));
}

export function valueInCluster(scan: Scan, option: OptionSpec, at: WordPart, cluster: string): void {
  const letter = characterAt(at.word.text, at.start);
  const suggestions = suggest(scan, cluster, namesToSuggest(scan) ?? []).filter((name) => name !== letter);
  reportAndSkipValue(scan, {kind: 'value in cluster', at, option, letter, suggestions}, option);
}
