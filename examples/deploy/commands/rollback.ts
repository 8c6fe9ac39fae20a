import {rm} from 'node:fs/promises';
import path from 'node:path';
import {defineCommand, ExitError} from 'optwright/cli';
import {changing} from '../option-sets.ts';
import {releasesIn} from '../releases.ts';
import {shared} from '../shared.ts';

export default defineCommand(shared, {
  options: [...changing, {option: 'yes', alias: 'y', type: 'Boolean', description: 'Go ahead without asking'}],
  async action({store, dryRun}, {confirm, cwd, stdout}) {
    const [live, earlier] = await releasesIn(path.resolve(cwd, store));
    if (!earlier) throw new ExitError('there is no earlier release to go back to');
    if (dryRun) {
      stdout.write(`Would delete release ${live}, and go back to ${earlier}.\n`);
      return;
    }
    await confirm(`Delete release ${live}, and go back to ${earlier}?`, {flag: 'yes'});
    await rm(path.resolve(cwd, store, String(live)), {recursive: true});
    stdout.write(`Release ${earlier} is live again.\n`);
  },
});
