import {definitionError} from '../../definition/error';
import {compileProgram} from '../../definition/program';
import {ParseError} from '../../errors/parse-error';
import {environmentOf} from '../../host/start';
import type {Config} from '../../model/config';
import type {ActionContext, InputStream} from '../../model/context';
import {commandChain} from '../../model/spec/commands';
import {isPlainObject, type Dictionary} from '../../support/plain';
import type {Steps} from '../../support/steps';
import type {Io} from '../api';
import {ExitError} from '../exit-error';
import {cwdOf, exit} from '../io';
import {printExitError} from '../replies/exit-error';
import {helpOf, printErrors} from '../replies/print';
import {readProgram, type Success} from '../run';
import {loadCommand} from './load';
import {Outputs} from './outputs';
import {Interruption} from './signals';
import {stdinOf} from './stdin';

async function runAsync<Result>(steps: Steps<Result>): Promise<Result> {
  let step = steps.next();
  while (!step.done) {
    step = await Promise.resolve(step.value.promise).then(
      (value) => steps.next(value),
      (error: unknown) => steps.throw(error),
    );
  }
  return step.value;
}

/** Gives the status to exit with, if an action asks for one. */
async function act(
  {command, value, sources, resolved}: Success,
  io: Io,
  outputs: Outputs,
): Promise<number | undefined> {
  if (command.edition === 2 && command.parent && !command.definition.action)
    throw definitionError('no action', command.path);
  let stdin: InputStream | undefined;
  let interruption: Interruption | undefined;
  const context: ActionContext = {
    sources,
    env: environmentOf(io.env),
    cwd: cwdOf(io),
    get stdout() {
      return outputs.open('stdout');
    },
    get stderr() {
      return outputs.open('stderr');
    },
    get stdin() {
      return (stdin ??= stdinOf(io));
    },
    get signal() {
      return (interruption ??= new Interruption()).signal;
    },
    help: () => helpOf(command, io),
    state: {},
  };
  try {
    for (const {definition} of commandChain(command)) {
      const fields = await definition.before?.(value, context);
      if (isPlainObject(fields)) Object.assign(context.state, fields);
    }
    await command.definition.action?.(value, context);
    return interruption?.status;
  } catch (error) {
    if (interruption?.status) return interruption.status;
    await outputs.drain();
    if (error instanceof ParseError) return printErrors(error.errors, command, io);
    if (error instanceof ExitError) return printExitError(error, resolved, io);
    throw error;
  } finally {
    interruption?.stop();
  }
}

export async function mainProgram(config: Config, io: Io): Promise<Dictionary | undefined> {
  const outputs = new Outputs(io);
  const outcome = await runAsync(readProgram(compileProgram(config, true, 'main'), io, loadCommand));
  const status = typeof outcome === 'number' ? outcome : await act(outcome, io, outputs);
  if (status === undefined) return (outcome as Success).value;
  const isWhole = await outputs.drain();
  return exit(io, isWhole ? status : status || 1);
}
