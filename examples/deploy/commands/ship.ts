import {cp, readdir} from 'node:fs/promises';
import path from 'node:path';
import {defineCommand} from 'optwright/cli';
import {changing} from '../option-sets.ts';
import {releasesIn} from '../releases.ts';
import {shared} from '../shared.ts';

export default defineCommand(shared, {
  options: [...changing],
  positionals: [
    {
      name: 'site',
      type: 'ExistingDirectory',
      required: true,
      description: 'The folder to publish',
      validate: async (site) => (await readdir(site)).length > 0 || 'there is nothing in it',
    },
  ],
  async action({site, store, dryRun}, {cwd, stdout}) {
    const [live = 0] = await releasesIn(path.resolve(cwd, store));
    const release = String(live + 1);
    if (!dryRun) await cp(path.resolve(cwd, site), path.resolve(cwd, store, release), {recursive: true});
    stdout.write(`${dryRun ? 'Would ship' : 'Shipped'} ${site} as release ${release}.\n`);
  },
});
