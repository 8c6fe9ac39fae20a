// What a `-` stands for under `allowStdin`.
import {STDIN_SOURCE} from '../../model/input';
import {isStopped, type Stopped} from '../../model/problems/problem';
import type {OptionSpec} from '../../model/spec/spec';
import type {Steps} from '../../support/steps';
import {dashed} from '../../text/phrases';
import type {Files} from './files';

/** @param options One for each `-` that was entered. */
export function* readStdinValue(options: readonly OptionSpec[], files: Files): Steps<string | Stopped> {
  const readers = options.slice(0, 2).map(({positional, name}) => (positional ? `<${name}>` : dashed(name)));
  if (readers.length > 1) return {problem: {kind: 'stdin twice', readers}};
  const text = yield* files.readStdin(readers[0], STDIN_SOURCE, true);
  if (isStopped(text)) return text;
  // The command before the pipe has most likely failed.
  if (options[0].settings.secret === true && !text.trim()) return {problem: {kind: 'empty stdin', option: options[0]}};
  return text.replace(/\r?\n$/, '');
}
