import type {CompletionContext, Config, OptionDefinition} from 'optwright';
import {defineConfig, type CompletionContext as ContextFromCli} from 'optwright/cli';
import {toDescription} from 'optwright/generate';

export const hosts = (prefix: string, _: object, {settings, env, cwd}: CompletionContext): string[] => [
  prefix + settings.host,
  env.HOST ?? cwd,
];
export const context: ContextFromCli = {settings: {}, env: {}, cwd: '/'};
export const offered = hosts('a', {}, context);

export const host: OptionDefinition = {option: 'host', type: 'String', formerly: ['server'], complete: hosts};
export const asJson: Config['renderFailure'] = ({message, status}, {text, args}) =>
  JSON.stringify([message.trim(), status.toFixed(), text.trim(), args.join(' ')]);

export const config = defineConfig({
  edition: 2,
  envFile: {option: 'dotenv', search: ['.env.local', '.env']},
  configFile: {search: 'app.mjs', shared: ['host'], loaders: {'.mjs': {load: (path) => import(path)}}},
  builtIns: {noInput: {alias: 'n'}},
  options: [{option: 'dotenv', type: 'Path', complete: (prefix, values, {cwd}) => [cwd + prefix + values.host]}],
  commands: [{command: 'push', options: [{option: 'host', type: 'String', complete: hosts}]}],
  renderFailure: asJson,
});

export const envFiles: readonly string[] | undefined = toDescription(config).envFile?.search;
export const formerNames: readonly string[] | undefined = toDescription(config).options[0].formerly;
