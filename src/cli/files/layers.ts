// The one place that puts the variables and the files in order.
import type {ResolveOptions} from '../../layers/resolve';
import type {LayerData} from '../../model/input';
import type {Steps} from '../../support/steps';
import {joinVariables, readEnvFiles} from './env-files';
import type {Files} from './files';
import {findConfigs} from './search';

export function* findLayers(files: Files): Steps<Required<Pick<ResolveOptions, 'layers' | 'env'>>> {
  const {config, readsConfigFiles} = files.input.command;
  const {env} = files.directories;
  const envFiles = config.envFile ? yield* readEnvFiles(files) : [];
  const variables = [{env}, ...envFiles];
  const configs = config.configFile && readsConfigFiles ? yield* findConfigs(files, variables) : [];
  const layers: LayerData[] = [...variables, ...configs];
  return {layers, env: envFiles.length ? joinVariables(variables) : env};
}
