// The answers to --help, --version and --completion.
import {completionScript} from '../../generate/completion-scripts';
import {pageOf} from '../../help/page';
import {detailsLayout} from '../../help/plain/details';
import {programLayout} from '../../help/plain/program';
import {takesHelpWord} from '../../help/plain/usage';
import type {Identity} from '../../host/manifest';
import {SHELLS, type Shell} from '../../model/completion';
import {isSameWord, spotIn, textAt, type Spot} from '../../model/input';
import type {Stopped} from '../../model/problem';
import {visibleCommands, wayTo} from '../../model/spec/commands';
import type {CommandSpec} from '../../model/spec/spec';
import {dashed} from '../../text/phrases';
import type {Screen} from '../../text/screen';
import {meantBy} from '../../words/looks';
import type {BuiltInUse, Scan} from '../../words/state';

/** How to ask for this command's help, if it has any: `git remote --help`. */
export function helpCall(command: CommandSpec, identity: Identity, ...more: string[]): string | undefined {
  const help = command.builtIns.find(({builtIn}) => builtIn === 'help') ?? command.byName.get('help');
  return help && [identity.command, ...command.path, ...more, dashed(help.name)].join(' ');
}

export function helpPage(command: CommandSpec, identity: Identity, screen: Screen): string {
  const page = pageOf(command, {interpolate: {name: identity.name, version: identity.version}});
  const description = command.parent ? page.description : identity.description;
  const call = takesHelpWord(command)
    ? [identity.command, ...command.path, 'help <command>'].join(' ')
    : helpCall(command, identity, '<command>');
  const pointer = call && visibleCommands(command).length ? `Run '${call}' for more on a command.` : undefined;
  return programLayout({...page, description}, identity.name, screen, pointer);
}

/** What help was asked about: the value of `--help=NAME`, or the next word, unless that led to this command. */
function topicOf(command: CommandSpec, {value, next}: BuiltInUse): Spot | undefined {
  if (value) return textAt(value) ? value : undefined;
  const isCommand = next && wayTo(command).some(({names}) => names.includes(next.text));
  return next && !isCommand ? spotIn(next) : undefined;
}

function helpText(
  {command, findings}: Scan,
  request: BuiltInUse,
  identity: Identity,
  screen: Screen,
): string | Stopped {
  const topic = topicOf(command, request);
  const unknown = findings.problems.find(
    (problem) => problem.kind === 'unknown command' && !(topic && isSameWord(problem.at.word, topic.word)),
  );
  if (unknown) return {problem: unknown};
  if (!topic) return helpPage(command, identity, screen);
  const name = textAt(topic).replace(/^--?/, '');
  const option = meantBy(command, name);
  if (option && option.builtIn !== 'help') return detailsLayout(option.field?.owner ?? option, command, screen);
  // The word after --help may just be the rest of the command line.
  const isRestOfLine = !request.value && (/^[-@]/.test(textAt(topic)) || !!command.positionals?.length);
  if (option || isRestOfLine) return helpPage(command, identity, screen);
  return {problem: {kind: 'no help topic', command, at: topic}};
}

export function answer(scan: Scan, request: BuiltInUse, identity: Identity, screen: Screen): string | Stopped {
  const {option, value} = request;
  if (option.builtIn === 'help') return helpText(scan, request, identity, screen);
  if (option.builtIn === 'version') return identity.version ?? 'unknown';
  const shell = value && textAt(value);
  if (SHELLS.includes(shell as Shell)) return completionScript(identity.command, shell as Shell).trimEnd();
  return {problem: {kind: 'unknown shell', option, given: shell}};
}
