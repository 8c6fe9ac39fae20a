// How a program on `main` ends, where that is a matter of Node alone.
import {expect} from 'chai';
import fs from 'node:fs';
import path from 'node:path';
import {DefinitionError, ParseError} from 'optwright';
import {ExitError} from 'optwright/cli';
import {startProgram} from '../support/actions-in-pipes';
import {mainWith, rejectionOf} from '../support/main';
import {option} from '../support/notation';
import {folderWith, node, root} from '../support/project';

const outcomeOf = (source, line) => startProgram([process.execPath], source, line).ended;

const UNTIL_CLOSED = "try { for (;;) { require('node:fs').writeSync(1, 'row\\n'); await sleep(5); } } catch {}";
const USE_UP_DESCRIPTORS = "try { for (;;) require('node:fs').openSync('/dev/null'); } catch {}";
const withoutDescriptors = (config, words = '') =>
  outcomeOf(`main(${config});`, `ulimit -n 256; unset NODE_V8_COVERAGE; exec "$@" ${words}`);

describe('console.log into a closed pipe', () => {
  const LOG_ON = "for (;;) { console.log('row'); await sleep(5); }";
  /** Waits until the reader has left. Node passes over the first write that fails, and would crash on the second. */
  const LOG_TWICE = `${UNTIL_CLOSED} console.log('row'); await sleep(5); console.log('row');`;
  const AFTER = "after: () => sleep(20).then(() => say('after'))";

  for (const [name, source, stderr, status] of [
    ['in an action', `main({async action() { ${LOG_ON} }, ${AFTER}});`, 'after\n', 141],
    ['as its last step', `main({async action() { ${LOG_TWICE} }, after: () => say('after')});`, 'after\n', 141],
    ['in after', `main({async after() { ${LOG_TWICE} await sleep(20); say('after'); }});`, 'after\n', 141],
    ['in what is left running', `main({action() { setInterval(console.log, 5, 'row'); }});`, '', 141],
    [
      'before a failure',
      `main({async action() { ${LOG_TWICE} throw new ExitError('no', 4); }, ${AFTER}});`,
      'after\nerror: no\n',
      4,
    ],
    [
      'in a loop that never waits',
      `main({action() { for (let row = 0; row < 5e4; row++) console.log('row'); say('done'); }});`,
      'done\n',
      0,
    ],
    [
      'where the program handles what is uncaught',
      `process.on('uncaughtException', () => {}); main({async action() { ${LOG_TWICE} await sleep(20); say('done'); }});`,
      'done\n',
      0,
    ],
  ]) {
    it(`gives ${status} with no stack ${name}`, async () =>
      expect(await outcomeOf(source, '"$@" | head -1')).to.deep.equal({stdout: 'row\n', stderr, status}));
  }

  it('aborts the signal when it is console.error', async () => {
    const source = `main({async action(_, {signal}) {
      while (!signal.aborted) { console.error('row'); await sleep(5); }
      require('node:fs').writeSync(3, 'aborted');
    }});`;
    expect(await outcomeOf(source, '"$@" 3>&2 2>&1 | head -1')).to.include({stderr: 'aborted', status: 141});
  });

  it("does not take a child's EPIPE for the one that console.log has passed over", async () => {
    const source = `main({async action() {
      ${UNTIL_CLOSED} console.log('row'); await sleep(5);
      require('node:child_process').spawn('true').stdin.end(Buffer.alloc(1e7));
      await sleep(1e6);
    }});`;
    const {status, stderr} = await outcomeOf(source, '"$@" | head -1');
    expect(status).to.equal(1);
    expect(stderr).to.match(/Error: write EPIPE\n +at /);
  });

  it("still crashes on another connection's EPIPE", async () => {
    const source = `main({action: () => new Promise(() => setImmediate(() => {
      throw Object.assign(new Error('write EPIPE'), {code: 'EPIPE', syscall: 'write'});
    }))});`;
    const {status, stderr} = await outcomeOf(source);
    expect(status).to.equal(1);
    expect(stderr).to.match(/Error: write EPIPE\n +at /);
  });
});

