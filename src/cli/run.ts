import type {Config} from '../definition/config';
import {compileProgram} from '../definition/program';
import type {CommandSpec} from '../definition/spec';
import {formatError} from '../errors/format';
import {ParseError} from '../errors/parse-error';
import {CALLBACK_FLAG} from '../generate/completion-scripts';
import {painter} from '../text/color';
import {wrap} from '../text/wrap';
import type {Dictionary} from '../values/plain';
import type {Io, Resolution} from './api';
import {answerCallback} from './completion/callback';
import {gather, scanProgram} from './gather';
import {commandLine, print, screenOf} from './io';
import {identityOf, type Identity} from './manifest';
import {answer, chiefRequest, helpCall} from './requests';

const isCallback = (words: string[]): boolean => words[0]?.startsWith(`${CALLBACK_FLAG}=`);

export function resolveProgram(config: Config, io: Io): Resolution<Dictionary> {
  const root = compileProgram(config, true);
  const {words} = commandLine(io);
  const scan = isCallback(words)
    ? new ParseError('UNKNOWN_OPTION', 'Tab completion is answered only by run.')
    : scanProgram(root, words, io);
  if (scan instanceof ParseError) return {ok: false, errors: [scan]};
  const requested = chiefRequest(scan)?.option.action;
  return requested ? {...gather(scan, io), requested} : gather(scan, io);
}

function exit(io: Io, status: number): undefined {
  if (io.exit) io.exit(status);
  else process.exit(status);
}

function fail(errors: ParseError[], command: CommandSpec, identity: Identity, io: Io): undefined {
  const stderr = io.stderr ?? process.stderr;
  const {width, color} = screenOf(stderr, io.env ?? process.env);
  const call = helpCall(command, identity);
  const pointer = call ? ['', ...wrap(`Run '${call}' for usage.`, width)] : [];
  print(stderr, [formatError(errors, {width, color, program: identity.name}), ...pointer].join('\n'));
  return exit(io, 2);
}

function warn(warnings: string[], io: Io): void {
  const stderr = io.stderr ?? process.stderr;
  const paint = painter(screenOf(stderr, io.env ?? process.env).color);
  print(stderr, warnings.map((warning) => `${paint('bold', paint('yellow', 'warning:'))} ${warning}`).join('\n'));
}

export function runProgram(config: Config, io: Io): Dictionary | undefined {
  const root = compileProgram(config, true);
  const {script, words} = commandLine(io);
  if (isCallback(words)) {
    print(io.stdout ?? process.stdout, answerCallback(root, words));
    return exit(io, 0);
  }

  const scan = scanProgram(root, words, io);
  if (scan instanceof ParseError) return fail([scan], root, identityOf(config, script), io);
  const request = chiefRequest(scan);
  if (request) {
    const stdout = io.stdout ?? process.stdout;
    const identity = identityOf(config, script);
    const text = answer(scan.command, request, identity, screenOf(stdout, io.env ?? process.env));
    if (text instanceof ParseError) return fail([text], scan.command, identity, io);
    print(stdout, text);
    return exit(io, 0);
  }

  const result = gather(scan, io);
  if (!result.ok) return fail(result.errors, scan.command, identityOf(config, script), io);
  if (result.warnings.length) warn(result.warnings, io);
  return result.value;
}
