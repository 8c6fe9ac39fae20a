// What every command has. Their files import this one, and not the program, which loads them.
import {defineConfig} from 'optwright/cli';

export const shared = defineConfig({
  edition: 2,
  envPrefix: 'DEPLOY',
  configFile: {search: 'deploy.json', stopAt: '.git', expand: true},
  envFile: {search: ['.env.{profile}', '.env'], stopAt: '.git'},
  profiles: {option: 'stage'},
  builtIns: {showConfig: true},
  options: [
    {option: 'stage', type: 'String', description: 'The site to work on, such as staging or live'},
    {option: 'store', type: 'folder::Path', default: 'releases', description: 'Where the releases are kept'},
    {option: 'verbose', alias: 'v', type: 'Boolean', description: 'Say which store is used, and why'},
  ],
  before({store, verbose}, {sources, stderr}) {
    if (verbose) stderr.write(`Using the store ${store}, from ${sources.store.name ?? `the ${sources.store.kind}`}.\n`);
  },
});
