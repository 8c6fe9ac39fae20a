// Finding the way in the file system.
import {fs, path} from './builtins';

/** The folder, then each folder above it. */
export function* foldersUpFrom(start: string): Generator<string> {
  let folder = path().resolve(start);
  yield folder;
  while (folder !== path().dirname(folder)) yield (folder = path().dirname(folder));
}

/** The absolute path, with links followed if the file is there. */
export function realPath(file: string): string {
  try {
    return fs().realpathSync(file);
  } catch {
    return path().resolve(file);
  }
}

export function namesInFolder(folder: string): string[] {
  try {
    return fs().readdirSync(folder);
  } catch {
    // It is no folder, or may not be read.
    return [];
  }
}
