import type {Config} from '../model/config';
import {CALLBACK_FLAG, compileProgram} from '../definition/program';
import {ParseError} from '../errors/parse-error';
import type {Scanner} from '../parse/scan';
import type {Request} from '../parse/take';
import type {Dictionary} from '../support/plain';
import type {Io, Resolution} from './api';
import {answerCallback} from './completion/callback';
import {gather, scanProgram} from './gather';
import {startOf} from '../host/start';
import {fail, finishWith, serve, warn} from './report';

/** Help wins over the others, wherever it stands. */
function chiefRequest({requests}: Scanner): Request | undefined {
  return requests.find(({option}) => option.action === 'help') ?? requests[0];
}

const isCallback = (words: string[]): boolean => words[0]?.startsWith(`${CALLBACK_FLAG}=`);

export function resolveProgram(config: Config, io: Io): Resolution<Dictionary> {
  const root = compileProgram(config, true);
  const {words} = startOf(io.argv);
  const scan = isCallback(words)
    ? new ParseError('UNKNOWN_OPTION', 'Tab completion is answered only by run.')
    : scanProgram(root, words, io);
  if (scan instanceof ParseError) return {ok: false, errors: [scan]};
  const requested = chiefRequest(scan)?.option.action;
  return requested ? {...gather(scan, io), requested} : gather(scan, io);
}

export function runProgram(config: Config, io: Io): Dictionary | undefined {
  const root = compileProgram(config, true);
  const {words} = startOf(io.argv);
  if (isCallback(words)) return finishWith(answerCallback(root, words), io);

  const scan = scanProgram(root, words, io);
  if (scan instanceof ParseError) return fail([scan], root, io);
  const request = chiefRequest(scan);
  if (request) return serve(request, scan.command, io);

  const result = gather(scan, io);
  if (!result.ok) return fail(result.errors, scan.command, io);
  if (result.warnings.length) warn(result.warnings, io);
  return result.value;
}
