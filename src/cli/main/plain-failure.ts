// An action's failure, printed with no code that loads late. It is short, as every start pays for it.
import {allEntries, type Resolved} from '../../layers/resolve';
import {MAX_DEPTH} from '../../support/limits';
import {asText, isPlainObject} from '../../support/plain';
import {escapedLines} from '../../text/printable';
import type {Io} from '../api';
import {ExitError} from '../exit-error';
import {wordsOf} from '../io';
import type {Failure} from '../replies/exit-error';

const BAD_INPUT = 2;
const MASK = '********';
const MAY_HOLD_SECRET = /pass|pw|secret|token|credential|auth|key|:.*@/i;

function textsIn(value: unknown, depth = 0): string[] {
  if (depth < MAX_DEPTH && (Array.isArray(value) || isPlainObject(value)))
    return (Array.isArray(value) ? value : Object.entries(value)).flatMap((part) => textsIn(part, depth + 1));
  return value == null || typeof value === 'boolean' ? [] : [asText(value).trim()];
}

/** It masks more than the wording of errors would: all of a value that may hold a secret, and each word of it. */
function maskBluntly(message: string, resolved: Resolved): string {
  const secrets = allEntries(resolved).flatMap(({option: {names, settings}, value}) => {
    const texts = textsIn(value);
    const isSuspect = settings.secret ?? [...names, ...texts].some((text) => MAY_HOLD_SECRET.test(text));
    return isSuspect ? [...texts.filter(Boolean), ...(texts.join().match(/[^\0-/:-@[-`{-~]{4,}/g) ?? [])] : [];
  });
  return secrets
    .sort((one, other) => other.length - one.length)
    .reduce((text, secret) => text.replaceAll(secret, MASK), message.replace(/(?<=:\/\/)\S*(?=@)/g, MASK));
}

/** Gives the status. */
export function printPlainly(failure: Failure, resolved: Resolved, io: Io): number {
  const isExit = failure instanceof ExitError;
  const message = maskBluntly(isExit ? failure.message : failure.summary, resolved);
  const status = isExit ? failure.status : BAD_INPUT;
  const text = message && `error: ${escapedLines(message).join('\n')}`;
  const render = isExit ? resolved.command.config.renderFailure : undefined;
  const shown = render?.({message, status}, {text, args: [...wordsOf(io)]}) ?? text;
  if (shown) (io.stderr ?? process.stderr).write(String(shown).replace(/\n?$/, '\n'));
  return status;
}
