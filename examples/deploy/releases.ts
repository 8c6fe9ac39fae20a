// A store has a folder for each release, named by its number. The highest is live.
import {existsSync} from 'node:fs';
import {readdir} from 'node:fs/promises';

/** The newest comes first. */
export async function releasesIn(store: string): Promise<number[]> {
  const names = existsSync(store) ? await readdir(store) : [];
  return names
    .filter((name) => /^[1-9]\d*$/.test(name))
    .map(Number)
    .sort((one, other) => other - one);
}
