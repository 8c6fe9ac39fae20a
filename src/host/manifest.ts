// The package.json that a script belongs to.
import type {Config} from '../model/config';
import type {ProgramInfo} from '../model/program-info';
import {isObject, type Dictionary} from '../support/plain';
import {fs, path, sea} from './builtins';
import {foldersUpFrom, realPath} from './folders';
import {isPackagedElectron} from './start';

export function* manifestsUpFrom(start: string): Generator<{folder: string; manifest: Dictionary}> {
  for (const folder of foldersUpFrom(start)) {
    let manifest: unknown;
    try {
      const source = fs().readFileSync(path().join(folder, 'package.json'), 'utf8');
      manifest = JSON.parse(source.replace(/^\ufeff/, ''));
    } catch (error) {
      // Deno was refused, and would ask again for each folder.
      if ((error as Error).name === 'NotCapable') return;
    }
    if (isObject(manifest)) yield {folder, manifest};
  }
}

const nonEmptyText = (value: unknown): string | undefined => (typeof value === 'string' && value ? value : undefined);

function isFolder(file: string): boolean {
  try {
    return fs().statSync(file).isDirectory();
  } catch {
    return false;
  }
}

function ownPackage(script: string): Partial<ProgramInfo> {
  // `node .` names the package's folder, not a file in it.
  const start = isFolder(script) ? script : path().dirname(script);
  for (const {folder, manifest} of manifestsUpFrom(start)) {
    // What lies above node_modules is the project that installed the script.
    if (path().relative(folder, start).split(path().sep).includes('node_modules')) break;
    // A build folder may have a package.json that only sets `type`.
    if (!manifest.name && !manifest.version) continue;
    const bins = isObject(manifest.bin) ? Object.entries(manifest.bin) : [];
    const bin = bins.find(([, file]) => realPath(path().join(folder, String(file))) === script)?.[0];
    const name = nonEmptyText(manifest.name);
    const command = bin ?? name?.replace(/^@.*\//, '');
    return {
      name: name?.startsWith('@') ? command : name,
      command,
      version: nonEmptyText(manifest.version),
      description: nonEmptyText(manifest.description),
    };
  }
  return {};
}

/** A single executable may lie anywhere, so no package.json near it is its own. */
function isSingleExecutable(script: string): boolean {
  if (script !== process.argv[1]) return false;
  if (process.versions.bun) return /^(\/\$bunfs|B:[\\/]~BUN)[\\/]/.test(script);
  if (process.versions.deno) return !!(globalThis as {Deno?: {build: {standalone?: boolean}}}).Deno?.build.standalone;
  return !!sea()?.isSea();
}

function electronApp(): Partial<ProgramInfo> {
  const {resourcesPath = ''} = process as {resourcesPath?: string};
  const folder = ['app.asar', 'app'].map((name) => path().join(resourcesPath, name)).find(isFolder);
  return folder ? ownPackage(folder) : {};
}

function detectProgram(script: string | undefined): Partial<ProgramInfo> {
  const executable = (): string => path().basename(process.execPath, '.exe');
  if (script === undefined)
    return isPackagedElectron() ? {...electronApp(), name: executable(), command: undefined} : {};
  // Code from standard input or `deno eval` has no file.
  if (script === '-' || /\$deno\$\w+\.\w+$/.test(script)) return {};
  if (isSingleExecutable(script)) return {name: executable()};
  const found = ownPackage(realPath(script));
  return {...found, name: found.name ?? path().basename(script)};
}

/** What the config states, and for the rest what the script's package.json does. */
export function programInfoOf(config: Config, script: string | undefined): ProgramInfo {
  const isComplete = config.name !== undefined && config.version !== undefined && config.description !== undefined;
  const found = isComplete ? {} : detectProgram(script);
  const name = config.name ?? found.name ?? 'program';
  // A bundled program states its name and version. If the package has neither, the bundle was only copied into it.
  const isAnotherPackage =
    config.name && config.version && ![found.name, found.command].includes(name) && found.version !== config.version;
  return {
    name,
    command: config.name ?? found.command ?? name,
    version: config.version ?? found.version,
    description: config.description ?? (isAnotherPackage ? undefined : found.description),
  };
}
