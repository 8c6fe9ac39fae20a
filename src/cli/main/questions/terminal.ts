// Puts questions on the terminal, where there is one.
import {withoutColor} from '../../../generate/text';
import {readLine} from '../../../host/read-line';
import {environmentOf} from '../../../host/start';
import {print} from '../../../host/write';
import type {Resolved} from '../../../layers/resolve';
import {escapeControls, escapedLines} from '../../../text/printable';
import {wrap} from '../../../text/wrap';
import type {Io, Question} from '../../api';
import {printError, terminalFor} from '../../replies/output';
import type {Call} from '../call';
import {YES_OR_NO} from './question';

/** Longer choices stand on lines of their own. */
const WIDEST_CHOICES = 40;

/** `Port [8080]: `, `Format (json, yaml): ` or `Go on? (yes, no) [no] `. The answer is typed on the last line. */
function promptLines({question, choices, default: preset}: Question, width: number): string[] {
  const listed = escapeControls(choices?.join(', ') ?? '');
  const isLong = listed.length > WIDEST_CHOICES;
  const lines = escapedLines(withoutColor(question).trimEnd());
  const last = lines.pop()!;
  const notes = (listed && !isLong ? ` (${listed})` : '') + (preset ? ` [${escapeControls(preset)}]` : '');
  const prompt = /[?？]$/.test(last) ? `${last}${notes} ` : `${last.replace(/[:.]$/, '')}${notes}: `;
  return [...(isLong ? wrap(`Choices: ${listed}`, width) : []), ...lines, prompt];
}

const isInCi = (io: Io): boolean => !/^(|0|false)$/i.test(environmentOf(io.env).CI ?? '');

/** Gives nothing where nobody may be there to answer, so that no script hangs. */
export function askerFor({resolveOptions}: Resolved, call: Call): Io['ask'] {
  const {io} = call;
  if (io.ask) return io.ask;
  const {output, screen} = terminalFor(io, 'stderr');
  if (isInCi(io) || !output.isTTY || resolveOptions.hasReadStdin) return undefined;
  const input = (io.stdin ?? process.stdin) as (NodeJS.ReadStream & {fd?: number}) | string;
  if (typeof input === 'string' || !input.isTTY) return undefined;

  return async (question) => {
    const interruption = call.loadInterruption();
    if (!interruption || call.hasInputEnded) return undefined;
    const errors = question.problem ? escapedLines(question.problem) : [];
    const lines = promptLines(question, screen.width);
    const prompt = lines.pop()!;
    for (const error of errors) printError(error, io);
    for (const line of lines) print(output, line);
    const {secret: isSecret, choices} = question;
    const dropsWaitingInput = isSecret || String(choices) === String(YES_OR_NO);
    const read = await readLine(input, output, {prompt, isSecret, dropsWaitingInput, signal: interruption.signal});
    if (typeof read !== 'string') return read.line;
    // A raw terminal makes no signal of Ctrl-C, so neither the program nor the script that called it has had one.
    if (read === 'interrupted') interruption.receive('SIGINT', {isForGroup: input.fd === 0});
    interruption.signal.throwIfAborted();
    call.hasInputEnded = true;
    return undefined;
  };
}
