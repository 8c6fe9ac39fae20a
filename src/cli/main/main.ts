// `main`: reads the program as `run` does, but waits for promises, and then acts.
import {compileProgram} from '../../definition/program';
import type {Config} from '../../model/config';
import type {Dictionary} from '../../support/plain';
import type {Steps} from '../../support/steps';
import type {Io} from '../api';
import {exit} from '../io';
import {readProgram, type AskMissing, type Success} from '../run';
import {act} from './act';
import {Call} from './call';
import {loadCommand} from './load';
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
const askMissingIn = (call: Call): AskMissing =>
  function* (scan, resolved) {
    const {options, positionals = []} = scan.command;
    const hasQuestions = [...options, ...positionals].some(({settings}) => settings.prompt);
    return hasQuestions ? yield* askQuestions(scan, resolved, call) : undefined;
  };

export async function mainProgram(config: Config, io: Io): Promise<Dictionary | undefined> {
  const call = new Call(io);
  try {
    const root = compileProgram(config, {strict: true, entry: 'main'});
    // To pass `loadCommand` itself would load its code for every program.
    const outcome = await runAsync(readProgram(root, io, (command) => loadCommand(command), askMissingIn(call)));
    const status = typeof outcome === 'number' ? outcome : await act(outcome, call);
    if (status === undefined) return (outcome as Success).value;
    const isAllWritten = await call.outputs.drain();
    await call.interruption?.waitForOtherCalls();
    return exit(io, isAllWritten ? status : status || 1);
  } finally {
    call.interruption?.release();
    call.outputs.stopCatchingCrashes?.();
  }
}
