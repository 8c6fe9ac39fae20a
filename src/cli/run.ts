// The one pipeline behind `run`, `resolve` and `main`.
import {compileProgram} from '../definition/program';
import {withoutWaiting} from '../errors/no-waiting';
import type {Source} from '../errors/parse-error';
import {failure, toSafeResult} from '../layers/outcome';
import {CALLBACK_FLAG} from '../model/completion';
import type {Config} from '../model/config';
import {isStopped} from '../model/problem';
import type {CommandSpec} from '../model/spec/spec';
import type {Dictionary} from '../support/plain';
import type {Steps} from '../support/steps';
import {wording} from '../wording/door';
import {scanWords} from '../words/input';
import type {BuiltInUse, Scan} from '../words/state';
import type {Io, Resolution} from './api';
import {completion} from './completion/door';
import {expanderFor, gather, scanProgram, type Load} from './gather';
import {exit, wordsOf} from './io';
import {replies} from './replies/door';

export interface Success {
  readonly command: CommandSpec;
  readonly value: Dictionary;
  readonly sources: Record<string, Source>;
}

/** Help wins over the others, wherever it stands. */
function chiefRequest({requests}: Scan): BuiltInUse | undefined {
  return requests.find(({option}) => option.builtIn === 'help') ?? requests[0];
}

const isCallback = ([first]: readonly unknown[]): boolean =>
  typeof first === 'string' && first.startsWith(`${CALLBACK_FLAG}=`);

/** Gives the values, or prints an answer or the errors and gives the status to exit with. */
export function* readProgram(root: CommandSpec, io: Io, load?: Load): Steps<Success | number> {
  const words = wordsOf(io);
  if (isCallback(words)) return replies().finishWith(yield* completion().answerCallback(root, words, io, load), io);

  const scan = yield* scanProgram(root, words, expanderFor(root, words, io), load);
  if (isStopped(scan)) return replies().fail(wording().toErrors([scan.problem], {command: root}), root, io);
  const request = chiefRequest(scan);
  if (request && request.option.builtIn !== 'showConfig') return replies().serve(request, scan, io);

  const settled = yield* gather(scan, io, !!load);
  // The settings are worth seeing most when one is missing.
  if (request) scan.findings.withdraw('missing option', 'missing command');
  const result = toSafeResult(settled);
  if (!result.ok) return replies().fail(result.errors, scan.command, io);
  if (result.warnings.length) replies().warn(result.warnings, io);
  if (request) return replies().showConfig(settled, io);
  return {command: scan.command, value: result.value, sources: result.sources};
}

export function runProgram(config: Config, io: Io): Dictionary | undefined {
  const outcome = withoutWaiting(readProgram(compileProgram(config, true, 'run'), io));
  return typeof outcome === 'number' ? exit(io, outcome) : outcome.value;
}

export function resolveProgram(config: Config, io: Io): Resolution<Dictionary> {
  const root = compileProgram(config, true);
  const words = wordsOf(io);
  if (isCallback(words)) return failure([{kind: 'callback without run'}], {command: root});
  const scan = scanWords(root, words, expanderFor(root, words, io));
  if (isStopped(scan)) return failure([scan.problem], {command: root});
  const requested = chiefRequest(scan)?.option.builtIn;
  const result = toSafeResult(withoutWaiting(gather(scan, io, false)));
  return requested ? {...result, requested} : result;
}
