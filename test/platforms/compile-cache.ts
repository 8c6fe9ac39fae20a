// The bin file that the recipe gives for a faster start.
import {expect} from 'chai';
import {spawnSync} from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import {quietEnv} from '../support/pipes';
import {folderWith, linkedFolderWith, root} from '../support/project';

const {tool} = require('../../.ci/tools');

const recipe = fs.readFileSync(path.join(root, 'docs/recipes/ship-with-completion.md'), 'utf8');
const fileInRecipe = (name) => new RegExp(`^// ${name}\\n[^]*?(?=^\`\`\`)`, 'm').exec(recipe)[0];

describe("the recipe's bin file", () => {
  let cwd;
  before(
    () =>
      (cwd = linkedFolderWith({
        'package.json': {dependencies: {optwright: '*'}},
        'bin.mjs': fileInRecipe('bin.mjs'),
        'greet.mjs': fileInRecipe('greet.mjs'),
      })),
  );

  function start(command, env, file = 'bin.mjs') {
    const {NODE_COMPILE_CACHE, NODE_DISABLE_COMPILE_CACHE, ...inherited} = quietEnv;
    const options = {cwd, env: {...inherited, ...env}, encoding: 'utf8'};
    const {status, stdout, stderr} = spawnSync(command[0], [...command.slice(1), file, '-n', 'Ann'], options);
    expect({status, stdout}, stderr).to.deep.equal({status: 0, stdout: 'Hello, Ann.\n'});
    return stderr;
  }

  it("makes the newest Node store the library's code, and use it at the next start", () => {
    const env = {TMPDIR: folderWith(), NODE_DEBUG_NATIVE: 'COMPILE_CACHE'};
    const accepted = /cli-start\.js was accepted/;
    expect(start([tool('node')], env)).not.to.match(accepted);
    expect(fs.readdirSync(env.TMPDIR)).to.deep.equal(['node-compile-cache']);
    expect(start([tool('node')], env)).to.match(accepted);
  });

  it('is what turns the cache on, as the library never does', () => {
    const TMPDIR = folderWith();
    start([tool('node')], {TMPDIR}, 'greet.mjs');
    expect(fs.readdirSync(TMPDIR)).to.deep.equal([]);
  });

  for (const [name, command] of Object.entries({
    'the Node of these tests': () => [process.execPath],
    Bun: () => [tool('bun')],
    Deno: () => [tool('deno'), 'run', '--allow-read', '--allow-env'],
  })) {
    it(`does no harm on ${name}`, () => expect(start(command(), {TMPDIR: folderWith()})).to.equal(''));
  }
});
