import {resolve, run} from 'optwright/cli';

/** Calls `run` in this process, and gives what a user would see. */
export function runWith(config, words, {env = {}, cwd = '/', terminal = {}, stdin = undefined} = {}) {
  const seen = {stdout: '', stderr: '', status: undefined, value: undefined};
  const stream = (name) => ({...terminal, write: (text) => (seen[name] += text)});
  const exit = (status) => (seen.status = status);
  seen.value = run(config, {
    argv: ['node', '/app.js', ...words],
    env,
    cwd,
    stdin,
    stdout: stream('stdout'),
    stderr: stream('stderr'),
    exit,
  });
  return seen;
}

export function resolveIn(cwd, config, words = [], env = {}) {
  return resolve(config, {argv: ['node', '/app.js', ...words], env, cwd});
}
