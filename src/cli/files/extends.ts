// The files that a config file extends.
import {modules, path} from '../../host/builtins';
import {foldersUpFrom} from '../../host/folders';
import type {ConfigData} from '../../model/input';
import {isStopped, type BaseFault} from '../../model/problems/problem';
import {isFixedPlace} from '../../model/search-order';
import {MAX_BASES} from '../../support/limits';
import {toArray} from '../../support/plain';
import type {Steps} from '../../support/steps';
import {takeKey} from './config-file';
import {statOf, type Files} from './files';
import {identityOf, splitKey, type ConfigSearch} from './search';

function fileOfPackage(name: string, folder: string): string | undefined {
  // Where there is no node_modules, Bun would fetch the package from the network.
  const isInstalled = (each: string): boolean => !!statOf(path().join(each, 'node_modules'));
  if (process.versions.bun && ![...foldersUpFrom(folder)].some(isInstalled)) return undefined;
  try {
    const file = modules().createRequire(path().resolve(folder, 'config')).resolve(name);
    // One of Node's own modules has no path.
    return path().isAbsolute(file) ? file : undefined;
  } catch {
    return undefined;
  }
}

/** A name that does not start as a path is a package, unless there is such a file. */
function findBase(name: string, folder: string, files: Files): {file: string} | {fault: BaseFault} {
  const {file} = files.at(name, folder);
  const stats = statOf(file);
  if (name[0] === '.' || isFixedPlace(name)) return stats ? {file} : {fault: 'no file'};
  const found = stats?.isFile() ? file : fileOfPackage(name, folder);
  return found ? {file: found} : {fault: 'no package'};
}

/** Each config and then its bases, the strongest first. A base that is reached twice counts where it is strongest. */
export function* withBases(configs: readonly ConfigData[], search: ConfigSearch): Steps<ConfigData[]> {
  const {files} = search;
  const {cwd} = files.directories;
  const all: ConfigData[] = [];

  function* add(config: ConfigData, above: readonly ConfigData[]): Steps<void> {
    const [written, own] = takeKey(config, 'extends');
    const expansion = config.expand?.(written);
    // A name with a bad reference stays as it is, and is then not found.
    const bases = expansion && 'value' in expansion ? expansion.value : written;
    const chain = [...above, config];
    all.push(own);
    const refuse = (fault: BaseFault, base = ''): void => {
      const names = chain.map(({source}) => source.name!);
      const at = config.locate?.(['extends'], 'value');
      files.failures.push({kind: 'bad base', source: config.source, at, fault, base, chain: names});
    };
    if (!toArray(bases).every((each) => each && typeof each === 'string')) return refuse('not a name');

    for (const [index, entry] of [...toArray(bases as string).entries()].reverse()) {
      const asWritten = toArray(written as string)[index];
      const [name, key] = splitKey(entry);
      const base = findBase(name, config.folder ?? cwd, files);
      if ('fault' in base) return refuse(base.fault, asWritten);
      const relative = path().relative(cwd, base.file);
      const shortest = /^(\.\.|$)/.test(relative) ? base.file : relative;
      // What a variable has put into the name is not shown.
      const found = {file: base.file, name: entry === asWritten ? shortest : asWritten};
      const identity = identityOf(base.file, key);
      const isThis = (other: ConfigData): boolean => other.identity === identity;
      if (chain.some(isThis)) return refuse('circle', found.name);
      if (chain.length >= MAX_BASES) return refuse('depth', found.name);
      // A folder is read too, so that the error says what it is.
      const isWanted =
        !all.some(isThis) && (statOf(base.file)?.isDirectory() || files.isPresent(found, path().dirname(base.file)));
      const read = isWanted ? yield* search.readPart(found, key) : undefined;
      if (isStopped(read)) files.failures.push(read.problem);
      else if (read) yield* add(read, chain);
    }
  }

  for (const config of configs) yield* add(config, []);
  return all;
}
