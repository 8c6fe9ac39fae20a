// A config as a whole program: what `run` parses with, and what the generators describe.
import {commandsIn} from '../model/commands';
import {SHELLS} from '../model/completion';
import type {Config} from '../model/config';
import type {CommandSpec} from '../model/spec';
import {compile, type BuiltIns} from './compile';
import {refuseName} from './strict';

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
