// The command line, the environment and the config files become one result.
import {environmentOf} from '../host/start';
import {resolveValues, type Resolved} from '../layers/resolve';
import type {ConfigData} from '../model/input';
import {isStopped, type Stopped} from '../model/problems/problem';
import {hasPath} from '../model/shape';
import type {CommandSpec} from '../model/spec/spec';
import type {Steps} from '../support/steps';
import {scanWords} from '../words/input';
import {scanLine} from '../words/scan';
import type {Expander, Scan} from '../words/state';
import type {Io} from './api';
import {argFileExpander} from './files/arg-files';
import {findConfigs, warnOfNamedFile} from './files/search';
import {readSecretFile} from './files/text-file';
import {directoriesOf} from './io';
import {pathSteps} from './paths';

/** Loads a command that has `load`. Only `main` passes one, since only `main` can wait. */
export type Load = (command: CommandSpec) => Steps<CommandSpec>;

export function* scanProgram(
  root: CommandSpec,
  words: readonly string[],
  expand: Expander | undefined,
  load?: Load,
): Steps<Scan | Stopped> {
  const scan = scanWords(root, words, expand);
  while (!isStopped(scan) && scan.command.unloaded) {
    scan.command = yield* load!(scan.command);
    scanLine(scan);
  }
  return scan;
}

export function expanderFor({config}: CommandSpec, words: readonly string[], io: Io): Expander | undefined {
  return config.argFiles ? argFileExpander(directoriesOf(io), words.length) : undefined;
}

function takesPaths({options, positionals = []}: CommandSpec): boolean {
  return [...options, ...positionals].some(({type}) => hasPath(type));
}

export function* readAllLayers(scan: Scan, io: Io, canWait: boolean): Steps<Resolved> {
  const {command} = scan;
  const found = command.config.configFile && command.readsConfigFiles ? yield* findConfigs(scan, io, canWait) : [];
  const configs = found.filter((each): each is ConfigData => !isStopped(each));
  // A file may have paths in the section of any command.
  const mayHavePaths = configs.length > 0 || takesPaths(command);
  const resolved = yield* resolveValues(scan, {
    env: environmentOf(io.env),
    configs,
    canWait,
    hasReadStdin: configs.some(({source, folder}) => folder === undefined && /stdin$|\/0$/.test(source.name!)),
    readFile: (name, source) => readSecretFile(name, source, directoriesOf(io)),
    ...(mayHavePaths && pathSteps(command, directoriesOf(io))),
  });
  if (configs.length) warnOfNamedFile(resolved);
  if (configs.length < found.length) {
    // What seems to be missing may be in the file that could not be read.
    scan.findings.withdraw('missing option', 'unmet dependency');
    for (const each of found) if (isStopped(each)) scan.findings.report(each.problem);
  }
  return resolved;
}
