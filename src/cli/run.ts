// The one pipeline behind `run`, `resolve` and `main`.
import {compileProgram} from '../definition/program';
import type {Source} from '../errors/parse-error';
import {runSync} from '../errors/run-sync';
import {failure, toSafeResult, toSuccess, warningsBesideErrors} from '../layers/outcome';
import type {Resolved} from '../layers/resolve';
import {CALLBACK_FLAG} from '../model/completion';
import type {Config} from '../model/config';
import {isStopped} from '../model/problems/problem';
import type {CommandSpec} from '../model/spec/spec';
import type {Dictionary} from '../support/plain';
import type {Steps} from '../support/steps';
import {toErrors} from '../wording/errors';
import {scanWords} from '../words/input';
import type {BuiltInUse, Scan} from '../words/state';
import type {Io, Resolution} from './api';
import {answerCallback} from './completion/protocol';
import {directoriesOf, exit, wordsOf} from './io';
import {expanderFor, readAllLayers, scanProgram, type Load} from './read-layers';
import {printAnswer} from './replies/output';
import {answerRequest, printErrors, printProblems, printWarnings} from './replies/print';
import {settingsText} from './replies/show-config';

/** Input that was read without errors, and asks for no answer such as help. */
export interface Success {
  readonly command: CommandSpec;
  readonly value: Dictionary;
  readonly sources: Record<string, Source>;
  readonly resolved: Resolved;
  /** False after `--no-input`. */
  readonly mayAsk: boolean;
}

/** Adds the answers to questions. It gives the status to exit with if the user cancels. Only `main` has one. */
export type AskMissing = (scan: Scan, resolved: Resolved, io: Io) => Steps<number | undefined>;

/** `--help` wins over `--version` and the like, wherever it stands. */
function requestToAnswer({requests}: Scan): BuiltInUse | undefined {
  return requests.find(({option}) => option.builtIn === 'help') ?? requests[0];
}

/** Whether a completion script has started the program, to ask what Tab should offer. */
const isCompletionCall = ([first]: readonly unknown[]): boolean =>
  typeof first === 'string' && first.startsWith(`${CALLBACK_FLAG}=`);

/** Gives the values, or prints an answer or the errors and gives the status to exit with. */
export function* readProgram(root: CommandSpec, io: Io, load?: Load, askMissing?: AskMissing): Steps<Success | number> {
  const words = wordsOf(io);
  if (isCompletionCall(words)) return printAnswer(yield* answerCallback(root, words, io, load), io);

  const scan = yield* scanProgram(root, words, expanderFor(root, words, io), load);
  if (isStopped(scan)) return printErrors(toErrors([scan.problem], {command: root}), root, io);
  const request = requestToAnswer(scan);
  if (request && request.option.builtIn !== 'showConfig') return answerRequest(request, scan, io);

  const resolved = yield* readAllLayers(scan, io, {canWait: !!load});
  const cancelStatus = askMissing && scan.mayAsk && !request ? yield* askMissing(scan, resolved, io) : undefined;
  if (cancelStatus !== undefined) return cancelStatus;
  // `--show-config` answers even if something required is missing, as that is when it helps most.
  if (request) scan.findings.withdraw('missing option', 'missing group', 'missing command');
  if (scan.findings.problems.length) {
    // What `renderErrors` gives may be for a script to read, so nothing is printed beside it.
    if (!root.config.renderErrors) printWarnings(warningsBesideErrors(resolved), io);
    return printProblems(scan.findings.problems, scan, io);
  }
  const result = toSuccess(resolved);
  if (result.warnings.length) printWarnings(result.warnings, io);
  if (request) return printAnswer(settingsText(resolved, directoriesOf(io)), io);
  return {command: scan.command, value: result.value, sources: result.sources, resolved, mayAsk: scan.mayAsk};
}

export function runProgram(config: Config, io: Io): Dictionary | undefined {
  const outcome = runSync(readProgram(compileProgram(config, {strict: true, entry: 'run'}), io));
  return typeof outcome === 'number' ? exit(io, outcome) : outcome.value;
}

export function resolveProgram(config: Config, io: Io): Resolution<Dictionary> {
  const root = compileProgram(config, {strict: true});
  const words = wordsOf(io);
  if (isCompletionCall(words)) return failure([{kind: 'callback without run'}], {command: root});
  const scan = scanWords(root, words, expanderFor(root, words, io));
  if (isStopped(scan)) return failure([scan.problem], {command: root});
  const requested = requestToAnswer(scan)?.option.builtIn as Resolution<unknown>['requested'];
  const result = toSafeResult(runSync(readAllLayers(scan, io, {canWait: false})));
  return requested ? {...result, requested} : result;
}
