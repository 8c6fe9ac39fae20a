// `main`: reads the program as `run` does, but waits for promises, and then acts.
import {compileProgram} from '../../definition/program';
import type {Config} from '../../model/config';
import type {Dictionary} from '../../support/plain';
import type {Steps} from '../../support/steps';
import type {Io} from '../api';
import {exit} from '../io';
import type {Load} from '../read-layers';
import {readProgram, type AskMissing, type Success} from '../run';
import {act} from './act';
import {loadCommand} from './load';
import {Outputs} from './outputs';
import {askQuestions} from './questions/ask';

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

/** A program with no questions does not load the code for them. */
const askMissing: AskMissing = function* (scan, resolved, io) {
  const {options, positionals = []} = scan.command;
  const hasQuestions = [...options, ...positionals].some(({settings}) => settings.prompt);
  return hasQuestions ? yield* askQuestions(scan, resolved, io) : undefined;
};

/** Naming `loadCommand` only here spares a program with no `load` the code for it. */
const load: Load = (command) => loadCommand(command);

export async function mainProgram(config: Config, io: Io): Promise<Dictionary | undefined> {
  const outputs = new Outputs(io);
  const outcome = await runAsync(readProgram(compileProgram(config, true, 'main'), io, load, askMissing));
  const status = typeof outcome === 'number' ? outcome : await act(outcome, io, outputs);
  if (status === undefined) return (outcome as Success).value;
  const isAllWritten = await outputs.drain();
  return exit(io, isAllWritten ? status : status || 1);
}
