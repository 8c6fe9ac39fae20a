// The package.json that a script belongs to.
import {fs, path} from './builtins';
import type {Config} from '../model/config';
import {isObject, type Dictionary} from '../support/plain';

export interface Identity {
  readonly name: string;
  /** What the user types to start the program. */
  readonly command: string;
  readonly version: string | undefined;
  readonly description: string | undefined;
}

/** The folder, then each folder above it. */
export function* foldersUpFrom(start: string): Generator<string> {
  for (
    let folder = path().resolve(start), previous;
    folder !== previous;
    previous = folder, folder = path().dirname(folder)
  )
    yield folder;
}

export function realPath(file: string): string {
  try {
    return fs().realpathSync(file);
  } catch {
    return path().resolve(file);
  }
}

export function* manifestsUpFrom(start: string): Generator<{folder: string; manifest: Dictionary}> {
  for (const folder of foldersUpFrom(start)) {
    let manifest: unknown;
    try {
      manifest = JSON.parse(
        fs()
          .readFileSync(path().join(folder, 'package.json'), 'utf8')
          .replace(/^\ufeff/, ''),
      );
    } catch {
      continue;
    }
    if (isObject(manifest)) yield {folder, manifest};
  }
}

const text = (value: unknown): string | undefined => (typeof value === 'string' && value ? value : undefined);

function ownPackage(script: string): Partial<Identity> {
  for (const {folder, manifest} of manifestsUpFrom(path().dirname(script))) {
    // A build folder may have a package.json that only sets `type`.
    if (!manifest.name && !manifest.version) continue;
    const bins = isObject(manifest.bin) ? Object.entries(manifest.bin) : [];
    const bin = bins.find(([, file]) => realPath(path().join(folder, String(file))) === script)?.[0];
    const name = text(manifest.name);
    const command = bin ?? name?.replace(/^@.*\//, '');
    return {
      name: name?.startsWith('@') ? command : name,
      command,
      version: text(manifest.version),
      description: text(manifest.description),
    };
  }
  return {};
}

export function identityOf(config: Config, script: string | undefined): Identity {
  const found = script === undefined ? {} : ownPackage(realPath(script));
  const name = config.name ?? found.name ?? path().basename(script ?? 'program');
  return {
    name,
    command: config.name ?? found.command ?? name,
    version: config.version ?? found.version,
    description: config.description ?? found.description,
  };
}
