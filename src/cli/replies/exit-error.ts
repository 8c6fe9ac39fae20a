import {print} from '../../host/write';
import {allEntries, type Resolved} from '../../layers/resolve';
import {painter} from '../../text/color';
import {escapeControls} from '../../text/printable';
import {maskAuthorText} from '../../wording/secrets/refusals';
import type {Io} from '../api';
import type {ExitError} from '../exit-error';
import {terminalFor} from './output';

/** The author's message keeps its lines. */
export function printExitError({message, status}: ExitError, resolved: Resolved, io: Io): number {
  const {output, screen} = terminalFor(io, 'stderr');
  const paint = painter(screen.color);
  const lines = maskAuthorText(message, allEntries(resolved)).split(/\r?\n/).map(escapeControls);
  if (message) print(output, `${paint('bold', paint('red', 'error:'))} ${lines.join('\n')}`);
  return status;
}
