// Calls each `before`, the action, and each `after`.
import {definitionError} from '../../definition/error';
import {environmentOf} from '../../host/start';
import type {ScopeDefinition} from '../../model/config';
import type {ActionContext} from '../../model/context';
import {commandChain} from '../../model/spec/commands';
import type {CommandSpec} from '../../model/spec/spec';
import {isObject} from '../../support/plain';
import type {Io} from '../api';
import {cwdOf} from '../io';
import {helpPage} from '../replies/help';
import type {Success} from '../run';
import {reportEnding} from './ending';
import {Interruption} from './interruption';
import type {Outputs} from './outputs';
import {stdinOf} from './stdin';

/**
 * It is not enumerable, as `{...context}` must neither open stdin nor take over Ctrl-C.
 * A `before` may put its own in its place, which is then a plain field.
 */
function madeOnFirstRead(key: string, make: () => unknown): PropertyDescriptor {
  let made: unknown;
  return {
    configurable: true,
    get: () => (made ??= make()),
    set(value: unknown) {
      Object.defineProperty(this, key, {value, writable: true, enumerable: true, configurable: true});
    },
  };
}

function contextFor({command, sources}: Success, io: Io, outputs: Outputs, signal: () => AbortSignal): ActionContext {
  const context = {
    sources,
    env: environmentOf(io.env),
    cwd: cwdOf(io),
    state: {},
    help: () => `${helpPage(command, io)}\n`,
    get stdout() {
      return outputs.open('stdout');
    },
    get stderr() {
      return outputs.open('stderr');
    },
  };
  return Object.defineProperties(context as ActionContext, {
    stdin: madeOnFirstRead('stdin', () => stdinOf(io)),
    signal: madeOnFirstRead('signal', signal),
  });
}

/** Edition 2 takes a typed command with nothing to do for the author's mistake. */
export function requireAction({edition, parent, definition, path}: CommandSpec): void {
  if (edition === 2 && parent && !definition.action) throw definitionError('no action', path);
}

/** Gives the status to exit with, unless all went well. */
export async function act(success: Success, io: Io, outputs: Outputs): Promise<number | undefined> {
  const {command, value} = success;
  requireAction(command);

  // Most runs are never interrupted, and do not load the code for it.
  let interruption: Interruption | undefined;
  let abandon: (error: unknown) => void;
  const getInterruption = (): Interruption => (interruption ??= new Interruption((error) => abandon(error)));
  /** Waits for a handler, unless the interruption finds that it will never end. */
  const untilAbandoned = (work: unknown): Promise<unknown> =>
    new Promise((resolve, reject) => {
      abandon = reject;
      Promise.resolve(work).then(resolve, reject);
    });

  outputs.onFailure = (error) => getInterruption().outputFailed(error, outputs.phase === 'acting');
  const context = contextFor(success, io, outputs, () => {
    if (outputs.phase === 'closed') return getInterruption().signal;
    outputs.watchForSignal();
    return getInterruption().listenForSignals();
  });

  const {state} = context;
  const entered: ScopeDefinition[] = [];
  const thrown: unknown[] = [];
  try {
    for (const {definition} of commandChain(command)) {
      const fields = await untilAbandoned(definition.before?.(value, context));
      if (isObject(fields)) Object.assign(state, fields);
      entered.push(definition);
      // Nothing further starts after a Ctrl-C.
      interruption?.signal.throwIfAborted();
    }
    await untilAbandoned(command.definition.action?.(value, context));
  } catch (error) {
    thrown.push(error);
  }

  outputs.phase = 'tidying';
  for (const definition of entered.reverse()) {
    if (thrown.length) Object.assign(context, {error: thrown[0]});
    try {
      await untilAbandoned(definition.after?.(value, context));
    } catch (error) {
      thrown.push(error);
    }
  }

  interruption?.stopListening();
  await outputs.close();
  if (!thrown.length && !interruption && !outputs.failures.length) return undefined;
  return reportEnding({thrown, abortStatus: interruption?.status, outputs}, success, io);
}
