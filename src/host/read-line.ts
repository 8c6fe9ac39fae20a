// Reads one line from a terminal, and leaves the terminal and its stream as they were.
import type {Output} from '../model/context';
import {readline, tty} from './builtins';
import {pollOnce} from './signals';
import {isProcessStream, type Stream} from './stream';

/** `ended` is Ctrl-D or an abort, and `interrupted` is Ctrl-C. */
export type LineRead = {readonly line: string} | 'ended' | 'interrupted';

export interface LineRequest {
  readonly prompt: string;
  /** The line is not shown, and what was pasted after it is dropped. */
  readonly isSecret: boolean;
  /** What was entered before the prompt is shown is no answer. */
  readonly dropsWaitingInput: boolean;
  readonly signal: AbortSignal;
}

const CTRL_C = '\x03';
/** A paste comes in pieces. It is over when none has come for this long. */
const QUIET_MS = 50;

/** On Bun, a write to one would end the program before its `after`. */
const isClosedTerminal = (output: Output): boolean =>
  isProcessStream(output as Stream) && !tty().isatty((output as Stream).fd!);

/** Takes all that the terminal holds or is still sending, and gives it. Raw mode hides it, and frees a line with no end. */
async function readUntilQuiet(input: NodeJS.ReadStream): Promise<string> {
  let text = '';
  const take = (piece: unknown): void => void (text += piece);
  input.setRawMode(true);
  input.on('data', take).resume();
  for (let length = -1; length < text.length;) {
    length = text.length;
    await new Promise((resolve) => setTimeout(resolve, QUIET_MS));
    await pollOnce();
  }
  input.off('data', take);
  return text;
}

export async function readLine(input: NodeJS.ReadStream, output: Output, request: LineRequest): Promise<LineRead> {
  const {prompt, isSecret, signal} = request;
  if (!input.readable) return 'ended';
  // A terminal that has been closed fails at each step, and the editor takes that for the end.
  const ignore = (): void => {};
  input.on('error', ignore);
  // A test's stream holds its answers from the start.
  const isRealTerminal = input instanceof tty().ReadStream;
  const dropped = isRealTerminal && request.dropsWaitingInput ? await readUntilQuiet(input) : '';

  // A paste may bring more than one line at once, and readline would drop the rest.
  let entered = '';
  let used: number | undefined;
  const noteKey = (_: unknown, {sequence}: {sequence: string}): void => void (entered += sequence);
  input.on('keypress', noteKey);

  // With no output, readline shows nothing. It can draw only on a real stream.
  const drawsOn = !isSecret && 'on' in output ? (output as NodeJS.WriteStream) : undefined;
  const editor = readline().createInterface({input, output: drawsOn, prompt, terminal: true, historySize: 0, signal});
  const dropsRest = isRealTerminal && isSecret;
  const read = await new Promise<LineRead>((resolve) => {
    const finish = (result: LineRead): void => {
      if (used !== undefined) return;
      resolve(result);
      used = entered.length;
      // Closing turns the echo on.
      if (!dropsRest) editor.close();
    };
    editor.on('line', (line) => finish({line}));
    editor.on('SIGINT', () => finish('interrupted'));
    editor.on('error', () => finish('ended'));
    editor.on('close', () => resolve('ended'));
    // On Ctrl-Z readline would turn the echo on and stop this process alone. Under `npm run` or a script, no shell would
    // take over, and a secret would be shown as it is entered.
    editor.on('SIGTSTP', ignore);
    if (drawsOn) editor.prompt();
    else output.write(prompt);
    if (dropped.includes(CTRL_C)) finish('interrupted');
    if (!input.readable) finish('ended');
  });
  if (dropsRest && used !== undefined) {
    await readUntilQuiet(input);
    editor.close();
    // The editor may have closed itself meanwhile, and the stream been started again.
    input.pause().setRawMode(false);
  }

  input.off('keypress', noteKey).off('error', ignore);
  if ((!drawsOn || typeof read === 'string') && !isClosedTerminal(output)) output.write('\n');
  const rest = used === undefined ? '' : entered.slice(entered.startsWith('\r\n', used - 1) ? used + 1 : used);
  const isInterrupted = rest.includes(CTRL_C);
  if (rest && typeof read !== 'string' && !dropsRest && !isInterrupted && input.readable)
    input.unshift(rest.replace(/\r\n?/g, '\n'));
  // A stream that was paused by hand would not start again for an action's `on('data')`.
  Reflect.set(input, 'readableFlowing', null);
  return isInterrupted ? 'interrupted' : read;
}
