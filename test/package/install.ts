import {expect} from 'chai';
import {buildSync} from 'esbuild';
import path from 'node:path';
import {stripVTControlCharacters} from 'node:util';
import vm from 'node:vm';
import optwright from 'optwright';
import {expectToWork} from '../support/installed';
import {addFiles, folderWith, install, installedProject, node, root, tarball} from '../support/project';

const manifest = require('../../package.json');

describe('the package', () => {
  it('has the version of package.json', () => expect(optwright.VERSION).to.equal(manifest.version));

  it('works from a tarball', () => expectToWork(installedProject(), 'optwright'));

  it('works under the name optionator', () =>
    expectToWork(install({dependencies: {optionator: `file:${tarball()}`}}), 'optionator'));

  it('has each subpath where `exports` is not read', () => {
    const subpaths = Object.keys(manifest.exports).map((key) => path.posix.join('optwright', key));
    // A relative path is resolved by the rules from before `exports`.
    const source = `${JSON.stringify(subpaths)}.filter((name) => require('./node_modules/' + name) === require(name)).join()`;
    expect(node(['-p', source], {cwd: installedProject()}).stdout).to.equal(`${subpaths}\n`);
  });

  it('is one copy to require and import', () => {
    const source = `import {createRequire} from 'node:module'; import {ParseError} from 'optwright'; import {resolve} from 'optwright/cli';
      const {errors} = resolve({options: []}, {argv: ['node', 'script', '--bad']});
      console.log(createRequire(import.meta.url)('optwright').ParseError === ParseError, errors[0] instanceof ParseError);`;
    expect(node(['one.mjs'], {cwd: addFiles(installedProject(), {'one.mjs': source})}).stdout).to.equal('true true\n');
  });

  it('passes attw', () => {
    const {status, stdout} = node([path.join(root, 'node_modules/.bin/attw'), tarball()]);
    expect(stdout).to.match(/No problems found/);
    expect(status).to.equal(0);
  });

  // docs/inside/architecture.md says why these two files are CommonJS, and test/platforms/bundlers.ts that bundlers take them.
  it('has nothing for publint to report but the two files that give a bundler a function', () => {
    const publint = [path.join(root, 'node_modules/.bin/publint'), 'run', '--strict', '--level', 'suggestion'];
    const {stdout} = node([...publint, tarball()]);
    expect(stripVTControlCharacters(stdout).match(/(?<=^\d+\. ).*/gm)).to.deep.equal([
      'pkg.exports["."].module.require should be ESM, but the code is written in CJS.',
      'pkg.exports["./meow"].module.require should be ESM, but the code is written in CJS.',
    ]);
  });

  it('runs in a browser bundle, with no Node globals', () => {
    const contents = `import optwright, {formatError} from 'optwright'; import {toMarkdown} from 'optwright/generate';
      const config = {name: 'demo', options: [{option: 'rule', type: 'Object', description: '規則'}, {option: 'day', type: 'Date'}]};
      const parser = optwright(config);
      report(JSON.stringify(parser.parse('--rule "a: [1, b]" --day 2020-01-02')), parser.generateHelp(),
        formatError(parser.safeParse('--rul').errors, {width: 60}), toMarkdown(config));`;
    const bundle = buildSync({
      stdin: {contents, resolveDir: installedProject()},
      bundle: true,
      platform: 'browser',
      write: false,
    });
    let seen;
    vm.runInNewContext(bundle.outputFiles[0].text, {report: (...values) => (seen = values)});
    expect(seen[0]).to.equal('{"rule":{"a":[1,"b"]},"day":"2020-01-02T00:00:00.000Z","_":[]}');
    expect(seen[1]).to.equal('  --rule Object  規則\n  --day Date');
    expect(seen[2]).to.contain('did you mean --rule?');
    expect(seen[3]).to.contain('# demo');
  });

  it('keeps its lazy dependencies in a Node bundle', () => {
    const contents = `const {run} = require('optwright/cli');
      console.log(run({configFile: {search: 'a.json'}, options: [{heading: 'All', color: 'red'}, {option: 'any', type: '*'}, {option: 'n', type: 'Int'}]}));`;
    const folder = folderWith({'a.json': '{"n": 1, /* comment */}'});
    buildSync({
      stdin: {contents, resolveDir: installedProject()},
      bundle: true,
      platform: 'node',
      outfile: path.join(folder, 'out.js'),
    });
    expect(node(['out.js', '--any', 'x'], {cwd: folder}).stdout).to.equal("{ any: 'x', n: 1, _: [] }\n");
  });
});
