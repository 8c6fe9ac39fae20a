import {print} from '../../host/write';
import type {Resolved} from '../../layers/resolve';
import {painter} from '../../text/color';
import {escapeControls} from '../../text/printable';
import {withoutUrlPasswords} from '../../wording/secrets/patterns';
import type {Io} from '../api';
import {ExitError} from '../exit-error';
import {terminalFor} from './output';

/** The author's message keeps its lines. */
export function printExitError({message, status}: ExitError, _resolved: Resolved, io: Io): number {
  const {output, screen} = terminalFor(io, 'stderr');
  const paint = painter(screen.color);
  if (message)
    print(
      output,
      `${paint('bold', paint('red', 'error:'))} ${withoutUrlPasswords(message).split(/\r?\n/).map(escapeControls).join('\n')}`,
    );
  return status;
}
