// All that `run` prints. Each gives the status to exit with.
import type {ParseError} from '../../errors/parse-error';
import {programInfoOf, type ProgramInfo} from '../../host/manifest';
import {invocationOf} from '../../host/start';
import {print} from '../../host/terminal';
import {errorContextOf} from '../../layers/outcome';
import {isStopped} from '../../model/problems/problem';
import type {CommandSpec} from '../../model/spec/spec';
import {painter} from '../../text/color';
import {wrap} from '../../text/wrap';
import {formatError} from '../../wording/display/format';
import {toErrors} from '../../wording/errors';
import type {BuiltInUse, Scan} from '../../words/state';
import type {Io} from '../api';
import {wordsOf} from '../io';
import {renderedErrors} from './hooks';
import {printAnswer, terminalFor} from './output';
import {answer, helpCall, helpPage} from './requests';

const BAD_INPUT = 2;

const programInfoFor = ({config}: CommandSpec, io: Io): ProgramInfo =>
  programInfoOf(config, invocationOf(io.argv).script);

export function printErrors(errors: readonly ParseError[], command: CommandSpec, io: Io): number {
  const {output, screen} = terminalFor(io, 'stderr');
  const {width, color} = screen;
  const program = programInfoFor(command, io);
  const call = helpCall(command, program);
  let text = formatError(errors, {width, color, program: program.name});
  try {
    if (errors.some(({code}) => code === 'MISSING_COMMAND')) text += `\n\n${helpPage(command, program, screen)}`;
    else if (call) text += `\n\n${wrap(`Run '${call}' for usage.`, width).join('\n')}`;
    text = renderedErrors(text, command, errors, wordsOf(io));
  } finally {
    // If one of the author's hooks throws, the user still sees their own mistake.
    if (text) print(output, text);
  }
  return BAD_INPUT;
}

export function printWarnings(warnings: string[], io: Io): void {
  const {output, screen} = terminalFor(io, 'stderr');
  const paint = painter(screen.color);
  print(output, warnings.map((warning) => `${paint('bold', paint('yellow', 'warning:'))} ${warning}`).join('\n'));
}

/** The help as `--help` would print it, with its last line break. */
export function helpOf(command: CommandSpec, io: Io): string {
  return `${helpPage(command, programInfoFor(command, io), terminalFor(io, 'stdout').screen)}\n`;
}

export function answerRequest(request: BuiltInUse, scan: Scan, io: Io): number {
  const {command} = scan;
  const text = answer(scan, request, programInfoFor(command, io), terminalFor(io, 'stdout').screen);
  return isStopped(text)
    ? printErrors(toErrors([text.problem], errorContextOf(scan)), command, io)
    : printAnswer(text, io);
}
