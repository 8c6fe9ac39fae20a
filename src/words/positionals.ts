// Words that are no options: commands and positionals.
import {spotIn, type Word} from '../model/input';
import type {OptionSpec} from '../model/spec';
import {awaitsCommand, originOf, type Scan} from './state';

/** The positional that the next plain word would go to. */
export function nextPositional({command: {positionals}, rest}: Scan): OptionSpec | undefined {
  const last = positionals?.at(-1);
  return positionals?.[rest.length] ?? (last?.takes === 'words' ? last : undefined);
}

export function readPositional(scan: Scan, word: Word): void {
  const {command, findings, rest} = scan;
  if (scan.commandLost) return;
  if (awaitsCommand(scan) && !scan.optionsEnded) {
    const child = command.byCommand.get(word.text);
    if (child) return void (scan.command = child);
    if (!command.positionals?.length) {
      scan.uncertain = scan.commandLost = true;
      return findings.report({kind: 'unknown command', command, at: spotIn(word), loose: scan.loose});
    }
  }
  if (command.positionals) {
    const positional = nextPositional(scan);
    if (positional) scan.layer.setText(positional, word.text, originOf(word, `<${positional.name}>`, word));
    else if (rest.length === command.positionals.length)
      findings.report({kind: 'surplus positional', command, at: spotIn(word), loose: scan.loose});
  }
  const {loose} = scan;
  if (loose?.isLikely && loose.word.line === word.line && loose.word.index === word.index)
    findings.warnings.push({kind: 'loose value', loose});
  rest.push(word.text);
  if (!(command.config.positionalAnywhere ?? true)) scan.optionsEnded = true;
}
