// Words that are neither options nor commands.
import {isSameWord, wordPart, type Word} from '../model/input';
import {isRequired, type CommandSpec, type OptionSpec} from '../model/spec/spec';
import {nameOfOption} from './looks';
import {originOf, type Scan} from './state';

const isList = ({takes}: OptionSpec): boolean => takes === 'words';

function orderedPositionals({positionals = [], afterDashes}: CommandSpec): readonly OptionSpec[] {
  return afterDashes ? positionals.slice(0, -1) : positionals;
}

/** The positional that the next plain word would go to, as far as can be told before the last word. */
export function nextPositional({command, rest, hasReadDashes, countBeforeDashes}: Scan): OptionSpec | undefined {
  const {afterDashes} = command;
  if (afterDashes && hasReadDashes)
    return isList(afterDashes) || rest.length === countBeforeDashes ? afterDashes : undefined;
  return orderedPositionals(command).find((positional, index) => index === rest.length || isList(positional));
}

/** Whether a first `--` is an ordinary word here, as in `run npm test -- -w`, where it is meant for another program. */
export function keepsDashes(scan: Scan): boolean {
  const {command, optionsEnded, rest, countBeforeRestOption} = scan;
  if (!optionsEnded || command.afterDashes || rest.length === countBeforeRestOption) return false;
  return !command.positionals || nextPositional(scan)?.takes === 'words';
}

function setPositional({layer}: Scan, positional: OptionSpec, word: Word): void {
  layer.setText(positional, word.text, originOf(word, `<${positional.name}>`, word));
}

export function readPositional(scan: Scan, word: Word): void {
  const {command, findings, loose} = scan;
  if (scan.commandLost) return;
  if (command.positionals) {
    const positional = nextPositional(scan);
    if (!positional) {
      const isOption = scan.hasReadDashes && !!nameOfOption(command, word.text);
      if (!scan.hasSurplus) findings.report({kind: 'surplus positional', command, at: wordPart(word), loose, isOption});
      scan.hasSurplus = true;
    } else if (
      isList(positional) &&
      positional !== command.afterDashes &&
      positional !== orderedPositionals(command).at(-1)
    ) {
      scan.held.push(word);
    } else {
      setPositional(scan, positional, word);
    }
  }
  if (loose?.isLikely && isSameWord(loose.word, word)) findings.warnings.push({kind: 'loose value', loose});
  scan.rest.push(word.text);
  if (!command.positionalAnywhere) scan.optionsEnded = true;
}

/** The positionals after a list take the last words. A required list keeps at least one. */
export function shareHeldWords(scan: Scan): void {
  const positionals = orderedPositionals(scan.command);
  const [list, ...after] = positionals.slice(positionals.findIndex(isList));
  const {held, findings} = scan;
  const items = Math.max(held.length - after.length, isRequired(list) ? 1 : 0);
  for (let index = 0; index < held.length && !findings.isFull; index++)
    setPositional(scan, index < items ? list : after[index - items], held[index]);
}
