import {main, type Io} from './cli';
import {DefinitionError} from './errors/definition-error';
import {path} from './host/builtins';
import type {ConfigInput, DefinedConfig} from './infer/define';
import type {Handlers} from './infer/expected';
import type {ResultOf} from './infer/result';
import type {Config} from './model/config';
import {INPUT} from './model/input';
import {isStopped} from './model/problems/problem';
import {capture} from './testing/capture';
import {splitWords} from './words/split';

export {checkProgram} from './testing/check';

// Local aliases, so that a user's declaration files can spell them out.
type Args = string | readonly string[];
type Settings = Pick<Io, 'env' | 'cwd' | 'stdin'> & {
  /** The answers to the questions, in order. Without them, nothing is asked. */
  readonly answers?: readonly string[] | undefined;
};
type Outcome<Result> = {status: number; stdout: string; stderr: string; result: Result};

function wordsIn(args: Args): readonly string[] {
  const words = typeof args === 'string' ? splitWords(args, INPUT) : args;
  if (Array.isArray(words)) return words;
  const cause = isStopped(words) ? ` (${words.problem.kind})` : '';
  throw new DefinitionError(`runProgram: args must be a list of words, or text that can be split${cause}.`);
}

/**
 * Calls `main`, and gives the status, what was printed, and the result, which is `undefined` after help or a failure.
 * The variables and stdin are empty unless they are given. A bug in an action rejects.
 * @example const {status, stdout} = await runProgram(config, '--port 80', {env: {CI: '1'}});
 */
export function runProgram<const C, const Outline = object, Before = unknown, Options = unknown, Positionals = unknown>(
  config: ConfigInput<C, Outline> & Handlers<Before, Options, Positionals>,
  args?: Args,
  settings?: Settings,
): Promise<Outcome<ResultOf<DefinedConfig<C, Outline>>>>;
// `Parameters<typeof runProgram>` reads the last overload, and the compiler would never finish with the one above.
export function runProgram(config: Config, args?: Args, settings?: Settings): Promise<Outcome<unknown>>;
export async function runProgram(
  config: unknown,
  args: Args = [],
  {env = {}, cwd, stdin = '', answers}: Settings = {},
): Promise<Outcome<unknown>> {
  if (answers && !Array.isArray(answers)) throw new DefinitionError('runProgram: answers must be a list of texts.');
  const remaining = answers?.values();
  const ask = remaining && ((): string | undefined => remaining.next().value);
  // A config with no name or version then takes the project's, and not the test runner's.
  const argv = [process.execPath, path().resolve('program')];
  const io: Io = {args: wordsIn(args), argv, env, cwd, stdin, ask};
  return capture((outlets) => main(config as Config, {...io, ...outlets}));
}
