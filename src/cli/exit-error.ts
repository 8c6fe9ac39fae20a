import {brand} from '../errors/brand';
import {DefinitionError} from '../errors/definition-error';
import {defineHidden} from '../errors/hide';
import {asText} from '../support/plain';

/** Thrown from an action, it ends the program with `error: message` and this status, and shows no stack. */
export class ExitError extends Error {
  declare readonly status: number;

  constructor(message: string, status = 1) {
    super(message);
    // A process keeps only the lowest byte, so 256 would pass for success.
    if (!Number.isInteger(status) || status < 0 || status > 255)
      throw new DefinitionError(`ExitError: the status must be a whole number from 0 to 255, not ${asText(status)}.`);
    defineHidden(this, {status});
  }
}
brand(ExitError, 'ExitError');
