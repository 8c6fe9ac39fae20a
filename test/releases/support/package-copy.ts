import fs from 'node:fs';
import path from 'node:path';
import {addFiles, root} from '../../support/project';

/** These come from the release, as they hold the samples that its tests run. */
const NOT_CODE = ['docs', 'examples'];

/** Puts a copy of today's build into the folder, which is then the package `optwright`. */
export function copyBuildTo(folder) {
  // Without scripts, npm cannot build over the copy.
  const {scripts, ...manifest} = JSON.parse(fs.readFileSync(path.join(root, 'package.json'), 'utf8'));
  for (const name of manifest.files.filter((each) => !NOT_CODE.includes(each)))
    fs.cpSync(path.join(root, name), path.join(folder, name), {recursive: true});
  return addFiles(folder, {'package.json': manifest});
}
