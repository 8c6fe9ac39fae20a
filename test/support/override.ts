import fs from 'node:fs';
import path from 'node:path';
import {folderWith, root, tarball} from './project';

/** A project with ESLint, the tarball, and the override that the docs give for this package manager. Not yet installed. */
export function documentedOverride(manager) {
  const page = fs.readFileSync(path.join(root, 'docs/switching/from-optionator.md'), 'utf8');
  const [, file, text] = new RegExp(`^For ${manager}\\b[^\`]*\`([^\`]+)\`[^\`]*\`\`\`\\w+\\n([^\`]*)`, 'm').exec(page);
  const manifest = {name: 'scratch', version: '1.0.0', dependencies: {eslint: require('eslint/package.json').version}};
  return folderWith({
    [path.basename(tarball())]: fs.readFileSync(tarball()),
    'package.json': manifest,
    [file]: file === 'package.json' ? {...manifest, ...JSON.parse(text)} : text,
  });
}
