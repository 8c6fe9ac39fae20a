// A config as a whole program: what `run` parses with, and what the generators describe.
import {SHELLS} from '../model/completion';
import type {BuiltInSettings, Config, OptionDefinition} from '../model/config';
import {commandsIn} from '../model/spec/commands';
import type {BuiltIn, CommandSpec} from '../model/spec/spec';
import {compile} from './compile';
import type {Mode} from './context';
import {throwUnknownName} from './error';

const BUILT_INS: Readonly<Record<BuiltIn, OptionDefinition>> = {
  help: {option: 'help', alias: 'h', type: 'Boolean', description: 'Show this help, or the option named after it'},
  version: {option: 'version', type: 'Boolean', description: 'Show the version'},
  completion: {
    option: 'completion',
    type: 'shell::String',
    enum: SHELLS,
    description: 'Print the script for tab completion',
  },
  showConfig: {option: 'show-config', type: 'Boolean', description: 'Show the settings, and where each came from'},
  describe: {option: 'describe', type: 'Boolean', description: 'Describe this command as JSON'},
  noInput: {option: 'no-input', type: 'Boolean', description: 'Ask no questions'},
};

function builtInsOf({builtIns, completion}: Config): Mode['builtIns'] {
  const unlessSet: BuiltInSettings = {help: true, version: true, completion: completion !== false};
  return (Object.keys(BUILT_INS) as BuiltIn[]).flatMap((name) => {
    const setting = builtIns?.[name] ?? unlessSet[name];
    if (!setting) return [];
    const definition = BUILT_INS[name];
    const {alias = definition.alias, description = definition.description, hidden} = setting === true ? {} : setting;
    return [[name, {...definition, alias, description, hidden}]];
  });
}

export function compileProgram(config: Config, strict: boolean, entry?: Mode['entry']): CommandSpec {
  const root = compile(config && {...config, options: config.options ?? []}, {
    strict,
    entry,
    builtIns: builtInsOf(config ?? {}),
  });
  const option = config.configFile?.option;
  if (option !== undefined && !commandsIn(root).some(({byName, unloaded}) => unloaded || byName.has(option))) {
    throwUnknownName('configFile', 'there is no option', option, root.byName.keys());
  }
  return root;
}
