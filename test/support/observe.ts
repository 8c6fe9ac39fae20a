import {format} from 'node:util';

/** Runs code that may print and exit, and gives what a user would see of it. */
export function observe(action) {
  const seen = {stdout: '', stderr: ''};
  const saved = {log: console.log, error: console.error, exit: process.exit, title: process.title};
  // Code may catch the stand-in for an exit and go on, as a real process would not.
  const printer =
    (stream) =>
    (...parts) =>
      'status' in seen || (seen[stream] += `${format(...parts)}\n`);
  Object.assign(console, {log: printer('stdout'), error: printer('stderr')});
  process.exit = (status) => {
    seen.status ??= status;
    throw new Error('The process would have ended.');
  };
  try {
    seen.value = action();
  } catch (error) {
    if (!('status' in seen)) seen.thrown = error.message;
  } finally {
    Object.assign(console, {log: saved.log, error: saved.error});
    Object.assign(process, {exit: saved.exit, title: saved.title});
  }
  return seen;
}
