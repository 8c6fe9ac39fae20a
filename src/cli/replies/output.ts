// Where `run` and `main` print.
import {screenOf} from '../../host/terminal';
import {print} from '../../host/write';
import type {Output} from '../../model/context';
import {painter} from '../../text/color';
import type {Screen} from '../../text/screen';
import type {Io} from '../api';

export function terminalFor(io: Io, name: 'stdout' | 'stderr'): {output: Output; screen: Screen} {
  const output = io[name] ?? process[name];
  return {output, screen: screenOf(output, io.env ?? process.env)};
}

export function errorLine(text: string, io: Io): string {
  const paint = painter(terminalFor(io, 'stderr').screen.color);
  return `${paint('bold', paint('red', 'error:'))} ${text}`;
}

export function printError(text: string, io: Io): void {
  print(io.stderr ?? process.stderr, errorLine(text, io));
}

/** Gives the status to exit with. */
function printWriteFailure({message}: Error, io: Io): number {
  print(io.stderr ?? process.stderr, `error: ${message}`);
  return 1;
}

/** Gives the status to exit with. */
export function printAnswer(text: string, io: Io): number {
  const failure = print(io.stdout ?? process.stdout, text);
  return failure ? printWriteFailure(failure, io) : 0;
}
