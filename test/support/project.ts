// Scratch projects and child processes.
import {execFileSync, spawnSync} from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

export const root = path.resolve(__dirname, '../..');

let scratch;

/** A new folder with these files in it. All are removed when the tests end. */
export function folderWith(files = {}) {
  if (!scratch) {
    scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'optwright-')));
    process.once('exit', () => fs.rmSync(scratch, {recursive: true, force: true}));
  }
  return addFiles(fs.mkdtempSync(path.join(scratch, 'case-')), files);
}

export function addFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(folder, name);
    fs.mkdirSync(path.dirname(file), {recursive: true});
    fs.writeFileSync(file, typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content));
  }
  return folder;
}

/** A folder in which `optwright` resolves to this checkout. */
export function linkedFolderWith(files) {
  const folder = folderWith(files);
  fs.mkdirSync(path.join(folder, 'node_modules'), {recursive: true});
  fs.symlinkSync(root, path.join(folder, 'node_modules/optwright'));
  return folder;
}

export const plainEnv = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(FORCE_COLOR|NO_COLOR|npm_(?!config_(registry|cache)).*)$/.test(name),
  ),
);

export function node(args, {env = {}, ...options} = {}) {
  const {status, stdout, stderr} = spawnSync(process.execPath, args, {
    encoding: 'utf8',
    env: {...plainEnv, ...env},
    maxBuffer: 1e8,
    ...options,
  });
  return {status, stdout, stderr};
}

export function npm(cwd, ...args) {
  return execFileSync('npm', [...args, '--prefer-offline', '--no-audit', '--no-fund'], {
    cwd,
    env: plainEnv,
    encoding: 'utf8',
    stdio: 'pipe',
  });
}

let packed;
export function tarball() {
  if (!packed) {
    const folder = folderWith();
    npm(root, 'pack', '--ignore-scripts', '--pack-destination', folder);
    packed = path.join(folder, fs.readdirSync(folder)[0]);
  }
  return packed;
}

export function install(manifest) {
  const folder = folderWith({'package.json': {name: 'scratch', version: '1.0.0', ...manifest}});
  npm(folder, 'install');
  return folder;
}

let consumer;
/** A project with the packed package installed, shared by the tests that only add files to it. */
export function installedProject() {
  return (consumer ??= install({dependencies: {optwright: `file:${tarball()}`}}));
}
