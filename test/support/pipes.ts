import {expect} from 'chai';
import {buildSync} from 'esbuild';
import {spawnSync} from 'node:child_process';
import path from 'node:path';
import {folderWith, plainEnv, root} from './project';

/** No runtime is to look for updates or send reports. */
export const quietEnv = {...plainEnv, DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1'};

/** Runs a command with its output piped to `reader`. The status is the command's own. */
export function piped(command, reader, {cwd, env} = {}) {
  const script = `"$@" | ${reader}; exit "\${PIPESTATUS[0]}"`;
  const options = {cwd, env: {...quietEnv, ...env}, encoding: 'utf8', timeout: 120000};
  const {status, stdout, stderr} = spawnSync('bash', ['-c', script, 'bash', ...command], options);
  return {status, stdout, stderr};
}

/** Starts to read only once the writer has begun, and has had the time to fill the pipe. */
export const slowly = (reader) => `(read -r _; sleep 0.4; ${reader})`;

export function expectFlushToWork(runtime) {
  const contents = `import {flush} from './src/host/stream';
    for (let line = 0; line <= 3000; line++) process.stdout.write('x'.repeat(99) + '\\n');
    await flush(process.stdout);
    process.exit(4);`;
  const outfile = path.join(folderWith(), 'flush.mjs');
  buildSync({stdin: {contents, resolveDir: root}, bundle: true, format: 'esm', outfile});
  expect(piped([...runtime, outfile], slowly('grep -c x'))).to.deep.equal({status: 4, stdout: '3000\n', stderr: ''});
  expect(piped([...runtime, outfile], 'head -c 1')).to.deep.equal({status: 4, stdout: 'x', stderr: ''});
}
