// The command line, stdin, the variables and the files become one result.
import {environmentOf} from '../host/start';
import {resolveValues, type Resolved} from '../layers/resolve';
import {textAt} from '../model/input';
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
import {joinVariables, readEnvFiles} from './files/env-files';
import {Files, warnOfNamedFiles, type Waiting} from './files/files';
import {findConfigs} from './files/search';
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
  const failures: Stopped[] = [];
  const readable = <Some>(found: (Some | Stopped)[]): Some[] =>
    found.filter((each): each is Some => !(isStopped(each) && failures.push(each)));
  const env = environmentOf(io.env);
  if (command.edition === 2 && env.npm_lifecycle_event) warnOfPackageManager(scan, env);
  if (command.edition === 2 && process.platform === 'win32') warnOfWindowsShells(findings, directoriesOf(io));
  const envFiles = command.config.envFile ? readable(yield* readEnvFiles(files())) : [];
  const variableSets = [{env}, ...envFiles];
  const readsConfigs = command.config.configFile && command.readsConfigFiles;
  const configs = readsConfigs ? readable(yield* findConfigs(files(), variableSets)) : [];
  // A file may have paths in the section of any command.
  const mayHavePaths = configs.length > 0 || valuesIn(command).some(({type}) => hasPath(type));
  const resolved = yield* resolveValues(scan, {
    ...(envFiles.length ? {env: joinVariables(variableSets), variableSets} : {env}),
    configs,
    canWait: waiting.canWait,
    hasReadStdin: opened?.stdinReader !== undefined,
    readFile: (name, source) => files().readSecret(name, source),
    ...(mayHavePaths && pathSteps(command, directoriesOf(io))),
  });
  if (configs.length || envFiles.length) warnOfNamedFiles(resolved);
  // What seems to be missing may be in the file that could not be read.
  if (failures.length) findings.withdraw('missing option', 'unmet dependency');
  for (const {problem} of failures) findings.report(problem);
  return resolved;
}
