import {requireAction} from '../cli/main/act';
import {loadCommand} from '../cli/main/load';
import {compileProgram} from '../definition/program';
import type {Config} from '../model/config';
import type {CommandSpec} from '../model/spec/spec';

async function loaded(stub: CommandSpec): Promise<CommandSpec> {
  const steps = loadCommand(stub);
  let step = steps.next();
  while (!step.done) step = steps.next(await step.value.promise);
  return step.value;
}

async function checkCommand(command: CommandSpec): Promise<void> {
  const canEndLine = !command.commandRequired && command.defaultCommand === undefined;
  if (canEndLine) requireAction(command);
  for (const child of command.commands) await checkCommand(child.isStub ? await loaded(child) : child);
}

/**
 * Loads every command, and checks each as `main` does on entering it. It rejects with the first `DefinitionError`.
 * @example await checkProgram(config);
 */
export async function checkProgram(config: Config): Promise<void> {
  await checkCommand(compileProgram(config, {strict: true, entry: 'main'}));
}
