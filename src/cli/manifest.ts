// The package.json that a script belongs to.
import {readFileSync, realpathSync} from 'node:fs';
import {basename, dirname, join, resolve} from 'node:path';
import type {Config} from '../definition/config';
import {isObject, type Dictionary} from '../values/plain';

export interface Identity {
  readonly name: string;
  /** What the user types to start the program. */
  readonly command: string;
  readonly version: string | undefined;
  readonly description: string | undefined;
}

/** The folder, then each folder above it. */
export function* foldersUpFrom(start: string): Generator<string> {
  for (let folder = resolve(start), previous; folder !== previous; previous = folder, folder = dirname(folder))
    yield folder;
}

export function realPath(file: string): string {
  try {
    return realpathSync(file);
  } catch {
    return resolve(file);
  }
}

export function* manifestsUpFrom(start: string): Generator<{folder: string; manifest: Dictionary}> {
  for (const folder of foldersUpFrom(start)) {
    let manifest: unknown;
    try {
      manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8').replace(/^\ufeff/, ''));
    } catch {
      continue;
    }
    if (isObject(manifest)) yield {folder, manifest};
  }
}

const text = (value: unknown): string | undefined => (typeof value === 'string' && value ? value : undefined);

function ownPackage(script: string): Partial<Identity> {
  for (const {folder, manifest} of manifestsUpFrom(dirname(script))) {
    // A build folder may have a package.json that only sets `type`.
    if (!manifest.name && !manifest.version) continue;
    const bins = isObject(manifest.bin) ? Object.entries(manifest.bin) : [];
    const bin = bins.find(([, file]) => realPath(join(folder, String(file))) === script)?.[0];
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
  const name = config.name ?? found.name ?? basename(script ?? 'program');
  return {
    name,
    command: config.name ?? found.command ?? name,
    version: config.version ?? found.version,
    description: config.description ?? found.description,
  };
}
