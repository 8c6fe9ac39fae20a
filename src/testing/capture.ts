// Takes in what a call prints, and the status that it ends with.
import type {Io} from '../cli/api';
import {stream} from '../host/builtins';
import {isolated} from './isolation';

function outputInto(chunks: Uint8Array[]): NodeJS.WritableStream {
  return new (stream().Writable)({
    write(chunk: Uint8Array, _, done) {
      chunks.push(chunk);
      done();
    },
  });
}

export async function capture<Result>(
  call: (outlets: Pick<Io, 'stdout' | 'stderr' | 'exit'>) => Promise<Result>,
): Promise<{status: number; stdout: string; stderr: string; result: Result}> {
  const chunks = {stdout: [], stderr: []};
  const streams = {stdout: outputInto(chunks.stdout), stderr: outputInto(chunks.stderr)};
  const {Console} = process.getBuiltinModule('node:console');
  const own = {console: new Console(streams), exitCode: undefined};
  let status: number | undefined;
  const result = await isolated(own, () => call({...streams, exit: (given) => (status = given)}));
  const [stdout, stderr] = [chunks.stdout, chunks.stderr].map((written) => Buffer.concat(written).toString());
  return {status: status ?? Number(own.exitCode ?? 0), stdout, stderr, result};
}
