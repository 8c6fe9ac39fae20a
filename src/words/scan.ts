// Words become a command, a layer of option values, and positionals.
import type {Word} from '../model/input';
import {isStopped} from '../model/problem';
import {readOption} from './options';
import {readPositional} from './positionals';
import type {Scan} from './state';

/** Returns false if no more can be read. */
function insertFile(scan: Scan, word: Word): boolean {
  const line = scan.expand!(word);
  if (!isStopped(line)) {
    scan.words.insert(line);
    return true;
  }
  scan.findings.report(line.problem);
  scan.uncertain = scan.commandLost = true;
  return line.problem.kind !== 'limit';
}

export function scanLine(scan: Scan): Scan {
  const {words, findings, layer} = scan;
  for (let word = words.next(); word && !findings.isFull; word = words.next()) {
    const {text} = word;
    if (!scan.terminated && text === '--') {
      const isWord = scan.optionsEnded;
      scan.terminated = scan.optionsEnded = true;
      if (isWord) readPositional(scan, word);
    } else if (scan.expand && !scan.terminated && text[0] === '@' && text.length > 1) {
      if (!insertFile(scan, word)) break;
    } else if (scan.optionsEnded || !readOption(scan, word)) {
      readPositional(scan, word);
    }
  }
  scan.counts?.forEach(([total, origin], option) => layer.set(option, total, origin));
  return scan;
}
