// What `run` prints in place of returning. A number that is returned is the status to exit with.
import type {ParseError} from '../../errors/parse-error';
import {print} from '../../host/write';
import {errorContextOf} from '../../layers/outcome';
import {isStopped, type Problem} from '../../model/problems/problem';
import type {CommandSpec} from '../../model/spec/spec';
import {painter} from '../../text/color';
import {wrap} from '../../text/wrap';
import {formatError} from '../../wording/display/format';
import {toErrors} from '../../wording/errors';
import type {BuiltInUse, Scan} from '../../words/state';
import type {Io} from '../api';
import {wordsOf} from '../io';
import {causesAmong} from './causes';
import {helpCall, helpPage, programInfoFor} from './help';
import {renderedErrors} from './hooks';
import {printAnswer, terminalFor} from './output';
import {answer} from './requests';

const BAD_INPUT = 2;

export function printErrors(errors: readonly ParseError[], command: CommandSpec, io: Io): number {
  const {output, screen} = terminalFor(io, 'stderr');
  const {width, color} = screen;
  const program = programInfoFor(command, io);
  const call = helpCall(command, program);
  let text = formatError(errors, {width, color, program: program.name});
  try {
    if (errors.some(({code}) => code === 'MISSING_COMMAND')) text += `\n\n${helpPage(command, io, 'stderr')}`;
    else if (call) text += `\n\n${wrap(`Run '${call}' for usage.`, width).join('\n')}`;
    text = renderedErrors(text, command, errors, wordsOf(io));
  } finally {
    // If one of the author's hooks throws, the user still sees their own mistake.
    if (text) print(output, text);
  }
  return BAD_INPUT;
}

export function printProblems(problems: readonly Problem[], scan: Scan, io: Io): number {
  const causes = causesAmong(problems, scan, programInfoFor(scan.command, io).command);
  return printErrors(toErrors(causes, errorContextOf(scan)), scan.command, io);
}

export function printWarnings(warnings: string[], io: Io): void {
  if (!warnings.length) return;
  const {output, screen} = terminalFor(io, 'stderr');
  const paint = painter(screen.color);
  print(output, warnings.map((warning) => `${paint('bold', paint('yellow', 'warning:'))} ${warning}`).join('\n'));
}

export function answerRequest(request: BuiltInUse, scan: Scan, io: Io): number {
  const text = answer(scan, request, io);
  return isStopped(text) ? printProblems([text.problem], scan, io) : printAnswer(text, io);
}
