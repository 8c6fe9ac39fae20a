import type {Config} from 'optwright';
import {defineConfig, type Description, type ParseError, type Source} from 'optwright/cli';
import {toDescription} from 'optwright/generate';

export const asJson = (errors: ParseError[]) => JSON.stringify(errors.map(({code, message}) => ({code, message})));
export const withTitle: Config['renderHelp'] = (description, {text}) => `${description.name}\n${text}`;

export const config = defineConfig({
  edition: 2,
  options: [{option: 'host', type: 'String', env: ['HOST', 'OLD_HOST'], complete: (prefix: string) => [prefix]}],
  configFile: {search: 'app.rc', loaders: {'.rc': (text: string) => JSON.parse(text)}},
  renderHelp: withTitle,
  renderErrors: asJson,
});

export const description: Description = toDescription(config);
export const sourceOf = (sources: Record<string, Source>, key: string): Source | undefined => sources[key];

type Loaders = NonNullable<NonNullable<Config['configFile']>['loaders']>;
export const loaders: Loaders = {'.list': (text) => text.split('\n')};
