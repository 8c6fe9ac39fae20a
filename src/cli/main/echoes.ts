// Why an action was stopped, and which of its errors only echo that.
import {readerHasLeft} from '../../host/stream';
import {messageOf} from '../../support/plain';
import {reportBrokenOutput} from './broken-output';
import type {Call} from './call';
import {causesOf, isAbort} from './causes';

export interface Ending {
  readonly errors: readonly unknown[];
  /** The status of what stopped the action. It goes before that of any error. */
  readonly stopStatus?: number | undefined;
  /** The status if no error gives one. */
  readonly crashStatus?: number | undefined;
}

/** Many actions catch all errors, and throw one of their own that quotes the message. */
function echoesFailure(error: unknown, failure: NodeJS.ErrnoException): boolean {
  if (readerHasLeft(failure) && messageOf(error).includes(failure.message)) return true;
  return causesOf(error).some(({code}) => code === failure.code);
}

/** Leaves out the echoes, and prints why an output has failed. */
export function withoutEchoes(errors: readonly unknown[], {io, outputs, interruption}: Call): Ending {
  /** Says whether there were any. */
  const dropEchoes = (isEcho: (error: unknown) => boolean): boolean => {
    const count = errors.length;
    errors = errors.filter((error) => !isEcho(error));
    return errors.length < count;
  };

  let stopStatus = interruption?.status;
  let crashStatus: number | undefined;
  if (stopStatus) dropEchoes(isAbort);
  for (const {failure, isTakenOver} of outputs.failed) {
    const hasUnwound = dropEchoes((error) => echoesFailure(error, failure!));
    if (!hasUnwound && !isTakenOver) continue;
    const status = reportBrokenOutput(failure!, io);
    // A reader that leaves does not change the status of an action that came to its own end, good or bad.
    if (hasUnwound || !readerHasLeft(failure)) stopStatus ??= status;
    else if (outputs.hasCrashed) crashStatus = status;
  }
  return {errors, stopStatus, crashStatus};
}
