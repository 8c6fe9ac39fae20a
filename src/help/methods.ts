// The help methods of a parser.
import {findCommand} from '../layers/objects/input';
import type {HelpOptions} from '../model/api';
import type {Config} from '../model/config';
import {isStopped} from '../model/problems/problem';
import type {CommandSpec} from '../model/spec/spec';
import {asText} from '../support/plain';
import {nameForKey} from '../text/phrases';
import {lineWidth} from '../text/screen';
import {throwErrors} from '../wording/errors';
import {unknownNameMessage} from '../wording/names';
import {classicLayout} from './classic';
import {classicUsage} from './classic-option';
import {optionHelp} from './one-option';
import {pageOf, usagesOf} from './page';

function commandAt(root: CommandSpec, options: HelpOptions | undefined): CommandSpec {
  const command = options?.command == null ? root : findCommand(root, options.command);
  return isStopped(command) ? throwErrors([command.problem], {command: root}) : command;
}

function widthFor({stdout}: Config): number {
  return lineWidth(stdout ?? (typeof process === 'undefined' ? undefined : process.stdout));
}

export function generateHelp(root: CommandSpec, options: HelpOptions | undefined): string {
  const {config} = root;
  const page = pageOf(commandAt(root, options), options ?? undefined);
  const usage = `Usage: ${[config.name, usagesOf(page.command, classicUsage)[0]].filter(Boolean).join(' ')}`;
  const lead =
    config.commands || config.positionals ? [usage, page.description].filter(Boolean).join('\n\n') : undefined;
  return classicLayout({...page, prepend: page.prepend ?? lead}, widthFor(config));
}

export function generateHelpForOption(root: CommandSpec, name: string, options: HelpOptions | undefined): string {
  const command = commandAt(root, options);
  const dashedName = nameForKey(asText(name));
  const option = command.byName.get(name) ?? command.byName.get(dashedName);
  return option ? optionHelp(option, command, widthFor(root.config)) : unknownNameMessage(command, dashedName);
}
