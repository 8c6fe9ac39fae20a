// The command line, the environment and the config file become one result.
import {withoutWaiting} from '../errors/no-waiting';
import {environmentOf} from '../host/start';
import {failure, toSafeResult} from '../layers/outcome';
import {settle} from '../layers/settle';
import type {SafeResult} from '../model/api';
import type {ConfigData} from '../model/input';
import {isStopped, type Stopped} from '../model/problem';
import type {CommandSpec} from '../model/spec';
import type {Dictionary} from '../support/plain';
import {scanWords} from '../words/input';
import type {Scan} from '../words/state';
import type {Io} from './api';
import {files} from './files/door';
import {cwdOf} from './io';

export function scanProgram(root: CommandSpec, words: string[], io: Io): Scan | Stopped {
  return scanWords(root, words, root.config.argFiles ? files().argFileExpander(cwdOf(io), words.length) : undefined);
}

export function gather(scan: Scan, io: Io): SafeResult<Dictionary> {
  const env = environmentOf(io.env);
  const settings = scan.command.config.configFile;
  const found = settings ? withoutWaiting(files().findConfigs(scan, settings, env, cwdOf(io))) : [];
  const unreadable = found.filter(isStopped).map(({problem}) => problem);
  const configs = found.filter((each): each is ConfigData => !isStopped(each));
  const settled = withoutWaiting(settle(scan, {env, configs}));
  if (!unreadable.length) return toSafeResult(settled);
  // What seems to be missing may be in the file that could not be read.
  const certain = settled.findings.problems.filter(
    ({kind}) => kind !== 'missing option' && kind !== 'unmet dependency',
  );
  return failure([...certain, ...unreadable]);
}
