import {expect} from 'chai';
import {buildSync} from 'esbuild';
import path from 'node:path';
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

describe('a minified bundle', () => {
  it('of the factory holds nothing of run', () => {
    const {metafile} = bundle("console.log(require('optwright'))", {write: false, metafile: true});
    const files = Object.keys(metafile.inputs).map((file) => path.basename(file));
    expect(files).to.include('lazy-wording.js');
    expect(files.filter((file) => /cli|run/.test(file))).to.deep.equal([]);
  });

  for (const [entry, kilobytes] of [
    ['optwright/meow', 40],
    ['optwright/oppa', 40],
  ]) {
    it(`of ${entry} is under ${kilobytes} kB`, () => {
      const {outputFiles} = bundle(`console.log(require('${entry}'))`, {minify: true, write: false});
      expect(outputFiles[0].contents.length).to.be.within(5000, kilobytes * 1000);
    });
  }
});
