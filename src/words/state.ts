// What is known while the words are read.
import {Findings} from '../layers/findings';
import {Layer, type ParsedInput} from '../layers/layer';
import {wordPart, type Line, type Origin, type Word, type WordPart} from '../model/input';
import type {Problem, Stopped} from '../model/problems/problem';
import type {LooseValue} from '../model/problems/words';
import type {CommandSpec, OptionSpec} from '../model/spec/spec';
import type {WordReader} from './lexer';

/** Gives the words that `@file` stands for. */
export type Expander = (word: Word) => Line | Stopped;

/** One of the options that `run` adds, as it was given. */
export interface BuiltInUse {
  readonly option: OptionSpec;
  readonly value: WordPart | undefined;
  readonly next: Word | undefined;
  /** It was given as the command `help`. */
  readonly isCommand?: boolean;
}

export interface Scan extends ParsedInput {
  command: CommandSpec;
  uncertain: boolean;
  readonly words: WordReader;
  readonly expand: Expander | undefined;
  readonly findings: Findings;
  readonly requests: BuiltInUse[];
  /** False after `--no-input`. */
  mayAsk: boolean;
  /** This scan only looks ahead, for the name of a command. */
  isLookahead: boolean;
  /** The last command that `enterCommand` has run for. */
  entered: CommandSpec | undefined;
  /** The commands whose default command was taken because the user named none, since the last command that they named. */
  implied: CommandSpec[];
  /** In `cp SRC... DEST`, the words so far. Only the end of the line tells which of them are the list's. */
  readonly held: Word[];
  /** How many of `rest` came before `--`. */
  countBeforeDashes: number;
  /** A word too many has been reported. One such error is enough. */
  hasSurplus: boolean;
  optionsEnded: boolean;
  /** How many of `rest` came before the option with `restPositional`, if one was given. */
  countBeforeRestOption: number | undefined;
  /** `--` has been read. */
  hasReadDashes: boolean;
  /** A mistake stands where the command should, so later words cannot be judged. */
  commandLost: boolean;
  /** The option that a further word would be a value of. */
  pending: OptionSpec | undefined;
  /** The last word that may have been meant as the value of the option before it. */
  loose: (LooseValue & {readonly isLikely: boolean}) | undefined;
  /** The totals of `count` options. They are set at the end, since only the total has to pass `enum` and `validate`. */
  counts: Map<OptionSpec, [number, Origin]> | undefined;
}

export function startScan(command: CommandSpec, words: WordReader, expand?: Expander, stdin?: string | Stopped): Scan {
  const findings = new Findings();
  return {
    command,
    uncertain: false,
    words,
    expand,
    findings,
    layer: new Layer(findings, stdin),
    rest: [],
    requests: [],
    mayAsk: true,
    isLookahead: false,
    entered: undefined,
    implied: [],
    held: [],
    countBeforeDashes: 0,
    hasSurplus: false,
    optionsEnded: false,
    countBeforeRestOption: undefined,
    hasReadDashes: false,
    commandLost: false,
    pending: undefined,
    loose: undefined,
    counts: undefined,
  };
}

/** After an option with `restPositional`, every word is positional. */
export function endOptionsAfter(scan: Scan, {settings}: OptionSpec): void {
  if (!settings.restPositional) return;
  scan.optionsEnded = true;
  scan.countBeforeRestOption = scan.rest.length;
}

export function awaitsCommand({command, rest, hasReadDashes, commandLost}: Scan): boolean {
  return command.commands.length > 0 && !rest.length && !hasReadDashes && !commandLost;
}

/** The command whose subcommand this word would name, if it came next. */
export function parentOfCommandNamed(scan: Scan, text: string): CommandSpec | undefined {
  if (scan.rest.length || scan.optionsEnded || scan.commandLost) return undefined;
  return scan.command.byCommand.has(text) ? scan.command : scan.implied.findLast(({byCommand}) => byCommand.has(text));
}

export function originOf(word: Word, label: string, valueWord?: Word, valueStart = 0): Origin {
  return {source: (valueWord ?? word).line.source, label, word, text: valueWord && wordPart(valueWord, valueStart)};
}

/** Whether an unknown option is passed on as a positional. It is not, where only a command could stand. */
export function passesUnknown(scan: Scan): boolean {
  const {allowUnknown, positionals} = scan.command;
  return allowUnknown === 'positional' && (!awaitsCommand(scan) || !!positionals?.length);
}

/** Keeps an option that is not declared, if that is allowed. */
export function keepUnknown({command, findings, isLookahead}: Scan, name: string, value: string | undefined): boolean {
  const isKept = command.allowUnknown === true || isLookahead;
  if (isKept) findings.unknown.push({name, value: value ?? true});
  return isKept;
}

/** Records a mistake that stands where the command should. */
export function reportLostCommand(scan: Scan, problem: Problem | undefined): true {
  scan.uncertain = scan.commandLost = true;
  if (problem) scan.findings.report(problem);
  return true;
}

export function namesArgFile({expand, hasReadDashes}: Scan, text: string): boolean {
  return !!expand && !hasReadDashes && text[0] === '@' && text.length > 1;
}
