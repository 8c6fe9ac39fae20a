import {pathToFileURL} from 'node:url';

export const ours = require('../../src/meow');
export const original = require('meow').default;

/** What a call returns, throws, prints and exits with. `then` may go on to use the result. */
export function observe(meow, argv, options = {}, {text, then} = {}) {
  const saved = {log: console.log, error: console.error, exit: process.exit, title: process.title};
  const printed = [];
  console.log = (text) => printed.push(['out', text]);
  console.error = (text) => printed.push(['err', text]);
  process.exit = (status) => {
    throw Object.assign(new Error('exit'), {status});
  };
  try {
    const importMeta = {url: pathToFileURL(__filename).href};
    const pkg = {name: 'tool', version: '1.2.3', description: 'A tool'};
    const all = {importMeta, pkg, argv, ...options};
    const result = text === undefined ? meow(all) : meow(text, all);
    then?.(result);
    const {input, command, flags, unnormalizedFlags, help} = result;
    const keys = [Object.keys(result), Object.keys(flags)];
    return {printed, input, command, flags, unnormalizedFlags, help, keys, title: process.title};
  } catch (error) {
    return {printed, message: error.message, status: error.status, isTypeError: error instanceof TypeError};
  } finally {
    [console.log, console.error, process.exit, process.title] = [saved.log, saved.error, saved.exit, saved.title];
  }
}
