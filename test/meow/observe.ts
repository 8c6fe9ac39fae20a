import {pathToFileURL} from 'node:url';

export const ours = require('../../src/meow');
export const original = require('meow').default;

/** What a call returns, throws, prints and exits with. */
export function observe(meow, argv, options = {}) {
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
    const {input, command, flags, unnormalizedFlags, help} = meow({importMeta, pkg, argv, ...options});
    return {printed, input, command, flags, unnormalizedFlags, help, title: process.title};
  } catch ({message, status}) {
    return {printed, message, status};
  } finally {
    [console.log, console.error, process.exit, process.title] = [saved.log, saved.error, saved.exit, saved.title];
  }
}
