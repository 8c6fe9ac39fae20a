// Words become a command, a layer of option values, and positionals.
import {spotIn, type Word} from '../model/input';
import {isStopped} from '../model/problem';
import {readCommand, refuseReplaced} from './commands';
import {readOption} from './options';
import {readPositional, shareHeldWords} from './positionals';
import {startScan, type Scan} from './state';

/** Returns false if no more can be read. */
function insertFile(scan: Scan, word: Word): boolean {
  const line = scan.expand!(word);
  if (!isStopped(line)) {
    scan.words.insert(line);
    return true;
  }
  scan.findings.report(line.problem.kind === 'unreadable file' ? {...line.problem, at: spotIn(word)} : line.problem);
  scan.uncertain = scan.commandLost = true;
  return line.problem.kind !== 'limit';
}

/** Returns false if there is no word left, or no more can be read. */
function readNext(scan: Scan): boolean {
  const word = scan.words.next();
  if (!word) return false;
  const {text} = word;
  if (!scan.terminated && text === '--') {
    if (scan.optionsEnded && !scan.command.afterDashes) readPositional(scan, word);
    scan.terminated = scan.optionsEnded = true;
    scan.beforeDashes = scan.rest.length;
  } else if (scan.expand && !scan.terminated && text[0] === '@' && text.length > 1) {
    return insertFile(scan, word);
  } else if ((scan.optionsEnded || !readOption(scan, word)) && !readCommand(scan, word)) {
    readPositional(scan, word);
  }
  return true;
}

/** Whether the words ahead name a command of this level, or ask about the level itself. */
function staysAtLevel({command, words, expand, requests}: Scan): boolean {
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
  return trial.requests.some(({option}) => option.builtIn !== 'showConfig');
}

function enter(scan: Scan): void {
  const {command} = scan;
  scan.entered = command;
  if (command.replaced.length) refuseReplaced(scan);
  if (command.defaultCommand === undefined || staysAtLevel(scan)) return;
  scan.implied.push(command);
  scan.command = command.byCommand.get(command.defaultCommand)!;
}

/** It stops at a command that is not loaded. Put the loaded one in its place, and call it again to go on. */
export function scanLine(scan: Scan): Scan {
  do {
    while (scan.command !== scan.entered) {
      if (scan.command.unloaded) return scan;
      enter(scan);
    }
  } while (!scan.findings.isFull && readNext(scan));
  if (scan.held.length) shareHeldWords(scan);
  scan.counts?.forEach(([total, origin], option) => scan.layer.set(option, total, origin));
  return scan;
}
