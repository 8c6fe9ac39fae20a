import {rm} from 'node:fs/promises';
import path from 'node:path';
import {defineCommand, ExitError} from 'optwright/cli';
import {releasesIn} from '../releases.js';
import {shared} from '../shared.js';

export default defineCommand(shared, {
  options: [
    {
      option: 'yes',
      alias: 'y',
      type: 'Boolean',
      // A script has to say --yes, and no variable can say it for the user.
      required: true,
      env: false,
      prompt: ({store}) => `Delete the live release in ${store}?`,
      description: 'Go ahead without asking',
    },
  ],
  async action({store, yes}, {cwd, stdout}) {
    if (!yes) throw new ExitError('the rollback was called off');
    const [live, earlier] = await releasesIn(path.resolve(cwd, store));
    if (!earlier) throw new ExitError('there is no earlier release to go back to');
    await rm(path.resolve(cwd, store, String(live)), {recursive: true});
    stdout.write(`Release ${earlier} is live again.\n`);
  },
});
