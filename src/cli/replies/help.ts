// The help that `run` prints.
import {pageOf, withParentsHeadings} from '../../help/page';
import {detailsLayout} from '../../help/plain/details';
import {programLayout} from '../../help/plain/program';
import {takesHelpWord} from '../../help/plain/usage';
import {configHome, withHome} from '../../host/home';
import {programInfoOf} from '../../host/manifest';
import {invocationOf} from '../../host/start';
import type {ProgramInfo} from '../../model/program-info';
import {visibleCommands} from '../../model/spec/commands';
import type {CommandSpec, OptionSpec} from '../../model/spec/spec';
import {dashed} from '../../text/phrases';
import type {Io} from '../api';
import {directoriesOf} from '../io';
import {renderedHelp} from './hooks';
import {terminalFor} from './output';

export function programInfoFor({config}: CommandSpec, io: Io): ProgramInfo {
  return programInfoOf(config, invocationOf(io.argv).script);
}

/** How to ask for this command's help, if it has any: `git remote --help`. */
export function helpCall(command: CommandSpec, program: ProgramInfo, ...more: string[]): string | undefined {
  const help = command.builtIns.find(({builtIn}) => builtIn === 'help') ?? command.byName.get('help');
  return help && [program.command, ...command.path, ...more, dashed(help.name)].join(' ');
}

/** The folder of the user's own config file, with the home folder as `~` where it is the usual one. */
function userFolderOf(io: Io): string {
  const directories = directoriesOf(io);
  const folder = configHome(directories);
  return folder === withHome('~/.config', directories) ? '~/.config' : folder;
}

/** @param stream Where it will be printed, which decides its width and colours. */
export function helpPage(command: CommandSpec, io: Io, stream: 'stdout' | 'stderr' = 'stdout'): string {
  const program = programInfoFor(command, io);
  const {name, version} = program;
  const page = withParentsHeadings(pageOf(command, {interpolate: {name, version}}));
  const description = command.parent ? page.description : program.description;
  const call = takesHelpWord(command)
    ? [program.command, ...command.path, 'help <command>'].join(' ')
    : helpCall(command, program, '<command>');
  const text = programLayout(
    {...page, description},
    {
      name,
      screen: terminalFor(io, stream).screen,
      userFolder: command.config.configFile?.user ? userFolderOf(io) : '',
      pointer: call && visibleCommands(command).length ? `Run '${call}' for more on a command.` : undefined,
    },
  );
  return renderedHelp(text, command, program);
}

/** They are to be copied, so they are never wrapped. */
function startUpLines(program: string, option: string): string {
  const call = `${program} ${option}`;
  return `  Add the line for your shell to its start-up file:
    bash, in ~/.bashrc:
      eval "$(${call} bash)"
    zsh, in ~/.zshrc after compinit:
      source <(${call} zsh)
    fish, in ~/.config/fish/config.fish:
      ${call} fish | source
    PowerShell, in $PROFILE:
      ${call} powershell | Out-String | Invoke-Expression
    Nushell, in config.nu:
      source ${program}.nu
    after you have run this once in that file's folder:
      ${call} nu | save ${program}.nu`;
}

/** What `--help NAME` prints. */
export function optionHelpPage(option: OptionSpec, command: CommandSpec, io: Io): string {
  const program = programInfoFor(command, io);
  const text = detailsLayout(option, command, terminalFor(io, 'stdout').screen);
  const more = option.builtIn === 'completion' ? `\n\n${startUpLines(program.command, dashed(option.name))}` : '';
  return renderedHelp(text + more, command, program, option);
}
