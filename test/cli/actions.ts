import {expect} from 'chai';
import {PassThrough, Readable, Writable} from 'node:stream';
import {buffer, text} from 'node:stream/consumers';
import {setImmediate as later} from 'node:timers/promises';
import {ParseError} from 'optwright';
import {ExitError} from 'optwright/cli';
import {mainWith, rejectionOf} from '../support/main';
import {flag} from '../support/notation';
import {runWith} from '../support/program';
import {folderWith, linkedFolderWith, node} from '../support/project';

const fail = (error) => () => Promise.reject(error);

/** Three levels, whose handlers note their calls. `changes` is what some of them go on to do. */
function nested(changes = {}) {
  const calls = [];
  const handler = (name) => async (args, context) => {
    await later();
    calls.push('error' in context ? `${name} (${context.error?.message})` : name);
    return changes[name]?.(args, context);
  };
  const level = (name) => ({before: handler(`before ${name}`), after: handler(`after ${name}`)});
  const inner = {command: 'b', ...level('b'), action: handler('action')};
  const config = {...level('app'), commands: [{command: 'a', ...level('a'), commands: [inner]}]};
  return {calls, start: (io) => mainWith(config, ['a', 'b'], io)};
}

describe("an action's context", () => {
  it('has the fields that each before has returned so far', async () => {
    const states = [];
    const note =
      (fields) =>
      (_, {state}) => (states.push({...state}), fields);
    await nested({
      'before app': note(Object.freeze({db: 'main', user: 'root'})),
      'before a': note(['not', 'fields']),
      'before b': note({db: 'other'}),
      action: note({ignored: true}),
      'after app': note(),
    }).start();
    const [first, last] = [
      {db: 'main', user: 'root'},
      {db: 'other', user: 'root'},
    ];
    expect(states).to.deep.equal([{}, first, first, last, last]);
  });

  it('has one stdin, which is bytes even where io gives text', async () => {
    const seen = [];
    const read = async (_, {stdin}) => seen.push([stdin.readableObjectMode, await buffer(stdin)]);
    await nested({'before a': read, action: read}).start({stdin: 'é\n'});
    expect(seen).to.deep.equal([
      [false, Buffer.from('é\n')],
      [false, Buffer.alloc(0)],
    ]);
    const echo = {action: async (_, {stdin, stdout}) => stdout.write(`[${await text(stdin)}]`)};
    expect((await mainWith(echo, [], {stdin: Readable.from(['a', 'b'])})).stdout).to.equal('[ab]');
    expect((await mainWith(echo, [], {stdin: ''})).stdout).to.equal('[]');
  });

  it('has the variables of env files below the real ones', async () => {
    const config = {envFile: {search: '.env'}, action: (_, {env, stdout}) => stdout.write(`${env.A} ${env.B}`)};
    const cwd = folderWith({'.env': 'A=file\nB=file\n'});
    expect((await mainWith(config, [], {cwd, env: {B: 'real'}})).stdout).to.equal('file real');
  });

  it('keeps what a before puts in place of its fields', async () => {
    const own = {signal: AbortSignal.abort(), stdin: 'text', state: Object.freeze({mine: true})};
    let copied;
    await mainWith({
      before: (_, context) => (Object.assign(context, own), {returned: true}),
      action: (_, context) => (copied = {...context}),
    });
    expect(copied).to.include(own);
  });

  it('has the help of the entered command, as --help prints it', async () => {
    const config = {
      before: (_, {help, stdout}) => stdout.write(help()),
      commands: [{command: 'a', options: [flag('all')]}],
    };
    const {stdout} = await mainWith(config, ['a']);
    expect(stdout)
      .to.contain('--all')
      .and.equal((await mainWith(config, ['a', '--help'])).stdout);
  });

  it('leaves no listener on the process, and a stream as it was', async () => {
    const counts = () =>
      ['SIGINT', 'SIGTERM', 'SIGHUP', 'uncaughtExceptionMonitor', 'beforeExit'].map((name) =>
        process.listenerCount(name),
      );
    const [before, stdout] = [counts(), new PassThrough()];
    let during, kept;
    const action = (_, context) => {
      expect(context.stdout).to.equal(stdout);
      expect(context.signal).to.equal(context.signal);
      during = counts();
    };
    await mainWith({action}, [], {stdout});
    await mainWith({action: (_, context) => (kept = context)});
    expect(kept.signal.aborted).to.equal(false);
    expect([during, counts()]).to.deep.equal([
      [...before.slice(0, -1).map((count) => count + 1), before.at(-1)],
      before,
    ]);
    expect([Object.hasOwn(stdout, 'write'), stdout.listenerCount('error')]).to.deep.equal([false, 0]);
  });

  it('touches nothing that the program does not ask for', () => {
    const cwd = linkedFolderWith({
      'app.js': `Object.defineProperty(process, 'stdin', {get() { throw new Error('stdin was touched'); }});
        require('optwright/cli').main({action(_, context) {
          const modules = process.moduleLoadList.filter((name) => /Module (internal.)?readline$/.test(name));
          ({...context}).stdout.write(JSON.stringify([process.listenerCount('SIGINT'), modules]));
        }});`,
    });
    expect(node(['app.js'], {cwd})).to.deep.equal({status: 0, stdout: '[0,[]]', stderr: ''});
  });

  it("unwinds the action when the reader of io's stream leaves", async () => {
    const closed = Object.assign(new Error('write EPIPE'), {code: 'EPIPE'});
    const stdout = new Writable({write: (_, __, done) => done(closed)});
    const {calls, start} = nested({action: (_, context) => [context.stdout.write('a'), expect.fail('it went on')]});
    expect(await start({stdout})).to.include({status: 141, stderr: ''});
    expect(calls.at(-1)).to.equal('after app (write EPIPE)');
  });

  it('leaves an action its own ending, if it goes on after a write has failed', async () => {
    const closed = Object.assign(new Error('write EPIPE'), {code: 'EPIPE'});
    const endingWith = (end) => {
      const action = (_, {stdout}) => (expect(() => stdout.write('a')).to.throw(closed), end());
      return mainWith({action}, [], {stdout: new Writable({write: (_, __, done) => done(closed)})});
    };
    const bug = new TypeError('a bug');
    expect(await endingWith(() => {})).to.include({status: undefined, stderr: ''});
    expect(await endingWith(fail(new ExitError('no', 4)))).to.include({status: 4, stderr: 'error: no\n'});
    expect(await rejectionOf(endingWith(fail(bug)))).to.equal(bug);
    expect(await endingWith(fail(new ExitError('export: write EPIPE')))).to.include({status: 141, stderr: ''});
  });

  it('leaves a full disk to a program that listens for it, even once', async () => {
    const full = Object.assign(new Error('no space left'), {code: 'ENOSPC'});
    for (const method of ['on', 'once']) {
      const heard = [];
      const stdout = new Writable({write: (_, __, done) => setImmediate(done, full)});
      stdout[method]('error', (error) => heard.push(error));
      const action = (_, context) => new Promise((go) => context.stdout.on('close', go).write('a'));
      expect(await mainWith({action}, [], {stdout})).to.include({status: undefined, stderr: ''});
      expect(heard).to.deep.equal([full]);
    }
  });

  it('turns a status of 0 into 1 if the last output cannot be written', async () => {
    const stdout = new Writable({write: (_, __, done) => setImmediate(done, new Error('cut off'))});
    expect(await mainWith({}, ['--help'], {stdout})).to.include({status: 1});
  });

  it("leaves a write in place that the program has wrapped around the library's", async () => {
    const stdout = new PassThrough();
    let wrapper;
    const action = (_, context) => (context.stdout.write = wrapper = context.stdout.write.bind(stdout));
    await mainWith({action}, [], {stdout});
    expect(stdout.write).to.equal(wrapper);
    stdout.write('later');
    expect(String(stdout.read())).to.equal('later');
  });

  it('unwinds an action through a spy on write, and puts the spy back', async () => {
    const closed = Object.assign(new Error('write EPIPE'), {code: 'EPIPE'});
    const stdout = new Writable({write: (_, __, done) => done(closed)});
    const spy = (stdout.write = stdout.write.bind(stdout));
    async function action(_, context) {
      for (;;) await later(context.stdout.write('a'));
    }
    expect(await mainWith({action}, [], {stdout})).to.include({status: 141, stderr: ''});
    expect(stdout.write).to.equal(spy);
  });

  it("does not take another connection's EPIPE for its own", async () => {
    const closed = Object.assign(new Error('write EPIPE'), {code: 'EPIPE', syscall: 'write'});
    const action = (_, {stdout}) => (stdout.write('a'), Promise.reject(closed));
    expect(await rejectionOf(mainWith({action}, [], {stdout: new PassThrough()}))).to.equal(closed);
  });
});

