import {wordPart, type Word} from '../model/input';
import type {CommandSpec} from '../model/spec/spec';
import {reportLostCommand, startScan, type Scan} from './state';

/** The scanner's step. It returns false at the end. */
type ReadNext = (scan: Scan) => boolean;

/** Whether the words ahead name a command of this level, or ask about the level itself. */
function staysAtLevel({command, words, expand, requests}: Scan, readNext: ReadNext): boolean {
  const trial = startScan(command, words.fork(), expand);
  const {findings} = trial;
  trial.isTrial = true;
  trial.requests.push(...requests);
  const meetsStranger = (): boolean =>
    trial.commandLost || trial.optionsEnded || (findings.unknown.length > 0 && command.allowUnknown !== true);
  while (!findings.isFull && readNext(trial)) {
    if (trial.command !== command || trial.requests.at(-1)?.isCommand) return true;
    if (meetsStranger()) return false;
  }
  return trial.requests.some(
    ({option: {builtIn}, value}) => builtIn !== 'showConfig' && !(builtIn === 'version' && value),
  );
}

/** Where a command has taken the result key of a parent's option, that option cannot be given before it. */
function refuseReplaced({command, layer, counts, findings}: Scan): void {
  for (const option of command.replaced) {
    const origin = counts?.get(option)?.[1] ?? layer.entries.get(option)?.origin;
    if (!origin) continue;
    const meant = command.options.find(({key}) => key === option.key);
    findings.report({kind: 'before command', command, option, label: origin.label, at: wordPart(origin.word!)}, meant);
    counts?.delete(option);
    layer.entries.delete(option);
  }
}

/** Sees to what a command asks for as soon as it is reached. */
export function enterCommand(scan: Scan, readNext: ReadNext): void {
  const {command} = scan;
  refuseReplaced(scan);
  if (command.defaultCommand === undefined || staysAtLevel(scan, readNext)) return;
  scan.implied.push(command);
  scan.command = command.byCommand.get(command.defaultCommand)!;
}

/** An option that only the default command has was typed, and then another command's name. */
export function readLateCommand(scan: Scan, level: CommandSpec, word: Word): true {
  const {command, implied, findings} = scan;
  const named = level.byCommand.get(word.text)!;
  if (named.names[0] !== command.path[level.path.length])
    return reportLostCommand(
      scan,
      findings.problems.length ? undefined : {kind: 'late command', command, at: wordPart(word)},
    );
  scan.implied = implied.slice(implied.indexOf(level) + 1);
  return true;
}
