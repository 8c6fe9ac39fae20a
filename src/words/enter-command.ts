import {wordPart, type Word} from '../model/input';
import type {CommandSpec} from '../model/spec/spec';
import {reportLostCommand, startScan, type Scan} from './state';

/** Reads one word, and returns false at the end. */
type ReadNext = (scan: Scan) => boolean;

/** Whether the words ahead name a command of this level, or ask for the level's own help or version. */
function skipsDefaultCommand({command, words, expand, requests}: Scan, readNext: ReadNext): boolean {
  const lookahead = startScan(command, words.fork(), expand);
  const {findings} = lookahead;
  lookahead.isLookahead = true;
  lookahead.requests.push(...requests);
  const meetsUnknownWord = (): boolean =>
    lookahead.commandLost || lookahead.optionsEnded || (findings.unknown.length > 0 && command.allowUnknown !== true);
  while (!findings.isFull && readNext(lookahead)) {
    if (lookahead.command !== command || lookahead.requests.at(-1)?.isCommand) return true;
    if (meetsUnknownWord()) return false;
  }
  return lookahead.requests.some(
    ({option: {builtIn}, value}) => builtIn !== 'showConfig' && !(builtIn === 'version' && value),
  );
}

/** A command's option may replace its parent's option of the same name. One that was entered before the command would be lost. */
function reportReplacedOptions({command, layer, counts, findings}: Scan): void {
  for (const option of command.replaced) {
    const origin = counts?.get(option)?.[1] ?? layer.entries.get(option)?.origin;
    if (!origin) continue;
    const meant = command.options.find(({key}) => key === option.key);
    findings.report({kind: 'before command', command, option, label: origin.label, at: wordPart(origin.word!)}, meant);
    counts?.delete(option);
    layer.entries.delete(option);
  }
}

/** On entering a command, go on to its default command, unless the words ahead name another. */
export function enterCommand(scan: Scan, readNext: ReadNext): void {
  const {command} = scan;
  reportReplacedOptions(scan);
  if (command.defaultCommand === undefined || skipsDefaultCommand(scan, readNext)) return;
  scan.implied.push(command);
  scan.command = command.byCommand.get(command.defaultCommand)!;
}

/** An option that only the default command has was entered, and then another command's name. */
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
