// Reads one line from a terminal, and leaves the terminal and its stream as they were.
import type {Output} from '../model/context';
import {readline, stream, tty} from './builtins';
import {pollOnce, scheduler} from './signals';
import {isProcessStream, type Stream} from './stream';

/** `ended` is Ctrl-D or an abort, and `interrupted` is Ctrl-C. */
export type LineRead = {readonly line: string} | 'ended' | 'interrupted';

export interface LineRequest {
  readonly prompt: string;
  /** The line is not shown, and what was pasted after it is dropped. */
  readonly isSecret: boolean;
  /** What was typed before the prompt is shown is no answer. */
  readonly dropsWaitingInput: boolean;
  readonly signal: AbortSignal;
}

type Listening = [event: string, listener: (fact: unknown) => void];

const CTRL_C = '\x03';
/** A paste comes in pieces. It is over when none has come for this long. */
const QUIET_MS = 50;

/** On Bun, a write to one would end the program before its `after`. */
const isClosedTerminal = (output: Output): boolean =>
  isProcessStream(output as Stream) && !tty().isatty((output as Stream).fd!);

/**
 * Gives the terminal's input to `keys` alone, raw, so that a readline interface of the program's hears none of it.
 * The function that it returns puts all back, with `unread` as the next to be read.
 */
function borrow(input: NodeJS.ReadStream, keys: NodeJS.EventEmitter): (unread: string) => Promise<void> {
  const {isRaw, readableFlowing} = input;
  const listenersOf = (event: string): Listening[] => input.rawListeners(event).map((one) => [event, one] as Listening);
  const readers = ['data', 'readable'].flatMap(listenersOf);
  const relays = ['data', 'end', 'error'].map((event): Listening => [event, (fact) => keys.emit(event, fact)]);
  for (const reader of readers) input.off(...reader);
  for (const relay of relays) input.on(...relay);
  input.resume().setRawMode?.(true);
  return async (unread) => {
    input.pause().setRawMode?.(isRaw);
    for (const relay of relays) input.off(...relay);
    if (unread && input.readable) input.unshift(unread);
    // stdin stops reading only a tick after a pause, and a reader that came back before that would be left waiting.
    await pollOnce();
    for (const reader of readers) input.on(...reader);
    // A stream that was only paused would not start again for an action's `on('data')`.
    if (readableFlowing) input.resume();
    else Reflect.set(input, 'readableFlowing', readableFlowing);
  };
}

/** Takes all that the terminal holds or is still sending, and gives it. Raw mode hides it, and frees a line with no end. */
async function readUntilQuiet(keys: NodeJS.EventEmitter): Promise<string> {
  let text = '';
  keys.on('data', (piece) => (text += piece));
  for (let length = -1; length < text.length;) {
    length = text.length;
    await scheduler().wait(QUIET_MS);
    await pollOnce();
  }
  return text;
}

export async function readLine(input: NodeJS.ReadStream, output: Output, request: LineRequest): Promise<LineRead> {
  const {prompt, isSecret, signal} = request;
  if (!input.readable) return 'ended';
  // A terminal that has been closed fails at each step, and the editor takes that for the end.
  const ignore = (): void => {};
  const keys = new (stream().PassThrough)().on('error', ignore);
  const giveBack = borrow(input, keys);
  // A test's stream holds its answers from the start.
  const isRealTerminal = input instanceof tty().ReadStream;
  const dropped = isRealTerminal && request.dropsWaitingInput ? await readUntilQuiet(keys) : '';
  const dropsRest = isRealTerminal && isSecret;

  // With no output, readline shows nothing. It can draw only on a real stream.
  const drawsOn = !isSecret && 'on' in output ? (output as NodeJS.WriteStream) : undefined;
  const editor = readline().createInterface({input: keys, output: drawsOn, prompt, terminal: true, signal});
  // A paste may bring more than one line at once, and readline would drop the rest.
  let entered = '';
  let used = Infinity;
  keys.prependListener('keypress', (_, {sequence}) => (entered += sequence));
  const read = await new Promise<LineRead>((resolve) => {
    const finish = (result: LineRead): void => {
      resolve(result);
      used = entered.length;
      editor.close();
      if (!dropsRest) input.pause();
    };
    editor.on('line', (line) => finish({line}));
    editor.on('SIGINT', () => finish('interrupted'));
    editor.on('error', () => finish('ended'));
    editor.on('close', () => resolve('ended'));
    // On Ctrl-Z readline would stop this process alone. Under `npm run` or a script, no shell would take over.
    editor.on('SIGTSTP', ignore);
    if (drawsOn) editor.prompt();
    else output.write(prompt);
    if (dropped.includes(CTRL_C)) finish('interrupted');
    else if (!input.readable) finish('ended');
  });
  if (dropsRest && read !== 'ended') await readUntilQuiet(keys);

  const rest = entered.slice(entered.startsWith('\r\n', used - 1) ? used + 1 : used);
  const isInterrupted = rest.includes(CTRL_C);
  const keepsRest = typeof read !== 'string' && !dropsRest && !isInterrupted;
  await giveBack(keepsRest ? rest.replace(/\r\n?/g, '\n') : '');
  if ((!drawsOn || typeof read === 'string') && !isClosedTerminal(output)) output.write('\n');
  return isInterrupted ? 'interrupted' : read;
}
