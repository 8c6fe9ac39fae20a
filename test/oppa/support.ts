// Runs a program's calls on either library, and records all that could be seen of them.
import {createRequire} from 'node:module';

const chalk = createRequire(require.resolve('oppa'))('chalk');

/** The value or the error, and each call to the console and to process.exit. */
export function observe(action, {level = 0, exit = () => {}, argv = process.argv} = {}) {
  const calls = [];
  const saved = {
    log: console.log,
    error: console.error,
    exit: process.exit,
    env: process.env,
    argv: process.argv,
    level: chalk.level,
  };
  console.log = (...args) => calls.push(['log', ...args]);
  console.error = (...args) => calls.push(['error', ...args]);
  process.exit = (status) => (calls.push(['exit', status]), exit(status));
  process.env = {FORCE_COLOR: `${level}`};
  process.argv = argv;
  chalk.level = level;
  try {
    return {value: action(), calls};
  } catch (error) {
    return {error: error.message, calls};
  } finally {
    Object.assign(console, {log: saved.log, error: saved.error});
    Object.assign(process, {exit: saved.exit, env: saved.env, argv: saved.argv});
    chalk.level = saved.level;
  }
}

export const callsTo = (method, {calls}) =>
  calls.filter(([name]) => name === method).map(([, ...args]) => args.join(' '));

export const printed = (action, options) => callsTo('log', observe(action, options)).join('\n');

/** Each step is `{group}` or an argument. */
export function build(oppa, settings, steps) {
  return steps.reduce((parser, step) => (step.group ? parser.group(step.group) : parser.add(step)), oppa(settings));
}

export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown.');
}
