// All that `run` prints.
import type {ParseError} from '../../errors/parse-error';
import {identityOf} from '../../host/manifest';
import {startOf} from '../../host/start';
import {print, screenOf} from '../../host/terminal';
import {isStopped} from '../../model/problem';
import type {CommandSpec} from '../../model/spec';
import {painter} from '../../text/color';
import {wrap} from '../../text/wrap';
import {wording} from '../../wording/door';
import type {BuiltInUse} from '../../words/state';
import type {Io} from '../api';
import {answer, helpCall} from './requests';

function exit(io: Io, status: number): undefined {
  if (io.exit) io.exit(status);
  else process.exit(status);
}

export function fail(errors: ParseError[], command: CommandSpec, io: Io): undefined {
  const stderr = io.stderr ?? process.stderr;
  const {width, color} = screenOf(stderr, io.env ?? process.env);
  const identity = identityOf(command.config, startOf(io.argv).script);
  const call = helpCall(command, identity);
  const pointer = call ? ['', ...wrap(`Run '${call}' for usage.`, width)] : [];
  print(stderr, [wording().formatError(errors, {width, color, program: identity.name}), ...pointer].join('\n'));
  return exit(io, 2);
}

export function warn(warnings: string[], io: Io): void {
  const stderr = io.stderr ?? process.stderr;
  const paint = painter(screenOf(stderr, io.env ?? process.env).color);
  print(stderr, warnings.map((warning) => `${paint('bold', paint('yellow', 'warning:'))} ${warning}`).join('\n'));
}

export function finishWith(text: string, io: Io): undefined {
  const failure = print(io.stdout ?? process.stdout, text);
  if (failure) print(io.stderr ?? process.stderr, `error: ${failure}`);
  return exit(io, failure ? 1 : 0);
}

export function serve(request: BuiltInUse, command: CommandSpec, io: Io): undefined {
  const identity = identityOf(command.config, startOf(io.argv).script);
  const text = answer(command, request, identity, screenOf(io.stdout ?? process.stdout, io.env ?? process.env));
  return isStopped(text) ? fail(wording().toErrors([text.problem]), command, io) : finishWith(text, io);
}
