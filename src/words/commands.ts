// A word that stands where a command may.
import {wordPart, type Word} from '../model/input';
import {readLateCommand} from './enter-command';
import {originOf, parentOfCommandNamed, reportLostCommand, type Scan} from './state';

/** Returns false if the word is a positional. */
export function readCommand(scan: Scan, word: Word): boolean {
  const {command, implied} = scan;
  const level = parentOfCommandNamed(scan, word.text);
  const named = level?.byCommand.get(word.text);
  if (named?.spellings.former.includes(word.text))
    scan.findings.warn({kind: 'former command', command: named, origin: originOf(word, word.text)});
  if (level === command) {
    scan.command = named!;
    scan.implied = [];
    return true;
  }
  if (level) return readLateCommand(scan, level, word);
  if (scan.optionsEnded || scan.commandLost || scan.rest.length || command.positionals?.length) return scan.commandLost;
  // Under a default command that takes no words, this one is more likely a mistyped command.
  const expecting = command.commands.length ? command : command.positionals && implied.at(-1);
  if (!expecting) return false;
  const help = word.text === 'help' && command.builtIns.find(({builtIn}) => builtIn === 'help');
  if (!help)
    return reportLostCommand(scan, {
      kind: 'unknown command',
      command: expecting,
      at: wordPart(word),
      loose: scan.loose,
    });
  scan.requests.push({option: help, value: undefined, next: undefined, isCommand: true});
  return true;
}
