// A word that stands where a command may.
import {spotIn, type Word} from '../model/input';
import type {Problem} from '../model/problem';
import type {CommandSpec} from '../model/spec';
import {levelNaming, type Scan} from './state';

function lose(scan: Scan, problem: Problem | undefined): true {
  scan.uncertain = scan.commandLost = true;
  if (problem) scan.findings.report(problem);
  return true;
}

/** An option that only the default command has was typed, and then another command's name. */
function readLateCommand(scan: Scan, level: CommandSpec, word: Word): true {
  const {command, implied, findings} = scan;
  const named = level.byCommand.get(word.text)!;
  if (named.names[0] !== command.path[level.path.length])
    return lose(scan, findings.problems.length ? undefined : {kind: 'late command', command, at: spotIn(word)});
  scan.implied = implied.slice(implied.indexOf(level) + 1);
  return true;
}

/** Returns false if the word is a positional. */
export function readCommand(scan: Scan, word: Word): boolean {
  const {command, implied} = scan;
  const level = levelNaming(scan, word.text);
  if (level === command) {
    scan.command = command.byCommand.get(word.text)!;
    scan.implied = [];
    return true;
  }
  if (level) return readLateCommand(scan, level, word);
  if (scan.optionsEnded || scan.commandLost || scan.rest.length || command.positionals?.length) return scan.commandLost;
  // Under a default command that takes no words, this one is more likely a mistyped command.
  const expecting = command.commands.length ? command : command.positionals && implied.at(-1);
  if (!expecting) return false;
  const help = word.text === 'help' && command.builtIns.find(({builtIn}) => builtIn === 'help');
  if (!help) return lose(scan, {kind: 'unknown command', command: expecting, at: spotIn(word), loose: scan.loose});
  scan.requests.push({option: help, value: undefined, next: undefined, isCommand: true});
  return true;
}

/** Where a command has taken the result key of a parent's option, that option cannot be given before it. */
export function refuseReplaced({command, layer, counts, findings}: Scan): void {
  for (const option of command.replaced) {
    const origin = counts?.get(option)?.[1] ?? layer.entries.get(option)?.origin;
    if (!origin) continue;
    const meant = command.options.find(({key}) => key === option.key);
    findings.report({kind: 'before command', command, option, label: origin.label, at: spotIn(origin.word!)}, meant);
    counts?.delete(option);
    layer.entries.delete(option);
  }
}
