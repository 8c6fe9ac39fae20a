// test/platforms/test-runners.ts has calls at the same time, under each test runner.
import {expect} from 'chai';
import assert from 'node:assert/strict';
import {text} from 'node:stream/consumers';
import {pipeline} from 'node:stream/promises';
import {setTimeout as later} from 'node:timers/promises';
import {ExitError} from 'optwright/cli';
import {runProgram} from 'optwright/testing';
import {folderWith, linkedFolderWith, node} from '../support/project';

const acting = (action, more = {}) => ({edition: 2, name: 'app', action, ...more});
const stateOfProcess = () => [
  process.exitCode,
  Object.entries(console),
  process.eventNames().map((name) => [name, process.listenerCount(name)]),
];

describe('runProgram', () => {
  const greet = acting(({name}, {stdout}) => stdout.write(`Hi ${name}\n`), {positionals: [{name: 'name'}]});

  it('takes a list of words, or text to split', async () => {
    const outcome = {status: 0, stdout: 'Hi Ann Lee\n', stderr: '', result: {name: 'Ann Lee'}};
    expect(await runProgram(greet, ['Ann Lee'])).to.deep.equal(outcome);
    expect(await runProgram(greet, '"Ann Lee"')).to.deep.equal(outcome);
    expect((await runProgram(greet)).result).to.deep.equal({});
  });

  it('refuses args and answers that are no list', async () => {
    await assert.rejects(runProgram(greet, '"Ann'), {name: 'DefinitionError', message: /unclosed quote/});
    await assert.rejects(runProgram(greet, {env: {}}), /args must be a list of words/);
    await assert.rejects(runProgram(greet, [], {answers: 'yes'}), /answers must be a list/);
  });

  it('gives the status of help, a mistake and an ExitError, with no result', async () => {
    expect(await runProgram(greet, '--help')).to.include({status: 0, stderr: '', result: undefined});
    expect(await runProgram(greet, '--nope')).to.include({status: 2, stdout: '', result: undefined});
    const failing = acting(() => Promise.reject(new ExitError('no way', 3)));
    expect(await runProgram(failing)).to.deep.equal({
      status: 3,
      stdout: '',
      stderr: 'error: no way\n',
      result: undefined,
    });
  });

  it('takes in the streams and the console, in order', async () => {
    const bytes = Buffer.from('é\n');
    const program = acting(async (_, {stdout, stderr}) => {
      console.group('%d:', 1);
      console.info({a: [1]});
      await pipeline([bytes.subarray(0, 1), bytes.subarray(1)], stdout, {end: false});
      console.warn('careful');
      stderr.write('done\n');
    });
    expect(await runProgram(program)).to.include({stdout: '1:\n  { a: [ 1 ] }\né\n', stderr: '  careful\ndone\n'});
  });

  it('has no variables and an empty stdin, unless they are given', async () => {
    const program = acting(async (_, {env, cwd, stdin}) => console.log(JSON.stringify([env, cwd, await text(stdin)])));
    const seen = async (settings) => JSON.parse((await runProgram(program, [], settings)).stdout);
    const cwd = folderWith();
    expect(await seen()).to.deep.equal([{}, process.cwd(), '']);
    expect(await seen({env: {A: '1'}, cwd, stdin: 'in'})).to.deep.equal([{A: '1'}, cwd, 'in']);
  });

  it('gives the answers in order, and asks nothing without them', async () => {
    const program = acting((_, {confirm}) => confirm('Go on?', {flag: 'yes'}), {
      options: [
        {option: 'port', type: 'Port', required: true, prompt: true},
        {option: 'yes', type: 'Boolean'},
      ],
    });
    const answering = (answers) => runProgram(program, [], {answers});
    expect((await answering(Object.freeze(['many', '80', 'yes']))).result).to.include({port: 80});
    expect((await answering(['80', 'no'])).status).to.equal(1);
    expect((await answering(['80'])).status).to.equal(2);
    expect((await answering(undefined)).stderr).to.contain('--port');
  });

  it("gives a config with no version the project's, and not the test runner's", async () =>
    expect((await runProgram({edition: 2}, '--version')).stdout).to.contain(require('../../package.json').version));

  it('rejects for a bug, and still leaves the process as it was', async () => {
    const before = stateOfProcess();
    const program = acting((_, {signal}) => {
      process.exitCode = 4;
      throw new RangeError(`aborted: ${signal.aborted}`);
    });
    await assert.rejects(runProgram(program), RangeError);
    expect(stateOfProcess()).to.deep.equal(before);
  });

  it('keeps the exit code of an action apart from one that the test sets meanwhile', async () => {
    const running = runProgram(acting(() => later(5).then(() => (process.exitCode = 3))));
    process.exitCode = 7;
    const {status} = await running;
    const own = process.exitCode;
    process.exitCode = undefined;
    expect([status, own]).to.deep.equal([3, 7]);
  });

  it('keeps a call inside an action apart from that action', async () => {
    const inner = acting(() => console.log('inner'));
    const outer = acting(async () => console.log((await runProgram(inner)).stdout.toUpperCase().trim()));
    expect((await runProgram(outer)).stdout).to.equal('INNER\n');
  });

  it('is not loaded by the other entries', () => {
    const source = `for (const entry of ['', '/cli', '/generate', '/meow', '/oppa']) require('optwright' + entry);
      const loaded = () => Object.keys(require.cache).some((file) => /lib.testing/.test(file));
      const io = {args: ['--help'], stdout: {write() {}}, exit() {}};
      require('optwright/generate').toMan({name: 'app'});
      require('optwright/cli').main({}, io).then(() => console.log(loaded(), !!require('optwright/testing') && loaded()));`;
    expect(node(['-e', source], {cwd: linkedFolderWith({})}).stdout).to.equal('false true\n');
  });
});