describe('when no more code can be loaded', () => {
  it('an ExitError keeps its message and status, and its secrets stay masked', async () => {
    const options = JSON.stringify([
      option('pin', 'Int', {secret: true}),
      ...['token', 'db', 'header', 'file'].map((name) => option(name, 'String')),
    ]);
    const config = `{options: ${options}, action({pin, token, db, file}) {
      ${USE_UP_DESCRIPTORS}
      throw new ExitError([file, pin, token, 'hunter2', 'Zq8xWv3K', 'ftp://a:b@c', '\\x1b'].join(' '), 3);
    }}`;
    const words = '--pin 12 --token a+b/c=d --db pg://me:hunter2@host --header apiKey=Zq8xWv3K --file notes.txt';
    expect(await withoutDescriptors(config, words)).to.include({
      stderr: `error: notes.txt${' ********'.repeat(4)} ftp://********@c \\u001b\n`,
      status: 3,
    });
  });

  it('a secret in a variable stays masked, though the command line has overridden it', async () => {
    const source = `process.env.APP_PIN = 'Zq8xWv3Kp7Lm';
      main({envPrefix: 'APP', options: [{option: 'pin', type: 'String', secret: true}],
        action(_, {env}) { ${USE_UP_DESCRIPTORS} throw new ExitError('tried ' + env.APP_PIN, 3); }});`;
    const outcome = await outcomeOf(source, 'ulimit -n 256; unset NODE_V8_COVERAGE; exec "$@" --pin other-one');
    expect(outcome).to.include({stderr: 'error: tried ********\n', status: 3});
  });

  for (const [name, body, stderr, status] of [
    ['a first read of signal', 'context.signal.throwIfAborted();', 'error: no\n', 3],
    ['a write into a closed pipe', "for (;;) await sleep(5, stdout.write('row'));", '', 141],
    [
      'a write whose error is caught',
      "try { for (;;) await sleep(5, stdout.write('row')); } catch {}",
      'error: no\n',
      3,
    ],
    ['console.log into a closed pipe', "for (;;) await sleep(5, console.log('row'));", '', 141],
  ]) {
    it(`${name} ends as it otherwise would`, async () => {
      const config = `{after: () => say('after'), async action(_, context) {
        const {stdout} = ${body.includes('stdout') ? 'context' : 'process'};
        ${UNTIL_CLOSED} ${USE_UP_DESCRIPTORS} ${body} throw new ExitError('no', 3);
      }}`;
      expect(await withoutDescriptors(config, '| head -1')).to.include({stderr: `after\n${stderr}`, status});
    });
  }

  it('renderFailure is still called', async () => {
    const config = `{renderFailure: (error) => JSON.stringify(error),
      action() { ${USE_UP_DESCRIPTORS} throw new ExitError('no', 3); }}`;
    expect(await withoutDescriptors(config)).to.include({stderr: '{"message":"no","status":3}\n', status: 3});
  });

  it('a signal still ends the program after after', async () => {
    const config = `{after: () => say('after'),
      action(_, {signal}) { ${USE_UP_DESCRIPTORS} process.kill(process.pid, 'SIGINT'); throw new Error('left a mess'); }}`;
    expect(await withoutDescriptors(config)).to.include({stderr: 'after\nerror: left a mess\n', status: 'SIGINT'});
  });

  for (const [error, status, stderr] of [
    ["new ExitError('no', 3)", 3, /^error: no\n$/],
    ["new ParseError('INVALID_VALUE', 'bad')", 2, /^error: bad\n$/],
    ["new TypeError('a bug')", 1, /^TypeError: a bug$/m],
  ]) {
    it(`${error} comes out of an action that has removed the library`, () => {
      const cwd = folderWith({
        'app.js': `const {main, ExitError} = require('./lib/cli');
          const {ParseError} = require('./lib');
          main({action() { require('node:fs').rmSync('lib', {recursive: true}); throw ${error}; }});`,
      });
      fs.mkdirSync(path.join(cwd, 'lib'));
      for (const file of fs.readdirSync(path.join(root, 'lib')).filter((name) => /^(cli|index).*\.js$/.test(name)))
        fs.copyFileSync(path.join(root, 'lib', file), path.join(cwd, 'lib', file));
      const outcome = node(['app.js'], {cwd});
      expect(outcome.status, outcome.stderr).to.equal(status);
      expect(outcome.stderr).to.match(stderr);
    });
  }
});

