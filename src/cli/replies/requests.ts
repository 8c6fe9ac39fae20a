// The answers to --help, --version and --completion.
import {completionScript} from '../../generate/completion-scripts';
import {pageOf} from '../../help/page';
import {detailsLayout} from '../../help/plain/details';
import {programLayout} from '../../help/plain/program';
import {takesHelpWord, takesPlainWords} from '../../help/plain/usage';
import type {ProgramInfo} from '../../host/manifest';
import {SHELLS, type Shell} from '../../model/completion';
import {isSameWord, textAt, wordPart, type WordPart} from '../../model/input';
import type {Stopped} from '../../model/problems/problem';
import {commandChain, visibleCommands} from '../../model/spec/commands';
import type {CommandSpec} from '../../model/spec/spec';
import {dashed} from '../../text/phrases';
import type {Screen} from '../../text/screen';
import {optionOrNegation} from '../../words/looks';
import type {BuiltInUse, Scan} from '../../words/state';
import {renderedHelp} from './hooks';

/** How to ask for this command's help, if it has any: `git remote --help`. */
export function helpCall(command: CommandSpec, program: ProgramInfo, ...more: string[]): string | undefined {
  const help = command.builtIns.find(({builtIn}) => builtIn === 'help') ?? command.byName.get('help');
  return help && [program.command, ...command.path, ...more, dashed(help.name)].join(' ');
}

export function helpPage(command: CommandSpec, program: ProgramInfo, screen: Screen): string {
  const page = pageOf(command, {interpolate: {name: program.name, version: program.version}});
  const description = command.parent ? page.description : program.description;
  const call = takesHelpWord(command)
    ? [program.command, ...command.path, 'help <command>'].join(' ')
    : helpCall(command, program, '<command>');
  const pointer = call && visibleCommands(command).length ? `Run '${call}' for more on a command.` : undefined;
  return renderedHelp(programLayout({...page, description}, program.name, screen, pointer), command, program);
}

/** What help was asked about: the value of `--help=NAME`, or the next word, unless that led to this command. */
function topicOf(command: CommandSpec, {value, next}: BuiltInUse): WordPart | undefined {
  if (value) return textAt(value) ? value : undefined;
  const isCommand = next && commandChain(command).some(({names}) => names.includes(next.text));
  return next && !isCommand ? wordPart(next) : undefined;
}

function helpText(
  {command, findings}: Scan,
  request: BuiltInUse,
  program: ProgramInfo,
  screen: Screen,
): string | Stopped {
  const topic = topicOf(command, request);
  const unknown = findings.problems.find(
    (problem) => problem.kind === 'unknown command' && !(topic && isSameWord(problem.at.word, topic.word)),
  );
  if (unknown) return {problem: unknown};
  if (!topic) return helpPage(command, program, screen);
  const name = textAt(topic).replace(/^--?/, '');
  const option = optionOrNegation(command, name);
  if (option && option.builtIn !== 'help') {
    const whole = option.field?.owner ?? option;
    return renderedHelp(detailsLayout(whole, command, screen), command, program, whole);
  }
  // The word after --help may just be the rest of the command line.
  const isRestOfLine = !request.value && (/^[-@]/.test(textAt(topic)) || takesPlainWords(command));
  if (option || isRestOfLine) return helpPage(command, program, screen);
  return {problem: {kind: 'no help topic', command, at: topic}};
}

export function answer(scan: Scan, request: BuiltInUse, program: ProgramInfo, screen: Screen): string | Stopped {
  const {option, value} = request;
  if (option.builtIn === 'help') return helpText(scan, request, program, screen);
  if (option.builtIn === 'version') return program.version ?? 'unknown';
  const shell = value && textAt(value);
  if (SHELLS.includes(shell as Shell)) return completionScript(program.command, shell as Shell).trimEnd();
  return {problem: {kind: 'unknown shell', option, given: shell}};
}
