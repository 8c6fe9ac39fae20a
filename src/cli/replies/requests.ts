// The answers to --help, --version and --completion.
import {completionScript} from '../../generate/completion-scripts';
import {optionHelp} from '../../help/one-option';
import {pageOf} from '../../help/page';
import {programLayout} from '../../help/program';
import type {Identity} from '../../host/manifest';
import {SHELLS, type Shell} from '../../model/completion';
import type {Stopped} from '../../model/problem';
import type {CommandSpec} from '../../model/spec';
import {dashed} from '../../text/phrases';
import type {Screen} from '../../text/screen';
import type {BuiltInUse} from '../../words/state';

/** How to ask for this command's help, if it has any: `git remote --help`. */
export function helpCall(command: CommandSpec, identity: Identity, ...more: string[]): string | undefined {
  const help = command.builtIns.find(({action}) => action === 'help') ?? command.byName.get('help');
  return help && [identity.command, ...command.path, ...more, dashed(help.name)].join(' ');
}

function helpText(command: CommandSpec, {value, next}: BuiltInUse, identity: Identity, screen: Screen): string {
  const topic =
    value ?? (next !== undefined && !command.path.includes(next) && !command.names.includes(next) ? next : '');
  const name = topic.replace(/^--?/, '');
  const option = command.byName.get(name) ?? command.byName.get(name.replace(/^no-/, ''));
  if (option && option.action !== 'help') return optionHelp(option, command, screen.width, true);

  const page = pageOf(command, {interpolate: {name: identity.name, version: identity.version}});
  const description = command.parent ? page.description : identity.description;
  const call = command.commands.length ? helpCall(command, identity, '<command>') : undefined;
  return programLayout({...page, description}, identity.name, screen, call && `Run '${call}' for more on a command.`);
}

export function answer(
  command: CommandSpec,
  request: BuiltInUse,
  identity: Identity,
  screen: Screen,
): string | Stopped {
  const {option, value} = request;
  if (option.action === 'help') return helpText(command, request, identity, screen);
  if (option.action === 'version') return identity.version ?? 'unknown';
  if (SHELLS.includes(value as Shell)) return completionScript(identity.command, value as Shell).trimEnd();
  return {problem: {kind: 'unknown shell', option, given: value}};
}