describe('after', () => {
  it('runs innermost first', async () => {
    const {calls, start} = nested();
    expect(await start()).to.include({status: undefined});
    expect(calls).to.deep.equal(['before app', 'before a', 'before b', 'action', 'after b', 'after a', 'after app']);
  });

  it('runs for each level whose before did not fail, and sees the error', async () => {
    const {calls, start} = nested({'before a': fail(new ExitError('no', 4))});
    expect(await start()).to.include({status: 4, stderr: 'error: no\n'});
    expect(calls).to.deep.equal(['before app', 'before a', 'after app (no)']);
  });

  it('does not run for help or bad input', async () => {
    for (const word of ['--help', '--nope'])
      expect((await mainWith({after: () => expect.fail('it ran')}, [word])).status).to.be.a('number');
  });

  it('goes on when one throws, which fails the run', async () => {
    const {calls, start} = nested({'after b': fail(new ExitError('stuck', 3))});
    expect(await start()).to.include({status: 3, stderr: 'error: stuck\n'});
    expect(calls.slice(-2)).to.deep.equal(['after a (stuck)', 'after app (stuck)']);
  });

  it('sees the first error, not the last', async () => {
    const {calls, start} = nested({action: fail(new ExitError('first')), 'after b': fail(new ExitError('second'))});
    await start();
    expect(calls.slice(-3)).to.deep.equal(['after b (first)', 'after a (first)', 'after app (first)']);
  });

  it('has its error printed, though renderErrors throws for that of the action', async () => {
    const bug = new TypeError('a bug');
    const config = {
      action: fail(new ParseError('INVALID_VALUE', 'first')),
      after: fail(new ExitError('second')),
      renderErrors() {
        throw bug;
      },
    };
    let printed = '';
    expect(await rejectionOf(mainWith(config, [], {stderr: {write: (part) => (printed += part)}}))).to.equal(bug);
    expect(printed).to.match(/^error: first\n[^]*error: second\n$/);
  });

  it("loses neither its error nor the action's", async () => {
    const [first, second] = [new ExitError('first', 4), new ExitError('second', 5)];
    const [bug, otherBug] = [new TypeError('a bug'), new RangeError('another')];
    const both = (one, other, io) => nested({action: fail(one), 'after a': fail(other)}).start(io);
    expect(await both(first, second)).to.include({status: 4, stderr: 'error: first\nerror: second\n'});
    expect(await both(first, first)).to.include({status: 4, stderr: 'error: first\n'});
    expect(await both(new ExitError('', 0), second)).to.include({status: 5});
    for (const errors of [
      [first, bug],
      [bug, first],
    ]) {
      let printed = '';
      expect(await rejectionOf(both(...errors, {stderr: {write: (part) => (printed += part)}}))).to.equal(bug);
      expect(printed).to.equal('error: first\n');
    }
    expect((await rejectionOf(both(bug, otherBug))).errors).to.deep.equal([bug, otherBug]);
    expect((await rejectionOf(both(undefined, bug))).errors).to.deep.equal([undefined, bug]);
  });
});

describe('FORCE_COLOR', () => {
  it('turns colour on only with a word that says so', () => {
    const isColored = (FORCE_COLOR, isTTY) =>
      runWith({}, ['--nope'], {env: {FORCE_COLOR}, terminal: {isTTY}}).stderr.includes('\x1b');
    expect(['1', '3', 'true', 'yes', 'ON'].filter((word) => !isColored(word, false))).to.deep.equal([]);
    expect(['0', 'false', 'False', 'off', 'no', 'never'].filter((word) => isColored(word, true))).to.deep.equal([]);
  });
});
