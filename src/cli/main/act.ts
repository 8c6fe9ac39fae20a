// Calls each `before`, the action, and each `after`.
import {definitionError} from '../../definition/error';
import type {ScopeDefinition} from '../../model/config';
import {commandChain} from '../../model/spec/commands';
import type {CommandSpec} from '../../model/spec/spec';
import {isObject} from '../../support/plain';
import type {Success} from '../run';
import type {Call} from './call';
import {contextFor} from './context';
import {reportEnding} from './report';

/** In edition 2, an entered command with nothing to do is the author's mistake. */
export function requireAction({edition, parent, definition, path}: CommandSpec): void {
  if (edition === 2 && parent && !definition.action) throw definitionError('no action', path);
}

/** Gives the status to exit with, unless all went well. */
export async function act(success: Success, call: Call): Promise<number | undefined> {
  const {command, value} = success;
  requireAction(command);
  const context = contextFor(success, call);
  const {state} = context;
  const opened: ScopeDefinition[] = [];
  call.outputs.catchCrashes();

  await call.runStep('acting', async () => {
    for (const {definition} of commandChain(command)) {
      const fields = await definition.before?.(value, context);
      if (call.phase !== 'acting') return; // It was given up meanwhile.
      if (isObject(fields)) Object.assign(state, fields);
      opened.unshift(definition);
      // Nothing further starts after a Ctrl-C.
      await call.interruption?.throwIfStopped();
    }
    await command.definition.action?.(value, context);
  });

  // A signal that came during a step that never waited is heard before each `after`, and last, so that none is lost.
  const hearSignals = (): Promise<void> => call.runStep('tidying', () => call.interruption?.hearSignals());
  for (const definition of opened) {
    await hearSignals();
    if (call.thrown.length) Object.assign(context, {error: call.thrown[0]});
    await call.runStep('tidying', () => definition.after?.(value, context));
  }
  await hearSignals();

  // If a signal has come, the listeners stay to the end, so that nothing cuts the report short.
  if (!call.signalStatus) call.interruption?.release();
  await call.runStep('closed', () => call.outputs.close());
  const hasGoneWell = !call.thrown.length && !call.stopStatus && !call.outputErrors.length;
  return hasGoneWell ? undefined : reportEnding(call, success.resolved);
}
