import {createInterface} from 'node:readline';
import {PassThrough, Readable} from 'node:stream';
import {pipeline} from 'node:stream/promises';
import {defineCommand, defineConfig} from 'optwright/cli';
import type {ActionContext, InputStream, Output, OutputStream} from 'optwright/cli';

export const greet = (stdout: ActionContext['stdout']) => stdout.write('Hello');
export const say = (output: Output, text: string) => output.write(text);
export const linesOf = (input: InputStream) => createInterface({input});
export const copy = (from: InputStream, to: OutputStream, signal: AbortSignal) => pipeline(from, to, {signal});

greet(process.stdout);
greet(new PassThrough());
say({write: (text) => text.length}, 'a');

const program = defineConfig({edition: 2, before: () => ({user: 'Ann'})});

export const cat = defineCommand(program, {
  command: 'cat',
  async action(_, {stdin, stdout, signal, state, help}) {
    say(stdout, state.user + help());
    for await (const line of linesOf(stdin)) say(stdout, line);
    await copy(stdin, stdout, signal);
  },
  after: (_, {error, stderr}) => void say(stderr, String(error)),
});

export const userOf = ({state}: ActionContext<{user: string}>): string => state.user;

const streams = {stdin: Readable.from(['a']), stdout: new PassThrough(), stderr: new PassThrough()};
const rest = {sources: {}, env: {}, cwd: '/', help: () => '', state: {}, signal: new AbortController().signal};

export const whole: ActionContext = {...streams, ...rest};
export const cast = {...streams, cwd: '/'} as unknown as ActionContext;
export const castWhole = {...streams, ...rest} as ActionContext;
export const some: Pick<ActionContext, 'stdout' | 'cwd'> = {stdout: new PassThrough(), cwd: '/'};

export interface AppContext extends ActionContext<{user: string}> {
  readonly log: (text: string) => void;
}
