import {expect} from 'chai';
import {buildSync} from 'esbuild';
import path from 'node:path';
import {expectBundleToMatch, PROGRAMS, SOURCES} from '../support/bundled';
import {folderWith, linkedFolderWith, node} from '../support/project';

function bundle(contents, options) {
  return buildSync({
    stdin: {contents, resolveDir: linkedFolderWith()},
    bundle: true,
    platform: 'node',
    format: 'esm',
    ...options,
  });
}

function runBundled(contents, words, files = {}) {
  const cwd = folderWith({'package.json': {name: 'bundled', version: '3.0.0'}, ...files});
  bundle(contents, {outfile: path.join(cwd, 'out.mjs')});
  return words.map((line) => {
    const {stdout, stderr} = node(['out.mjs', ...line.split(' ')], {cwd});
    return stdout + stderr;
  });
}

describe('in a bundle that is an ES module', () => {
  it('the factory and the generators work', () => {
    const program = `import optwright from 'optwright'; import {toMan} from 'optwright/generate';
      const config = {options: [{option: 'at', type: '{day: Date}'}]}, parser = optwright(config);
      console.log(parser.stringify(parser.parse(process.argv)), parser.generateHelp(), parser.safeParse('--ta').errors[0].code, toMan(config).slice(0, 3));`;
    expect(runBundled(program, ['--at day:2020-01-02'])).to.deep.equal([
      "[ '--at={day: #2020-01-02T00:00:00.000Z#}' ]   --at {day: Date} UNKNOWN_OPTION .TH\n",
    ]);
  });

  it('run works', () => {
    const program = `import {run} from 'optwright/cli';
      console.log(run({argFiles: true, configFile: {search: 'a.json'}, options: [{option: 'n', type: 'Int'}]}));`;
    const lines = ['@more', '--help', '--version', '--nope', '--optwright-complete=1 fish a\t--ver'];
    const [values, help, version, error, tab] = runBundled(program, lines, {'a.json': {n: 1}, more: 'x'});
    expect([values, version]).to.deep.equal(["{ n: 1, _: [ 'x' ] }\n", '3.0.0\n']);
    expect(help).to.match(/^Usage: bundled/);
    expect(error).to.match(/^error: unknown option --nope/);
    expect(tab).to.contain('\n--version\t');
  });

  it("meow's API works", () => {
    const program = `import meow from 'optwright/meow';
      console.log(meow({importMeta: import.meta, allowUnknownFlags: false, flags: {rainbow: {type: 'boolean'}}}).flags);`;
    expect(runBundled(program, ['--rainbow', '--version', '--rainbwo'])).to.deep.equal([
      '{ rainbow: true }\n',
      '3.0.0\n',
      'Unknown flag\n--rainbwo\ndid you mean --rainbow?\n',
    ]);
  });

  it("oppa's API works", () => {
    const program = `import {oppa} from 'optwright/oppa';
      console.log(oppa({name: 'app'}).group({name: 'All', color: 'red'}).add({name: 'n', type: 'number'}).parse().args);`;
    const [values, error] = runBundled(program, ['-n 1', '--nope']);
    expect(values).to.equal('{ n: 1 }\n');
    expect(error).to.match(/Usage: app[^]*Unknown argument: --nope/);
  });
});

describe("esbuild's bundle does what its source does", () => {
  let project;
  before(() => (project = linkedFolderWith(SOURCES)));

  const bundlerWith = (options) => (source, folder) => {
    const outfile = path.join(folder, 'out.mjs');
    const settings = {bundle: true, minify: true, platform: 'node', format: 'esm', logLevel: 'silent', ...options};
    return {file: 'out.mjs', warnings: buildSync({entryPoints: [source], outfile, ...settings}).warnings};
  };

  for (const [title, program] of Object.entries(PROGRAMS)) {
    it(title, () => expectBundleToMatch(project, program, bundlerWith({})));
  }

  // Any `conditions` turn `module` off, so the bundler gets the files that are built for Node.
  it('without the condition `module`', () =>
    expectBundleToMatch(project, Object.values(PROGRAMS)[0], bundlerWith({conditions: []})));
});

describe('a minified bundle', () => {
  const minified = (names, entry) =>
    bundle(`export ${names} from '${entry}';`, {minify: true, write: false, metafile: true});

  it('of the factory holds nothing of run', () => {
    const [{inputs}] = Object.values(minified('{default}', 'optwright').metafile.outputs);
    const folders = Object.keys(inputs).map((file) => /lib\/esm\/(\w+)/.exec(file)?.[1]);
    expect(folders).to.include('wording');
    expect(folders.filter((folder) => ['cli', 'generate', 'compat'].includes(folder))).to.deep.equal([]);
  });

  it('keeps the parentheses around the functions that a typical start calls', () => {
    const [{text}] = minified('{main}', 'optwright/cli').outputFiles;
    const count = (pattern) => text.match(pattern).length;
    expect(count(/=\(function\b/g))
      .to.be.above(50)
      .and.below(count(/\bfunction \w/g));
  });

  // These keep a bundle from growing unseen. The targets for `run` and the factory are lower, and are in bench/index.js.
  for (const [names, entry, kilobytes] of [
    ['{defineCommand, ExitError}', 'optwright/cli', 3],
    ['{run}', 'optwright/cli', 299],
    ['{main}', 'optwright/cli', 322],
    ['{default}', 'optwright', 222],
    ['*', 'optwright/generate', 165],
    ['{default}', 'optwright/meow', 20],
    ['{oppa}', 'optwright/oppa', 22],
  ]) {
    it(`of ${names} from ${entry} is at most ${kilobytes} kB`, () =>
      expect(minified(names, entry).outputFiles[0].contents.length).to.be.at.most(kilobytes * 1000));
  }
});
