// The command line, the environment and the config files become one result.
import {environmentOf} from '../host/start';
import {settle, type Settled} from '../layers/settle';
import type {ConfigData} from '../model/input';
import {isStopped, type Stopped} from '../model/problem';
import type {CommandSpec} from '../model/spec/spec';
import type {Steps} from '../support/steps';
import {scanWords} from '../words/input';
import {scanLine} from '../words/scan';
import type {Expander, Scan} from '../words/state';
import type {Io} from './api';
import {files} from './files/door';
import {whereaboutsOf} from './io';
import {paths} from './paths/door';

/** Gives the whole of a command that has `load`. Only `main` has one, and only `main` waits. */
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
  return config.argFiles ? files().argFileExpander(whereaboutsOf(io), words.length) : undefined;
}

export function* gather(scan: Scan, io: Io, canWait: boolean): Steps<Settled> {
  const settings = scan.command.config.configFile;
  const found = settings ? yield* files().findConfigs(scan, settings, whereaboutsOf(io)) : [];
  const configs = found.filter((each): each is ConfigData => !isStopped(each));
  const settled = yield* settle(scan, {
    env: environmentOf(io.env),
    configs,
    canWait,
    readFile: (name, source) => files().readSecretFile(name, source, whereaboutsOf(io)),
    ...(scan.command.usesPaths && paths().pathSteps(scan.command, whereaboutsOf(io))),
  });
  if (configs.length) files().warnOfNamedFile(settled);
  if (configs.length < found.length) {
    // What seems to be missing may be in the file that could not be read.
    scan.findings.withdraw('missing option', 'unmet dependency');
    for (const each of found) if (isStopped(each)) scan.findings.report(each.problem);
  }
  return settled;
}
