// The one place that puts the variables and the files in order.
import {environmentOf} from '../../host/start';
import type {ResolveOptions} from '../../layers/resolve';
import type {LayerData, VariableSet} from '../../model/input';
import type {Steps} from '../../support/steps';
import {loadedByBun} from './bun';
import {joinVariables, readEnvFiles} from './env-files';
import type {Files} from './files';
import {findConfigs} from './search';

/** The set without the variables that any of the others has. */
function without(set: VariableSet, others: readonly VariableSet[]): VariableSet {
  if (!others.length) return set;
  const isOwn = ([name]: [string, unknown]): boolean => !others.some(({env}) => Object.hasOwn(env, name));
  return {...set, env: environmentOf(Object.fromEntries(Object.entries(set.env).filter(isOwn)))};
}

export function* findLayers(files: Files): Steps<Required<Pick<ResolveOptions, 'layers' | 'env'>>> {
  const {config, readsConfigFiles} = files.input.command;
  const {env} = files.directories;
  const envFiles = config.envFile ? yield* readEnvFiles(files) : [];
  // What Bun has loaded is no real variable. Where the program has not read it too, it holds if nothing else gives a value.
  const byBun = config.envFile ? loadedByBun(env) : [];
  const real = without({env}, byBun);
  const onlyByBun = byBun.map((set) => without(set, envFiles));
  const variables = [real, ...envFiles, ...onlyByBun];
  const configs = config.configFile && readsConfigFiles ? yield* findConfigs(files, variables) : [];
  const layers: LayerData[] = [real, ...envFiles, ...configs, ...onlyByBun];
  return {layers, env: envFiles.length ? joinVariables(variables) : env};
}
