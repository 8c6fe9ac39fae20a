// A config as a whole program: what `run` parses with, and what the generators describe.
import {compile, type BuiltIns} from './compile';
import type {Config} from '../model/config';
import type {CommandSpec} from '../model/spec';
import {refuseName} from './strict';

export const SHELLS = ['bash', 'zsh', 'fish'] as const;
export type Shell = (typeof SHELLS)[number];

/** The first argument of a completion script's call, with the version of the protocol. */
export const CALLBACK_FLAG = '--optwright-complete';
export const CALLBACK = `${CALLBACK_FLAG}=1`;

const BUILT_INS: BuiltIns = {
  help: {option: 'help', alias: 'h', type: 'Boolean', description: 'Show this help, or the option named after it'},
  version: {option: 'version', type: 'Boolean', description: 'Show the version'},
  completion: {
    option: 'completion',
    type: 'shell::String',
    enum: SHELLS,
    description: 'Print the script for tab completion',
  },
};

export function compileProgram(config: Config, strict: boolean): CommandSpec {
  const {completion, ...withoutCompletion} = BUILT_INS;
  const builtIns = config?.completion === false ? withoutCompletion : BUILT_INS;
  const root = compile(config && {...config, options: config.options ?? []}, strict, builtIns);
  const option = config.configFile?.option;
  if (option !== undefined && !commandsIn(root).some(({byName}) => byName.has(option))) {
    refuseName('configFile', 'there is no option', option, root.byName.keys());
  }
  return root;
}

/** The command and all below it, each before its own commands. */
export function commandsIn(command: CommandSpec, include: (child: CommandSpec) => boolean = () => true): CommandSpec[] {
  return [command, ...command.commands.filter(include).flatMap((child) => commandsIn(child, include))];
}
