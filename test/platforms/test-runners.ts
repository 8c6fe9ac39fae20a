// `optwright/testing` under each real test runner.
import {expect} from 'chai';
import {spawnSync} from 'node:child_process';
import path from 'node:path';
import {dependenciesOn, tool} from '../../.ci/tools';
import {addFiles, install, installedProject, plainEnv, root, tarball} from '../support/project';

const CASES = `
const later = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const program = {
  edition: 2,
  positionals: [{name: 'id', type: 'Int'}],
  async action({id}, {stdout}) {
    console.log('log %d', id);
    if (id % 2) process.exitCode = id;
    await later(id % 3);
    stdout.write('write ' + id + ' ' + process.exitCode + '\\n');
    await new Promise((resolve) => setTimeout(() => resolve(console.error('error', id)), 1));
  },
};
const stateOfProcess = () => [
  process.exitCode,
  Object.entries(console),
  process.eventNames().map((name) => [name, process.listenerCount(name)]),
];

test('calls at the same time stay apart, and leave no trace', async () => {
  const before = stateOfProcess();
  const ids = Array.from({length: 20}, (_, id) => id);
  const running = Promise.all(ids.map((id) => runProgram(program, String(id))));
  console.log('from the test itself');
  for (const [id, {status, stdout, stderr, result}] of (await running).entries()) {
    const exitCode = id % 2 ? id : undefined;
    assert.equal(stdout, 'log ' + id + '\\nwrite ' + id + ' ' + exitCode + '\\n');
    assert.deepEqual([status, stderr, result.id], [exitCode ?? 0, 'error ' + id + '\\n', id]);
  }
  assert.deepEqual(stateOfProcess(), before);
});

test('a mistake gives a status, and a bug rejects', async () => {
  assert.equal((await runProgram(program, 'x')).status, 2);
  await assert.rejects(runProgram({action: () => null.a}), {name: 'TypeError'});
  const commands = [{command: 'a', load: async () => ({options: [{option: 'b', type: 'Itn'}]})}];
  await assert.rejects(checkProgram({commands}), {name: 'DefinitionError'});
});`;

const CASES_AS_COMMONJS = `const assert = require('node:assert').strict, {checkProgram, runProgram} = require('optwright/testing'); ${CASES}`;

const casesAsModule = (header) => `${header}
  import assert from 'node:assert/strict'; import {checkProgram, runProgram} from 'optwright/testing'; ${CASES}`;

const nodeTest = (runtime) => ({
  source: casesAsModule("import {test} from 'node:test';"),
  command: () => [runtime(), '--test', '--test-reporter=tap'],
  passed: /# pass 2\n/,
});
const jest = (pin) => ({
  pins: [pin],
  file: 'a.test.js',
  source: CASES_AS_COMMONJS,
  command: () => [process.execPath, 'node_modules/jest/bin/jest.js'],
  passed: /Tests: +2 passed, 2 total/,
});

const RUNNERS = {
  'node:test': nodeTest(() => process.execPath),
  'node:test on the newest Node': nodeTest(() => tool('node')),
  mocha: {
    source: casesAsModule('const test = it;'),
    command: () => [process.execPath, path.join(root, 'node_modules/mocha/bin/mocha.js')],
    passed: /2 passing/,
  },
  jest: jest('jest'),
  'jest 27': jest('jest-27'),
  vitest: {
    pins: ['vitest', 'vite'],
    source: casesAsModule("import {test} from 'vitest';"),
    command: () => [process.execPath, 'node_modules/vitest/vitest.mjs', 'run', '--reporter=default'],
    passed: /Tests +2 passed \(2\)/,
  },
};

describe('optwright/testing works under', () => {
  for (const [name, {pins = [], file = 'a.test.mjs', source, command, passed}] of Object.entries(RUNNERS)) {
    it(name, () => {
      const dependencies = {...dependenciesOn(...pins), optwright: `file:${tarball()}`};
      const cwd = addFiles(install({dependencies}), {[file]: source});
      const [program, ...args] = command();
      const env = {...plainEnv, NO_COLOR: '1'};
      const {status, stdout, stderr} = spawnSync(program, [...args, file], {cwd, env, encoding: 'utf8'});
      expect(stdout + stderr, stdout + stderr)
        .to.match(passed)
        .and.contain('from the test itself')
        .and.not.match(/log 1|error 1|Warning/);
      expect(status).to.equal(0);
    });
  }
});

describe("runProgram gives an action's output and exit code on", () => {
  const source = `import {runProgram} from 'optwright/testing';
    const {status, stdout} = await runProgram({action() { console.log('hi'); process.exitCode = 3; }});
    console.log(JSON.stringify([status, stdout]));`;

  for (const [name, flags] of Object.entries({bun: ['--no-install'], deno: ['run', '--allow-read', '--allow-env']})) {
    it(name, () => {
      const cwd = addFiles(installedProject(), {'exit-code.mjs': source});
      const ended = spawnSync(tool(name), [...flags, 'exit-code.mjs'], {cwd, env: plainEnv, encoding: 'utf8'});
      expect(ended).to.include({status: 0, stdout: '[3,"hi\\n"]\n', stderr: ''});
    });
  }
});
