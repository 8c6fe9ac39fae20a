// A config as a whole program: what `run` parses with, and what the generators describe.
import {SHELLS} from '../model/completion';
import type {BuiltInSetting, Config, OptionDefinition} from '../model/config';
import type {BuiltIn, CommandSpec} from '../model/spec/spec';
import {compile} from './compile';
import type {Mode} from './context';
import {checkFileSettings} from './files';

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

export function builtInSetting({builtIns, completion}: Config, name: BuiltIn): BuiltInSetting {
  return builtIns?.[name] ?? (name === 'completion' ? completion !== false : name === 'help' || name === 'version');
}

function builtInsOf(config: Config): Mode['builtIns'] {
  return (Object.keys(BUILT_INS) as BuiltIn[]).flatMap((name) => {
    const setting = builtInSetting(config, name);
    if (!setting) return [];
    const definition = BUILT_INS[name];
    const {alias = definition.alias, description = definition.description, hidden} = setting === true ? {} : setting;
    return [[name, {...definition, alias, description, hidden}]];
  });
}

export function compileProgram(
  config: Config,
  mode: Pick<Mode, 'strict' | 'entry'> = {entry: 'generate'},
): CommandSpec {
  const own = config && {...config, options: config.options ?? []};
  const root = compile(own, {
    ...mode,
    builtIns: builtInsOf(config ?? {}),
  });
  if (own.configFile || own.envFile || own.profiles) checkFileSettings(root);
  return root;
}
