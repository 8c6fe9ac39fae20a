// All that `run` prints. Each gives the status to exit with.
import type {ParseError} from '../../errors/parse-error';
import {identityOf, type Identity} from '../../host/manifest';
import {startOf} from '../../host/start';
import {print, screenOf} from '../../host/terminal';
import {sceneOf} from '../../layers/outcome';
import type {Settled} from '../../layers/settle';
import type {Output} from '../../model/context';
import {isStopped} from '../../model/problem';
import type {CommandSpec} from '../../model/spec/spec';
import {painter} from '../../text/color/index';
import {escapeControls} from '../../text/printable';
import type {Screen} from '../../text/screen';
import {wrap} from '../../text/wrap';
import {wording} from '../../wording/door';
import type {BuiltInUse, Scan} from '../../words/state';
import type {Io} from '../api';
import type {ExitError} from '../exit-error';
import {answer, helpCall, helpPage} from './requests';
import {settingsText} from './show-config';

const BAD_INPUT = 2;

function terminalFor(io: Io, name: 'stdout' | 'stderr'): {output: Output; screen: Screen} {
  const output = io[name] ?? process[name];
  return {output, screen: screenOf(output, io.env ?? process.env)};
}

const identityFor = ({config}: CommandSpec, io: Io): Identity => identityOf(config, startOf(io.argv).script);

export function fail(errors: readonly ParseError[], command: CommandSpec, io: Io): number {
  const {output, screen} = terminalFor(io, 'stderr');
  const {width, color} = screen;
  const identity = identityFor(command, io);
  const call = helpCall(command, identity);
  const lacksCommand = errors.some(({code}) => code === 'MISSING_COMMAND');
  const pointer = lacksCommand
    ? helpPage(command, identity, screen)
    : call && wrap(`Run '${call}' for usage.`, width).join('\n');
  print(
    output,
    [wording().formatError(errors, {width, color, program: identity.name}), pointer].filter(Boolean).join('\n\n'),
  );
  return BAD_INPUT;
}

/** The author's message keeps its lines. */
export function abort({message, status}: ExitError, io: Io): number {
  const {output, screen} = terminalFor(io, 'stderr');
  const paint = painter(screen.color);
  if (message)
    print(
      output,
      `${paint('bold', paint('red', 'error:'))} ${wording().withoutUrlPasswords(message).split(/\r?\n/).map(escapeControls).join('\n')}`,
    );
  return status;
}

export function warn(warnings: string[], io: Io): void {
  const {output, screen} = terminalFor(io, 'stderr');
  const paint = painter(screen.color);
  print(output, warnings.map((warning) => `${paint('bold', paint('yellow', 'warning:'))} ${warning}`).join('\n'));
}

export function finishWith(text: string, io: Io): number {
  const failure = print(io.stdout ?? process.stdout, text);
  if (failure) print(io.stderr ?? process.stderr, `error: ${failure}`);
  return failure ? 1 : 0;
}

export function serve(request: BuiltInUse, scan: Scan, io: Io): number {
  const {command} = scan;
  const text = answer(scan, request, identityFor(command, io), terminalFor(io, 'stdout').screen);
  return isStopped(text) ? fail(wording().toErrors([text.problem], sceneOf(scan)), command, io) : finishWith(text, io);
}

export function showConfig(settled: Settled, io: Io): number {
  return finishWith(settingsText(settled), io);
}
