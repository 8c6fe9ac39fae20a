// Compiles the type fixtures of a release against the declarations of any copy of the package.
import fs from 'node:fs';
import path from 'node:path';
import {addFiles, folderWith, node, root} from '../../support/project';

const {checkOut} = require('../../../.ci/releases');

const SETTINGS = {
  strict: true,
  declaration: true,
  emitDeclarationOnly: true,
  rootDir: '.',
  outDir: 'out',
  module: 'node16',
  target: 'es2022',
  lib: ['es2022'],
  skipLibCheck: true,
};

function fixturesInHistory(version) {
  const folder = folderWith();
  checkOut(version, folder);
  return path.join(folder, 'test/fixtures/types');
}

/** A release's own fixtures were written for a project without Node's types. Those in `uses` mock Node's streams. */
const setsOf = (version) => [
  {set: 'own', folder: fixturesInHistory(version), types: []},
  {set: 'uses', folder: path.join(__dirname, '../uses', version), types: ['node']},
];

/** It has the fixtures twice, as CommonJS and as ES modules. */
function projectOf(packageFolder, {folder, types}) {
  const project = folderWith({'tsconfig.json': {compilerOptions: {...SETTINGS, types}}});
  for (const type of ['commonjs', 'module']) {
    fs.cpSync(folder, path.join(project, type), {recursive: true});
    addFiles(project, {[`${type}/package.json`]: {type}});
  }
  // Through a link, the compiler could name an inner file in a way that it cannot for an installed package.
  fs.cpSync(packageFolder, path.join(project, 'node_modules/optwright'), {recursive: true});
  for (const name of ['@types', 'zod', 'valibot'])
    fs.symlinkSync(path.join(root, 'node_modules', name), path.join(project, 'node_modules', name));
  return project;
}

/** Gives a failure for each error. Its name has the release, the file and the text of the line. */
export function typeFailures(version, packageFolder, compiler) {
  return setsOf(version).flatMap((fixtures) => {
    const project = projectOf(packageFolder, fixtures);
    const tsc = path.join(root, 'node_modules', compiler, 'bin/tsc');
    const {status, stdout, stderr} = node([tsc, '--pretty', 'false'], {cwd: project});
    if (status === 0) return [];
    return (stdout + stderr).split(/\n(?=\S)/).map((message) => {
      const [, type, file, line] = /^(commonjs|module)\/(.*?)\((\d+),/.exec(message) ?? [];
      if (!file) throw new Error(`${compiler} ended with ${status}:\n${message}`);
      const text = fs.readFileSync(path.join(project, type, file), 'utf8').split('\n')[line - 1];
      return {name: `${version} ${fixtures.set}/${file}: ${text.trim()}`, message: message.trim()};
    });
  });
}
