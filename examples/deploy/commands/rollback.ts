import {rm} from 'node:fs/promises';
import path from 'node:path';
import {defineCommand, ExitError} from 'optwright/cli';
import {releasesIn} from '../releases.js';
import {shared} from '../shared.js';

export default defineCommand(shared, {
  async action({store}, {cwd, stdout}) {
    const [live, earlier] = await releasesIn(path.resolve(cwd, store));
    if (!earlier) throw new ExitError('there is no earlier release to go back to');
    await rm(path.resolve(cwd, store, String(live)), {recursive: true});
    stdout.write(`Release ${earlier} is live again.\n`);
  },
});
