// The command line, stdin, the variables and the files become one result.
import {environmentOf} from '../host/start';
import {resolveValues, type Resolved} from '../layers/resolve';
import {isVariableSet, textAt} from '../model/input';
import {isStopped, type Stopped} from '../model/problems/problem';
import {hasPath} from '../model/shape';
import {rootOf, valuesIn} from '../model/spec/commands';
import {meansStdin, type CommandSpec} from '../model/spec/spec';
import type {Steps} from '../support/steps';
import {scanWords} from '../words/input';
import {scanLine} from '../words/scan';
import type {Expander, Scan} from '../words/state';
import type {Io} from './api';
import {warnOfPackageManager} from './doubts/package-managers';
import {warnOfWindowsShells} from './doubts/windows';
import {argFileExpander} from './files/arg-files';
import {Files, type Waiting} from './files/files';
import {findLayers, reportOnFiles} from './files/layers';
import {readStdinValue} from './files/stdin-value';
import {directoriesOf, wordsOf} from './io';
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
  while (!isStopped(scan) && scan.command.isStub) {
    scan.command = yield* load!(scan.command);
    scanLine(scan);
  }
  return scan;
}

export function expanderFor({config}: CommandSpec, words: readonly string[], io: Io): Expander | undefined {
  return config.argFiles ? argFileExpander(directoriesOf(io), words.length) : undefined;
}

/** Which `-` is a value of which option is known only after a scan, so the words are scanned again with stdin's text. */
function* addStdin(scan: Scan, io: Io, files: () => Files): Steps<void> {
  const uses = scan.findings.values.filter(
    ({option, at}) => option.settings.allowStdin && meansStdin(option, textAt(at)),
  );
  if (!uses.length) return;
  const options = uses.map(({option}) => option);
  const stdin = yield* readStdinValue(options, files(), io);
  Object.assign(scan, scanWords(rootOf(scan.command), wordsOf(io), scan.expand, stdin));
}

export function* readAllLayers(scan: Scan, io: Io, waiting: Waiting): Steps<Resolved> {
  // Most runs read no file, and do not load the code for it.
  let opened: Files | undefined;
  const files = (): Files => (opened ??= new Files(scan, io, waiting));
  if (!waiting.skipsPipes) yield* addStdin(scan, io, files);

  const {command, findings} = scan;
  const {configFile, envFile} = command.config;
  const env = environmentOf(io.env);
  if (command.edition === 2 && env.npm_lifecycle_event) warnOfPackageManager(scan, directoriesOf(io));
  if (command.edition === 2 && process.platform === 'win32') warnOfWindowsShells(findings, directoriesOf(io));
  const readsFiles = !!envFile || (!!configFile && command.readsConfigFiles);
  const found = readsFiles ? yield* findLayers(files()) : {layers: [{env}], env};
  // A config may have paths in the section of any command.
  const mayHavePaths = !found.layers!.every(isVariableSet) || valuesIn(command).some(({type}) => hasPath(type));
  const resolved = yield* resolveValues(scan, {
    ...found,
    canWait: waiting.canWait,
    hasReadStdin: opened?.stdinReader !== undefined,
    readFile: (name, source, folder) => files().readSecret(name, source, folder),
    ...(mayHavePaths && pathSteps(command, directoriesOf(io))),
  });
  if (readsFiles) reportOnFiles(files(), resolved);
  return resolved;
}
