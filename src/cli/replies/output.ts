// Where `run` prints.
import {print, screenOf} from '../../host/terminal';
import type {Output} from '../../model/context';
import type {Screen} from '../../text/screen';
import type {Io} from '../api';

export function terminalFor(io: Io, name: 'stdout' | 'stderr'): {output: Output; screen: Screen} {
  const output = io[name] ?? process[name];
  return {output, screen: screenOf(output, io.env ?? process.env)};
}

export function printAnswer(text: string, io: Io): number {
  const failure = print(io.stdout ?? process.stdout, text);
  if (failure) print(io.stderr ?? process.stderr, `error: ${failure}`);
  return failure ? 1 : 0;
}
