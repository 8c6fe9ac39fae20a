// Reads one line from a terminal, and leaves the terminal and its stream as they were.
import type {Output} from '../model/context';
import {readline} from './builtins';

/** `ended` is Ctrl-D, and `interrupted` is Ctrl-C. */
export type LineRead = {readonly line: string} | 'ended' | 'interrupted';

export async function readLine(
  input: NodeJS.ReadStream,
  output: Output,
  prompt: string,
  echoes: boolean,
): Promise<LineRead> {
  if (!input.readable) return 'ended';
  // A paste may bring more than one line at once, and readline would drop the rest.
  let typed = '';
  let used = 0;
  const noteKey = (_: unknown, {sequence}: {sequence: string}): void => void (typed += sequence);
  input.on('keypress', noteKey);

  // With no output, readline shows nothing. It can draw only on a real stream.
  const drawsOn = echoes && 'on' in output ? (output as NodeJS.WriteStream) : undefined;
  const editor = readline().createInterface({input, output: drawsOn, prompt, terminal: true, historySize: 0});
  const read = await new Promise<LineRead>((resolve) => {
    const finish = (result: LineRead): void => {
      resolve(result);
      used = typed.length;
      editor.close();
    };
    editor.on('line', (line) => finish({line}));
    editor.on('SIGINT', () => finish('interrupted'));
    editor.on('error', () => finish('ended'));
    editor.on('close', () => resolve('ended'));
    // On Ctrl-Z readline would turn the echo on and stop this process alone. Under `npm run` or a script, no shell would
    // take over, and a secret would be shown as it is typed.
    editor.on('SIGTSTP', () => {});
    if (drawsOn) editor.prompt();
    else output.write(prompt);
  });

  input.off('keypress', noteKey);
  if (!drawsOn || typeof read === 'string') output.write('\n');
  const rest = typed.slice(typed.startsWith('\r\n', used - 1) ? used + 1 : used);
  if (rest && typeof read !== 'string' && input.readable) input.unshift(rest.replace(/\r\n?/g, '\n'));
  // A stream that was paused by hand would not start again for an action's `on('data')`.
  Reflect.set(input, 'readableFlowing', null);
  return read;
}