describe('main in a process', () => {
  it('warns of nothing when it is called twenty times at once', async () => {
    const source = `const action = async (_, {signal, stdout, stderr}) => { await sleep(1); stdout.write('x'.repeat(1e5)); };
      Promise.all(Array.from({length: 20}, () => main({action}))).then(() => say(process.listenerCount('SIGINT')));`;
    const {stdout, ...rest} = await outcomeOf(source);
    expect({...rest, length: stdout.length}).to.deep.equal({stderr: '0\n', status: 0, length: 2e6});
  });

  it('does not wait for timers that a test has faked', async () => {
    const source = `globalThis.setImmediate = globalThis.setTimeout = () => {};
      main({action(_, {signal}) {}}).then(() => say('resolved'));`;
    expect(await outcomeOf(source)).to.include({stderr: 'resolved\n', status: 0});
  });

  it('lets a package that wraps process.emit tidy up before the signal ends it', async () => {
    const source = `const {emit} = process;
      process.emit = (...parts) => [emit.apply(process, parts), parts[0] === 'exit' && say('wrapper')][0];
      main({action(_, {signal}) { process.kill(process.pid, 'SIGINT'); }});`;
    expect(await outcomeOf(source)).to.include({stderr: 'wrapper\n', status: 'SIGINT'});
  });

  it('runs after, though a package would end the process if it alone listened for the signal', async () => {
    const source = `main({
      action(_, {signal}) {
        process.on('SIGINT', () => process.listenerCount('SIGINT') === 1 && process.exit(9));
        process.kill(process.pid, 'SIGINT');
      },
      after: () => say('after'),
    });`;
    expect(await outcomeOf(source)).to.include({stderr: 'after\n', status: 'SIGINT'});
  });

  it('runs after on SIGHUP, though such a package listens for every fatal signal', async () => {
    const source = `for (const name of ['SIGHUP', 'SIGVTALRM'])
        process.on(name, () => process.listenerCount(name) === 1 && process.exit(9));
      main({action(_, {signal}) { process.kill(process.pid, 'SIGHUP'); }, after: () => say('after')});`;
    expect(await outcomeOf(source)).to.include({stderr: 'after\n', status: 'SIGHUP'});
  });

  it("takes the answer that a mock of a terminal holds, under a test's fake timers", async () => {
    const source = `globalThis.setTimeout = () => {};
      const stdin = Object.assign(new (require('node:stream').PassThrough)(), {isTTY: true, setRawMode() {}});
      stdin.write('hunter2\\ny\\n');
      main({
        options: [{option: 'pin', type: 'String', secret: true, prompt: true}, {option: 'yes', type: 'Boolean'}],
        action: ({pin}, {confirm}) => confirm('Go?', {flag: 'yes'}).then(() => say(pin)),
      }, {stdin, stderr: {isTTY: true, write() {}}, env: {}});`;
    expect(await outcomeOf(source)).to.include({stderr: 'hunter2\n', status: 0});
  });

  it('leaves no status behind if a test has mocked process.exit', async () => {
    const source = "process.exit = say; main({action(_, {signal}) { process.emit('SIGINT'); }});";
    expect(await outcomeOf(source)).to.include({stderr: '130\n', status: 0});
  });

  it('ends each of two calls if a test has mocked process.exit, and leaves nothing behind', async () => {
    const source = `process.exit = say;
      const action = (_, {signal}) => sleep(1).then(() => process.emit('SIGINT'));
      const left = () => ['SIGINT', 'SIGHUP', 'beforeExit', 'uncaughtException'].flatMap((name) => process.listeners(name));
      Promise.all([main({action}), main({action})]).then(() => say('left ' + left().length));`;
    expect(await outcomeOf(source)).to.include({stderr: '130\n130\nleft 0\n', status: 0});
  });

  it('keeps the exit code that io.exit sets after a signal', async () => {
    const source = `main({action(_, {signal}) { process.emit('SIGINT'); }}, {exit: (status) => (process.exitCode = status)});`;
    expect(await outcomeOf(source)).to.include({stderr: '', status: 130});
  });

  it('sends no signal if a test has mocked process.exit', async () => {
    const source = `const {exit} = process;
      process.exit = say;
      main({action(_, {signal}) { process.emit('SIGINT'); }}).then(() => exit(130));`;
    expect(await outcomeOf(source)).to.include({stderr: '130\n', status: 130});
  });

  it('gives an aborted signal to an action that reads it after the reader has left', async () => {
    const source = `main({async action(_, context) {
      try { for (;;) await sleep(5, context.stdout.write('row\\n')); } catch { say(context.signal.aborted); }
    }});`;
    expect(await outcomeOf(source, '"$@" | head -1')).to.include({stderr: 'true\n', status: 141});
  });

  it('runs after and shows the bug, if a timer throws once the reader has left', async () => {
    const source = `main({async action(_, {stdout}) {
      try { for (;;) await sleep(5, stdout.write('row\\n')); } catch {}
      await new Promise(() => setTimeout(() => { throw new TypeError('a bug'); }));
    }, after: () => say('after')});`;
    const {status, stderr} = await outcomeOf(source, '"$@" | head -1');
    expect(status).to.equal(1);
    expect(stderr).to.match(/^after\n[^]*^TypeError: a bug$/m);
  });

  it('watches a stdout that is first read when the action has finished', async () => {
    const source = "main({action(_, context) { setInterval(() => context.stdout.write('row\\n'), 5); }});";
    expect(await outcomeOf(source, '"$@" | head -1')).to.include({stderr: '', status: 141});
  });

  for (const [name, value] of Object.entries({platform: "'win32'", pid: 1})) {
    it(`gives a plain status where process.${name} is ${value}`, async () => {
      const source = `main({
        action(_, {signal}) { process.kill(process.pid, 'SIGINT'); },
        after() { Object.defineProperty(process, '${name}', {value: ${value}}); process.kill = () => say('kill'); },
      });`;
      expect(await outcomeOf(source)).to.include({stderr: '', status: 130});
    });
  }

  it('passes on an error of stdout that is no failure to write', async () => {
    const emit = "stdout.emit('error', new Error('not about writing'))";
    for (const action of [`await sleep(1e6, setImmediate(() => ${emit}))`, `setTimeout(() => ${emit}, 5)`]) {
      const {status, stderr} = await outcomeOf(`main({async action(_, {stdout}) { ${action}; }});`);
      expect([status, stderr.includes('Error: not about writing')]).to.deep.equal([1, true]);
    }
  });
});

