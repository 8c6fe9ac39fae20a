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
  /** This scan only looks ahead, for the name of a command. */
  isTrial: boolean;
  /** The last command whose default command and replaced options have been seen to. */
  entered: CommandSpec | undefined;
  /** The levels that went to their default command, since a command was last named. */
  implied: CommandSpec[];
  /** The words that a list and the positionals after it will share, once their number is known. */
  readonly held: Word[];
  /** How many of `rest` came before `--`. */
  beforeDashes: number;
  hasSurplus: boolean;
  optionsEnded: boolean;
  /** How many of `rest` came before the option with `restPositional`, if one was given. */
  beforeRestOption: number | undefined;
  /** `--` has been read. */
  terminated: boolean;
  /** A mistake stands where the command should, so later words cannot be judged. */
  commandLost: boolean;
  /** The option that a further word would be a value of. */
  pending: OptionSpec | undefined;
  /** The last word that may have been meant as the value of the option before it. */
  loose: (LooseValue & {readonly isLikely: boolean}) | undefined;
  /** Held back until the end, since only the total has to pass `enum` and `validate`. */
  counts: Map<OptionSpec, [number, Origin]> | undefined;
}

export function startScan(command: CommandSpec, words: WordReader, expand?: Expander): Scan {
  const findings = new Findings();
  return {
    command,
    uncertain: false,
    words,
    expand,
    findings,
    layer: new Layer(findings),
    rest: [],
    requests: [],
    isTrial: false,
    entered: undefined,
    implied: [],
    held: [],
    beforeDashes: 0,
    hasSurplus: false,
    optionsEnded: false,
    beforeRestOption: undefined,
    terminated: false,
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
  scan.beforeRestOption = scan.rest.length;
}

export function awaitsCommand({command, rest, terminated, commandLost}: Scan): boolean {
  return command.commands.length > 0 && !rest.length && !terminated && !commandLost;
}

/** The level at which this word, if it came next, would name a command. */
export function levelNaming(scan: Scan, text: string): CommandSpec | undefined {
  if (scan.rest.length || scan.optionsEnded || scan.commandLost) return undefined;
  return scan.command.byCommand.has(text) ? scan.command : scan.implied.findLast(({byCommand}) => byCommand.has(text));
}

export function originOf(word: Word, label: string, valueWord?: Word, valueStart = 0): Origin {
  return {source: (valueWord ?? word).line.source, label, word, text: valueWord && wordPart(valueWord, valueStart)};
}

/** Whether an unknown option is a positional word here. It is not where only a command could stand. */
export function passesUnknown(scan: Scan): boolean {
  const {allowUnknown, positionals} = scan.command;
  return allowUnknown === 'positional' && (!awaitsCommand(scan) || !!positionals?.length);
}

/** Keeps an option that is not declared, if that is allowed. */
export function keepUnknown({command, findings, isTrial}: Scan, name: string, value: string | undefined): boolean {
  const isKept = command.allowUnknown === true || isTrial;
  if (isKept) findings.unknown.push({name, value: value ?? true});
  return isKept;
}

/** Records a mistake that stands where the command should. */
export function reportLostCommand(scan: Scan, problem: Problem | undefined): true {
  scan.uncertain = scan.commandLost = true;
  if (problem) scan.findings.report(problem);
  return true;
}

export function namesArgFile({expand, terminated}: Scan, text: string): boolean {
  return !!expand && !terminated && text[0] === '@' && text.length > 1;
}
