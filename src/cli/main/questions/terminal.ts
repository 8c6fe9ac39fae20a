// Puts questions on the terminal, where there is one.
import {withoutColor} from '../../../generate/text';
import {readLine} from '../../../host/read-line';
import {environmentOf} from '../../../host/start';
import {print} from '../../../host/write';
import type {ConfigData} from '../../../model/input';
import {escapeControls, escapedLines} from '../../../text/printable';
import {wrap} from '../../../text/wrap';
import type {Io, Question} from '../../api';
import {ExitError} from '../../exit-error';
import {descriptorNamedBy} from '../../files/bytes';
import {printError, terminalFor} from '../../replies/output';

const INTERRUPTED = 130;
/** Longer choices stand on lines of their own. */
const WIDEST_CHOICES = 40;

/** A file that happens to be called `stdin` has a folder. */
function isFromStdin({source: {name = ''}, folder}: ConfigData): boolean {
  return folder === undefined && (name === 'stdin' || descriptorNamedBy(name) === 0);
}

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

/** Gives nothing where nobody may be there to answer, so that no script hangs. */
export function terminalAsker(io: Io, configs: readonly ConfigData[] = []): Io['ask'] {
  const {output, screen} = terminalFor(io, 'stderr');
  if (environmentOf(io.env).CI || !output.isTTY || configs.some(isFromStdin)) return undefined;
  const input = io.stdin ?? process.stdin;
  if (typeof input === 'string' || !input.isTTY) return undefined;

  let hasEnded = false;
  return async (question) => {
    if (hasEnded) return undefined;
    const errors = question.problem ? escapedLines(question.problem) : [];
    const lines = promptLines(question, screen.width);
    const prompt = lines.pop()!;
    for (const error of errors) printError(error, io);
    for (const line of lines) print(output, line);
    const read = await readLine(input as NodeJS.ReadStream, output, prompt, !question.secret);
    if (read === 'interrupted') throw new ExitError('', INTERRUPTED);
    hasEnded = read === 'ended';
    return read === 'ended' ? undefined : read.line;
  };
}
