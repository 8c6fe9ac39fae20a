// What a `-` stands for under `allowStdin`.
import {tty} from '../../host/builtins';
import {STDIN_SOURCE} from '../../model/input';
import {isStopped, type Stopped} from '../../model/problems/problem';
import {takesLines, type OptionSpec} from '../../model/spec/spec';
import type {Steps} from '../../support/steps';
import {dashed} from '../../text/phrases';
import type {Io} from '../api';
import type {Files} from './files';

/** @param options One for each `-` that was entered. */
export function* readStdinValue(options: readonly OptionSpec[], files: Files, {stdin}: Io): Steps<string | Stopped> {
  const readers = options.slice(0, 2).map(({positional, name}) => (positional ? `<${name}>` : dashed(name)));
  if (readers.length > 1) return {problem: {kind: 'stdin twice', readers}};
  const [option] = options;
  const isSecret = option.settings.secret === true;
  if (isSecret && (stdin === undefined ? tty().isatty(0) : Object(stdin).isTTY))
    return {problem: {kind: 'secret at terminal', option}};
  const text = yield* files.readStdin(readers[0], STDIN_SOURCE, takesLines(option) ? 'lines' : 'value');
  if (isStopped(text)) return text;
  // The command before the pipe has most likely failed.
  if (isSecret && !text.trim()) return {problem: {kind: 'empty stdin', option}};
  return text.replace(/\r?\n$/, '');
}
