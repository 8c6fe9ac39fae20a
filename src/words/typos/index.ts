// A mistyped option is recorded with what it may have meant, and the scan goes on as if that had been typed.
import {ownersOf, rootOf, visibleNames} from '../../model/commands';
import {spotIn, textAt, type Spot, type Word} from '../../model/input';
import type {WordProblem} from '../../model/problem';
import {awaitsValue, type CommandSpec, type OptionSpec} from '../../model/spec';
import {near} from '../../text/suggest';
import {characterAt, startsWithLetter} from '../lexer';
import {looksLikeValue, meantBy} from '../looks';
import {levelNaming, type Scan} from '../state';

const isElsewhere = (command: CommandSpec, name: string): boolean => ownersOf(rootOf(command), name).length > 0;

/** The word after a mistyped option may be its value, which as a positional would raise errors of no use. */
function recover(scan: Scan, problem: WordProblem, meant: OptionSpec | undefined): void {
  const {command, words} = scan;
  scan.findings.report(problem, meant);
  const next = words.peek();
  const mayBeValue =
    !problem.at.word.text.includes('=') && (!meant || awaitsValue(meant)) && looksLikeValue(command, next);
  if (mayBeValue && !levelNaming(scan, next!)) {
    words.next();
    scan.uncertain = true;
  }
}

export function unknownName(scan: Scan, word: Word, typed: string): void {
  const {command} = scan;
  if (scan.commandLost) return;
  const negated = typed.startsWith('no-') && startsWithLetter(typed.slice(3));
  const name = negated ? typed.slice(3) : typed;
  const visible = isElsewhere(command, name) ? [] : visibleNames(command);
  const flags = negated ? visible.filter((each) => command.byName.get(each)!.takes === 'flag') : [];
  const negations = near(name, flags).map((each) => `no-${each}`);
  const suggestions = negations.length ? negations : near(typed, visible);
  const at = spotIn(word, 0, 2 + typed.length);
  recover(scan, {kind: 'unknown option', command, at, negated, suggestions}, meantBy(command, suggestions[0] ?? ''));
}

/** @param cluster The word's text between its dash and any `=`. */
export function unknownLetter(scan: Scan, at: Spot, cluster: string): void {
  const {command} = scan;
  const suggestions = isElsewhere(command, textAt(at)) ? [] : near(cluster, visibleNames(command));
  const problem = {kind: 'unknown letter', command, at, suggestions} as const;
  if (!startsWithLetter(textAt(at))) scan.findings.report(problem);
  else if (!scan.commandLost) recover(scan, problem, meantBy(command, suggestions[0] ?? ''));
}

export function noNumberOption(scan: Scan, word: Word): void {
  if (!scan.commandLost) recover(scan, {kind: 'no number option', at: spotIn(word)}, undefined);
}

export function typographicDash(scan: Scan, word: Word, name: string): void {
  recover(scan, {kind: 'typographic dash', at: spotIn(word), name}, meantBy(scan.command, name));
}

export function valueInCluster(scan: Scan, option: OptionSpec, at: Spot, cluster: string): void {
  const letter = characterAt(at.word.text, at.start);
  const suggestions = near(cluster, visibleNames(scan.command)).filter((name) => name !== letter);
  recover(scan, {kind: 'value in cluster', at, option, letter, suggestions}, option);
}
