import {compileProgram} from '../definition/program';
import {startOf} from '../host/start';
import {failure} from '../layers/outcome';
import {CALLBACK_FLAG} from '../model/completion';
import type {Config} from '../model/config';
import {isStopped} from '../model/problem';
import type {Dictionary} from '../support/plain';
import {wording} from '../wording/door';
import type {BuiltInUse, Scan} from '../words/state';
import type {Io, Resolution} from './api';
import {completion} from './completion/door';
import {gather, scanProgram} from './gather';
import {replies} from './replies/door';

/** Help wins over the others, wherever it stands. */
function chiefRequest({requests}: Scan): BuiltInUse | undefined {
  return requests.find(({option}) => option.action === 'help') ?? requests[0];
}

const isCallback = (words: string[]): boolean => words[0]?.startsWith(`${CALLBACK_FLAG}=`);

export function resolveProgram(config: Config, io: Io): Resolution<Dictionary> {
  const root = compileProgram(config, true);
  const {words} = startOf(io.argv);
  const scan = isCallback(words) ? {problem: {kind: 'callback without run'} as const} : scanProgram(root, words, io);
  if (isStopped(scan)) return failure([scan.problem]);
  const requested = chiefRequest(scan)?.option.action;
  return requested ? {...gather(scan, io), requested} : gather(scan, io);
}

export function runProgram(config: Config, io: Io): Dictionary | undefined {
  const root = compileProgram(config, true);
  const {words} = startOf(io.argv);
  if (isCallback(words)) return replies().finishWith(completion().answerCallback(root, words), io);

  const scan = scanProgram(root, words, io);
  if (isStopped(scan)) return replies().fail(wording().toErrors([scan.problem]), root, io);
  const request = chiefRequest(scan);
  if (request) return replies().serve(request, scan.command, io);

  const result = gather(scan, io);
  if (!result.ok) return replies().fail(result.errors, scan.command, io);
  if (result.warnings.length) replies().warn(result.warnings, io);
  return result.value;
}
