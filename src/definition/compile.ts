// A config becomes a spec.
import type {Config, OptionSettings} from '../model/config';
import {commandsIn, valuesIn} from '../model/spec/commands';
import {mayBeInConfigFile, type CommandSpec, type Edition} from '../model/spec/spec';
import {toArray} from '../support/plain';
import {TypeResolver} from '../types/resolver';
import {compileCommand} from './command';
import type {CompileContext, Mode} from './context';
import {definitionError, throwUnknownName} from './error';
import {checkConfigKeys} from './keys';

function editionOf({edition}: Config): Edition {
  if (edition === 2) return 2;
  // A loose config may have a key of this name for its own ends, such as `edition: 'pro'`.
  const isMeantAsEdition = typeof edition === 'number' || edition === '2';
  if (isMeantAsEdition && edition && edition !== 1) throw definitionError('unknown edition', edition);
  return 1;
}

function defaultsOf(config: Config, edition: Edition): OptionSettings {
  const defaults = {...config.defaults};
  for (const key of ['concatRepeatedArrays', 'mergeRepeatedObjects'] as const) {
    const setting = edition === 2 || config[key];
    if (setting != null) defaults[key] = setting as boolean;
  }
  return defaults;
}

function checkSharedNames(root: CommandSpec): void {
  const commands = commandsIn(root);
  if (commands.some(({isStub}) => isStub)) return;
  const values = commands.flatMap(valuesIn).filter((each) => !each.positional || mayBeInConfigFile(each));
  const known = new Set(values.flatMap(({spellings}) => spellings.all));
  for (const name of toArray(root.config.configFile!.shared))
    if (name && !known.has(name)) throwUnknownName('configFile: shared', 'no command has the option', name, known);
}

export function compile(config: Config, mode: Mode = {}): CommandSpec {
  if (!config) throw definitionError('no options');
  const edition = editionOf(config);
  const context: CompileContext = {
    config,
    mode,
    edition,
    strict: config.strict ?? (edition === 2 || !!mode.strict),
    defaults: defaultsOf(config, edition),
    markedKeys: new Set(),
    types: new TypeResolver(config.typeAliases ?? undefined, config.customTypes ?? undefined),
  };
  checkConfigKeys(config, context);
  const mayOmitOptions = edition === 2 || config.commands || config.positionals;
  if (!Array.isArray(config.options) && !(config.options === undefined && mayOmitOptions))
    throw definitionError('no options');
  const root = compileCommand(config as CommandSpec['definition'], undefined, context);
  if (config.configFile?.shared) checkSharedNames(root);
  return root;
}
