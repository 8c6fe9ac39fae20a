import {expect} from 'chai';
import {main} from 'optwright/cli';

/** Calls `main` in this process, and gives what a user would see. */
export async function mainWith(config, args = [], io = {}) {
  const seen = {stdout: '', stderr: '', status: undefined, value: undefined};
  const stream = (name) => ({write: (text) => (seen[name] += text)});
  const exit = (status) => (seen.status = status);
  seen.value = await main(
    {name: 'app', ...config},
    {args, env: {}, cwd: '/', stdout: stream('stdout'), stderr: stream('stderr'), exit, ...io},
  );
  return seen;
}

export const rejectionOf = (promise) =>
  promise.then(
    () => expect.fail('it resolved'),
    (error) => error,
  );
