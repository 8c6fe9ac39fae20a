// Programs to bundle, and the check that a bundle does what its source does.
import {expect} from 'chai';
import path from 'node:path';
import {folderWith, node} from './project';

// Between them, these reach every dependency and most of the code that Node loads late.
const CONFIG = `{
  name: 'ship',
  version: '1.0.0',
  envPrefix: 'SHIP',
  configFile: {search: 'ship.json'},
  builtIns: {showConfig: true},
  options: [
    {heading: 'Common', color: 'teal'},
    {option: 'wait_for', type: 'Duration', default: '30s', description: '待つ時間, and a text that is long enough to be wrapped'},
    {option: 'token', type: 'String', secret: true},
  ],
  commands: [{command: 'deploy', description: 'Deploys', load: () => LOAD}],
}`;

const COMMAND = `defineCommand({
  options: [{option: 'to', type: '{host: String, ports: [Port]}'}, {option: 'on', type: 'Date'}, {option: 'fail', type: 'Boolean'}],
  action(args, {stdout}) {
    if (args.fail) throw new ExitError('it failed', 3);
    stdout.write(JSON.stringify(args));
  },
})`;

const OTHER_ENTRIES = `
  const config = {name: 'app', options: [{option: 'tags', type: '[String]'}]};
  const parser = optwright(config);
  console.log(parser.stringify(parser.parse('--tags a,b')), parser.generateHelp(), formatError(parser.safeParse('--tag').errors));
  console.log(toMarkdown(config));
  console.log(meow({importMeta: {url: 'file:///app.js'}, pkg: {}, argv: ['--dry-run'], flags: {dryRun: {type: 'boolean'}}}).flags);
  console.log(oppa().add({name: 'n', type: 'number'}).parse(['-n', '1']).args);`;

export const SOURCES = {
  'imports.mjs': `import {main} from 'optwright/cli'; main(${CONFIG.replace('LOAD', "import('./deploy.mjs')")});`,
  'deploy.mjs': `import {defineCommand, ExitError} from 'optwright/cli'; export default ${COMMAND};`,
  'requires.cjs': `const {main} = require('optwright/cli'); main(${CONFIG.replace('LOAD', "require('./deploy.cjs')")});`,
  'deploy.cjs': `const {defineCommand, ExitError} = require('optwright/cli'); module.exports = ${COMMAND};`,
  'imports-others.mjs': `import optwright, {formatError} from 'optwright'; import {toMarkdown} from 'optwright/generate';
    import meow from 'optwright/meow'; import {oppa} from 'optwright/oppa'; ${OTHER_ENTRIES}`,
  'requires-others.cjs': `const optwright = require('optwright'), {formatError} = optwright, {toMarkdown} = require('optwright/generate');
    const meow = require('optwright/meow'), {oppa} = require('optwright/oppa'); ${OTHER_ENTRIES}`,
  'both.mjs': `import {DefinitionError, ParseError} from 'optwright'; import {ExitError, resolve} from 'optwright/cli';
    import required from './required.cjs';
    const [error] = resolve({options: []}, {args: ['--nope']}).errors;
    console.log(required.ParseError === ParseError, required.DefinitionError === DefinitionError, required.ExitError === ExitError,
      error instanceof required.ParseError, error instanceof required.DefinitionError);`,
  'required.cjs': `const {DefinitionError, ParseError} = require('optwright');
    module.exports = {DefinitionError, ParseError, ExitError: require('optwright/cli').ExitError};`,
};

/** The words, the status, and a part of what is printed. */
const MAIN_RUNS = [
  ['--help', 0, /Deploys[^]*待つ時間/],
  ['deploy --help', 0, /--to/],
  ['deploy --to host:a,ports:[80] --on 2024-02-29', 0, /^(?=.*"ports":\[80\])(?=.*2024-02-29T)(?=.*"waitFor":60000)/],
  ['deploy --fial --token=hunter2 --to host:a,ports:[x]', 2, /did you mean.*--fail[^]*to\.ports\[0\]/],
  ['deploy --fail', 3, /it failed/],
  ['deploy --show-config', 0, /"1m"/],
];

const OTHER_RUNS = [['', 0, /--tags=a,b[^]*# app[^]*dryRun: true[^]*n: 1/]];

export const PROGRAMS = {
  'a program on main with a lazy command, by import': ['imports.mjs', MAIN_RUNS],
  'a program on main with a lazy command, by require': ['requires.cjs', MAIN_RUNS],
  'the other entries, by import': ['imports-others.mjs', OTHER_RUNS],
  'the other entries, by require': ['requires-others.cjs', OTHER_RUNS],
  'one set of error classes for import and require': ['both.mjs', [['', 0, /^true true true true false\n$/]]],
};

function runOf(file, line) {
  const cwd = folderWith({'ship.json': '{"waitFor": "1m"} // a comment'});
  return node([file, ...line.split(' ').filter(Boolean)], {
    cwd,
    env: {FORCE_COLOR: line.includes('--help') ? '3' : '0'},
  });
}

const unbundledRuns = new Map();

/**
 * @param project A folder that holds SOURCES, and in which `optwright` resolves.
 * @param bundle Bundles an entry into a folder, and gives the name of the file to run and the bundler's warnings.
 */
export async function expectBundleToMatch(project, [entry, runs], bundle) {
  const source = path.join(project, entry);
  // No node_modules lies above this folder, so a bundle that left something out fails.
  const folder = folderWith();
  const {file, warnings} = await bundle(source, folder);
  expect(warnings).to.deep.equal([]);
  for (const [line, status, pattern] of runs) {
    const key = `${entry} ${line}`;
    if (!unbundledRuns.has(key)) unbundledRuns.set(key, runOf(source, line));
    const unbundled = unbundledRuns.get(key);
    expect(unbundled.stdout + unbundled.stderr, key).to.match(pattern);
    expect(unbundled.status, key).to.equal(status);
    expect(runOf(path.join(folder, file), line), key).to.deep.equal(unbundled);
  }
}
