import path from 'node:path';
import {defineCommand} from 'optwright/cli';
import {releasesIn} from '../releases.ts';
import {shared} from '../shared.ts';

export default defineCommand(shared, {
  async action({store}, {cwd, stdout}) {
    const [live, ...earlier] = await releasesIn(path.resolve(cwd, store));
    stdout.write(live ? `${[`${live} (live)`, ...earlier].join('\n')}\n` : 'Nothing has been shipped.\n');
  },
});
