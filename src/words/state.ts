// What is known while the words are read.
import {Findings} from '../layers/findings';
import {Layer, type Reading} from '../layers/layer';
import {spotIn, type Line, type Origin, type Word} from '../model/input';
import type {LooseValue, Stopped} from '../model/problem';
import type {CommandSpec, OptionSpec} from '../model/spec';
import {WordReader} from './lexer';

/** Gives the words that `@file` stands for. */
export type Expander = (word: Word) => Line | Stopped;

/** One of the options that `run` adds, as it was given. */
export interface BuiltInUse {
  readonly option: OptionSpec;
  readonly value: string | undefined;
  readonly next: string | undefined;
}

export interface Scan extends Reading {
  command: CommandSpec;
  uncertain: boolean;
  readonly words: WordReader;
  readonly expand: Expander | undefined;
  readonly findings: Findings;
  readonly requests: BuiltInUse[];
  optionsEnded: boolean;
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

export function startScan(command: CommandSpec, line: Line, expand?: Expander): Scan {
  const findings = new Findings();
  return {
    command,
    uncertain: false,
    words: new WordReader(line),
    expand,
    findings,
    layer: new Layer(findings),
    rest: [],
    requests: [],
    optionsEnded: false,
    terminated: false,
    commandLost: false,
    pending: undefined,
    loose: undefined,
    counts: undefined,
  };
}

export function awaitsCommand({command, rest, terminated, commandLost}: Scan): boolean {
  return command.commands.length > 0 && !rest.length && !terminated && !commandLost;
}

export function originOf(word: Word, label: string, valueWord?: Word, valueStart = 0): Origin {
  return {source: (valueWord ?? word).line.source, label, word, text: valueWord && spotIn(valueWord, valueStart)};
}
