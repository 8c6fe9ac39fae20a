// Words become a command, a layer of option values, and positionals.
import {wordPart, type Word} from '../model/input';
import {isStopped} from '../model/problems/problem';
import {readCommand} from './commands';
import {enterCommand} from './enter-command';
import {readOption} from './options';
import {keepsDashes, readPositional, shareHeldWords} from './positionals';
import {namesArgFile, reportLostCommand, type Scan} from './state';

/** Returns false if no more can be read. */
function insertFile(scan: Scan, word: Word): boolean {
  const line = scan.expand!(word);
  if (!isStopped(line)) {
    scan.words.insert(line);
    const {source, typographicLine, commentLine} = line;
    if (typographicLine) scan.findings.warn({kind: 'typographic quotes', source, line: typographicLine});
    if (commentLine && scan.command.edition === 2)
      scan.findings.warn({kind: 'comment after words', source, line: commentLine});
    return true;
  }
  reportLostCommand(
    scan,
    line.problem.kind === 'unreadable file' ? {...line.problem, at: wordPart(word)} : line.problem,
  );
  return line.problem.kind !== 'limit';
}

/** Returns false if there is no word left, or no more can be read. */
function readNext(scan: Scan): boolean {
  const word = scan.words.next();
  if (!word) return false;
  const {text} = word;
  if (!scan.hasReadDashes && text === '--') {
    if (keepsDashes(scan)) readPositional(scan, word);
    scan.hasReadDashes = scan.optionsEnded = true;
    scan.countBeforeDashes = scan.rest.length;
  } else if (namesArgFile(scan, text)) {
    return insertFile(scan, word);
  } else if (
    (scan.optionsEnded || !readOption(scan, word)) &&
    !(scan.command.config.commands && readCommand(scan, word))
  ) {
    readPositional(scan, word);
  }
  return true;
}

/** It stops at a command that is not loaded. Put the loaded one in its place, and call it again to go on. */
export function scanLine(scan: Scan): Scan {
  do {
    while (scan.command !== scan.entered) {
      const {command} = scan;
      if (command.isStub) return scan;
      scan.entered = command;
      if (command.defaultCommand !== undefined || command.replaced.length) enterCommand(scan, readNext);
    }
  } while (!scan.findings.isFull && readNext(scan));
  if (scan.held.length) shareHeldWords(scan);
  scan.counts?.forEach(([total, origin], option) => scan.layer.set(option, total, origin));
  return scan;
}
