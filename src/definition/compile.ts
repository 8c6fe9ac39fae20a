// A config becomes a spec.
import type {Config} from '../model/config';
import type {CommandSpec} from '../model/spec/spec';
import {TypeResolver} from '../types/resolver';
import {compileCommand} from './command';
import type {Mode} from './context';
import {definitionError} from './error';
import {checkConfig} from './strict';

export function compile(config: Config, mode: Mode = {}): CommandSpec {
  const hasOptions =
    Array.isArray(config?.options) || (config?.options === undefined && (config?.commands || config?.positionals));
  if (!hasOptions) throw definitionError('no options');
  const strict = config.strict ?? !!mode.strict;
  if (strict) checkConfig(config);
  const defaults = {...config.defaults};
  if (config.concatRepeatedArrays != null) defaults.concatRepeatedArrays = config.concatRepeatedArrays;
  if (config.mergeRepeatedObjects != null) defaults.mergeRepeatedObjects = config.mergeRepeatedObjects;
  const types = new TypeResolver(config.typeAliases ?? undefined, config.customTypes ?? undefined);
  return compileCommand(config, undefined, {config, mode, strict, defaults, types});
}
