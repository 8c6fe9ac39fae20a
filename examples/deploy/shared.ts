// What every command has. Their files import this one, and not the program, which loads them.
import {defineConfig} from 'optwright/cli';

export const shared = defineConfig({
  edition: 2,
  envPrefix: 'DEPLOY',
  options: [
    {option: 'store', type: 'folder::Path', default: 'releases', description: 'Where the releases are kept'},
    {option: 'verbose', alias: 'v', type: 'Boolean', description: 'Say which store is used, and why'},
  ],
  before({store, verbose}, {sources, stderr}) {
    if (verbose) stderr.write(`Using the store ${store}, from ${sources.store.name ?? `the ${sources.store.kind}`}.\n`);
  },
});
