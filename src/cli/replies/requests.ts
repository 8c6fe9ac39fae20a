// The answers to --help, --version, --completion and --describe.
import {completionScript} from '../../generate/completion-scripts';
import {descriptionOf} from '../../generate/description';
import {takesPlainWords} from '../../help/plain/usage';
import {SHELLS, type Shell} from '../../model/completion';
import {isSameWord, textAt, wordPart, type WordPart} from '../../model/input';
import type {Stopped} from '../../model/problems/problem';
import {commandChain} from '../../model/spec/commands';
import type {CommandSpec} from '../../model/spec/spec';
import {optionOrNegation} from '../../words/looks';
import type {BuiltInUse, Scan} from '../../words/state';
import type {Io} from '../api';
import {helpPage, optionHelpPage, programInfoFor} from './help';

/** What help was asked about: the value of `--help=NAME`, or the next word, unless that led to this command. */
function topicOf(command: CommandSpec, {value, next}: BuiltInUse): WordPart | undefined {
  if (value) return textAt(value) ? value : undefined;
  const isCommand = next && commandChain(command).some(({spellings}) => spellings.all.includes(next.text));
  return next && !isCommand ? wordPart(next) : undefined;
}

/**
 * After a mistyped command, an answer would be about another command than the user meant.
 * @param topic This word is not taken for a command.
 */
function mistypedCommand({findings}: Scan, topic?: WordPart): Stopped | undefined {
  const problem = findings.problems.find(
    (each) => each.kind === 'unknown command' && !(topic && isSameWord(each.at.word, topic.word)),
  );
  return problem && {problem};
}

function helpAnswer(scan: Scan, request: BuiltInUse, io: Io): string | Stopped {
  const {command} = scan;
  const topic = topicOf(command, request);
  const mistake = mistypedCommand(scan, topic);
  if (mistake) return mistake;
  if (!topic) return helpPage(command, io);
  const option = optionOrNegation(command, textAt(topic).replace(/^--?/, ''));
  if (option && option.builtIn !== 'help') return optionHelpPage(option.field?.owner ?? option, command, io);
  // The word after --help may just be the rest of the command line.
  const isRestOfLine = !request.value && (/^[-@]/.test(textAt(topic)) || takesPlainWords(command));
  return option || isRestOfLine ? helpPage(command, io) : {problem: {kind: 'no help topic', command, at: topic}};
}

export function answer(scan: Scan, request: BuiltInUse, io: Io): string | Stopped {
  const {option, value} = request;
  if (option.builtIn === 'help') return helpAnswer(scan, request, io);
  const program = programInfoFor(scan.command, io);
  if (option.builtIn === 'version') return program.version ?? 'unknown';
  if (option.builtIn === 'describe')
    return mistypedCommand(scan) ?? JSON.stringify(descriptionOf(scan.command, program), null, 2);
  const shell = value && textAt(value);
  if (SHELLS.includes(shell as Shell)) return completionScript(program.command, shell as Shell).trimEnd();
  return {problem: {kind: 'unknown shell', option, given: shell}};
}