describe('renderFailure', () => {
  const failing = (error, renderFailure) => ({
    options: [option('token', 'String', {secret: true})],
    action: () => Promise.reject(error),
    renderFailure,
  });

  it('gives what is printed for an ExitError, from the masked message', async () => {
    const config = failing(new ExitError('Zq8xWv3K was\nrefused', 4), (...parts) => `${JSON.stringify(parts)}\n`);
    const {status, stderr} = await mainWith(config, ['--token', 'Zq8xWv3K']);
    expect(status).to.equal(4);
    expect(stderr).to.match(/]\n$/);
    expect(JSON.parse(stderr)).to.deep.equal([
      {message: '******** was\nrefused', status: 4},
      {text: 'error: ******** was\nrefused', args: ['--token', 'Zq8xWv3K']},
    ]);
  });

  it('may print nothing, or something for an empty message', async () => {
    expect(await mainWith(failing(new ExitError('no', 4), () => ''))).to.include({stderr: '', status: 4});
    expect(await mainWith(failing(new ExitError('', 4), ({status}) => `${status}`))).to.include({stderr: '4\n'});
  });

  it('is not called for bad input or a bug', async () => {
    const [render, bug] = [() => 'rendered', new TypeError('a bug')];
    expect((await mainWith(failing(bug, render), ['--nope'])).stderr).to.match(/^error: unknown option/);
    expect((await mainWith(failing(new ParseError('INVALID_VALUE', 'bad'), render))).stderr).to.match(/^error: bad/);
    expect(await rejectionOf(mainWith(failing(bug, render)))).to.equal(bug);
  });

  for (const [name, step] of Object.entries({can: '', cannot: USE_UP_DESCRIPTORS})) {
    it(`has its error told beside the action's after a Ctrl-C, where code ${name} be loaded`, async () => {
      const config = `{options: [{option: 'token', type: 'String'}],
        renderFailure(_, {args}) { throw new TypeError('cannot render ' + args[1]); },
        action(_, {signal}) { ${step} process.kill(process.pid, 'SIGINT'); throw new ExitError('no', 3); }}`;
      expect(await withoutDescriptors(config, '--token Zq8xWv3K')).to.include({
        stderr: 'error: no\nerror: cannot render ********\n',
        status: 'SIGINT',
      });
    });
  }

  it('must return text, and the user sees the failure all the same', async () => {
    let printed = '';
    const io = {stderr: {write: (part) => (printed += part)}};
    const error = await rejectionOf(mainWith(failing(new ExitError('no'), Object), [], io));
    expect(error).to.be.instanceOf(DefinitionError);
    expect([error.message.startsWith("'renderFailure' must return a string"), printed]).to.deep.equal([
      true,
      'error: no\n',
    ]);
  });
});
