import {PassThrough} from 'node:stream';
import {resolve, run, type Io, type Resolution} from 'optwright/cli';

const config = {options: [{option: 'port', type: 'Int', default: 80}]} as const;

export const ofProcess: Io = process;
export const ofStreams: Io = {stdout: new PassThrough(), stderr: process.stderr as NodeJS.WritableStream};

export interface TestIo extends Io {
  readonly printed: string[];
}

export function testIo(...words: string[]): TestIo {
  const printed: string[] = [];
  const output = {write: (text: string) => printed.push(text), isTTY: false};
  const exit = (status: number): never => {
    throw new Error(`status ${status}`);
  };
  return {argv: words, env: {}, cwd: () => '/', stdout: output, stderr: output, exit, printed};
}

export const print = (output: NonNullable<Io['stdout']>, text: string) => output.write(text);
export const port: number = run(config, testIo('--port', '1')).port;
export const resolution: Resolution<{port: number}> = resolve(config, ofProcess);
export const wantsHelp = resolution.requested === 'help';
