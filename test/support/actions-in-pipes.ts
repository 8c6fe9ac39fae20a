// What must hold for actions in pipes and under signals, on every runtime.
import {expect} from 'chai';
import {spawn} from 'node:child_process';
import {once} from 'node:events';
import fs from 'node:fs';
import {quietEnv} from './pipes';
import {linkedFolderWith} from './project';

const PRELUDE = `const {main, run, ExitError} = require('optwright/cli');
  const {once} = require('node:events');
  const {Readable} = require('node:stream');
  const {pipeline} = require('node:stream/promises');
  const {setTimeout: sleep} = require('node:timers/promises');
  const say = (text) => require('node:fs').writeSync(2, text + '\\n');
  function* rows() { for (;;) yield 'row\\n'; }`;

/** Actions that write for ever, and whether their own `finally` can run. */
const ENDLESS_WRITERS = {
  'sleeps between writes': ["for (;;) { stdout.write('row\\n'); await sleep(5); }", true],
  // It is slow, so that the pipe is not yet full when the reader leaves.
  'never waits': [
    "for (;;) { stdout.write('row\\n'); Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2); }",
    true,
  ],
  'uses pipeline': ['await pipeline(rows(), stdout);', true],
  'waits for drain': ["for (;;) if (!stdout.write('row\\n')) await once(stdout, 'drain');", true],
  'waits for drain alone': [
    "for (;;) if (!stdout.write('row\\n'.repeat(1e5))) await new Promise((go) => stdout.once('drain', go));",
    true,
  ],
  'waits for each callback': ["for (;;) await new Promise((go) => stdout.write('row\\n', go));", true],
  'uses pipe': [
    "const source = new Readable({read() { setTimeout(() => this.push('row\\n'.repeat(1e5))); }}); source.pipe(stdout); await once(source, 'end');",
  ],
  'pipes an old-style stream': [
    "const source = new (require('node:stream').Stream)(); source.pipe(stdout); for (;;) await sleep(5, source.emit('data', 'row\\n'));",
    true,
  ],
  'writes in a timer': ["await new Promise(() => setInterval(() => stdout.write('row\\n'), 5));"],
  'writes in an async listener': ["await new Promise(() => setInterval(async () => stdout.write('row\\n'), 5));"],
};

/** Starts a program from a line of bash, in a process group of its own. In the line, `"$@"` is the program. */
export function startProgram(runtime, source, line = '"$@"', env = {}) {
  const cwd = linkedFolderWith({'app.cjs': `${PRELUDE}\n${source}`});
  const script = line.includes('|') ? `${line}; exit "\${PIPESTATUS[0]}"` : line.includes(';') ? line : `exec ${line}`;
  const options = {cwd, env: {...quietEnv, ...env}, detached: true};
  const child = spawn('bash', ['-c', script, 'bash', ...runtime, 'app.cjs'], options);
  const seen = {stdout: '', stderr: ''};
  for (const name of ['stdout', 'stderr']) child[name].on('data', (text) => (seen[name] += text));
  const ended = once(child, 'close').then(([status, signal]) => ({...seen, status: status ?? signal}));
  return {child, ended};
}

/** @param runtime Gives the command that runs a file. */
export function describeActionsInPipes(runtime) {
  const start = (source, line) => startProgram(runtime(), source, line);
  const outcomeOf = (source, line) => start(source, line).ended;
  const SLOW_COUNT = '"$@" | (read -r _; sleep 0.3; grep -c xxx)';
  const LINES = "('x'.repeat(99) + '\\n').repeat(3001)";

  describe('when the reader leaves', () => {
    for (const [name, [body, unwinds]] of Object.entries(ENDLESS_WRITERS)) {
      it(`an action that ${name} ends quietly with 141`, async () => {
        const source = `main({
          async action(_, {stdout}) { try { ${body} } finally { ${unwinds ? "await sleep(5); say('finally');" : ''} } },
          after(_, {stdout, error}) { stdout.write('unread'); say('after ' + error.code); },
        });`;
        expect(await outcomeOf(source, '"$@" | head -1')).to.deep.equal({
          stdout: 'row\n',
          stderr: `${unwinds ? 'finally\n' : ''}after EPIPE\n`,
          status: 141,
        });
      });
    }

    it('the signal aborts, though the action writes past the context', async () => {
      const source = `main({async action(_, {signal}) {
        while (!signal.aborted) { process.stdout.write('row\\n', () => {}); await sleep(5); }
      }, after: (_, {signal}) => say(signal.aborted)});`;
      expect(await outcomeOf(source, '"$@" | head -1')).to.include({stderr: 'true\n', status: 141});
    });

    it('an action that has finished keeps its status', async () => {
      const finished = (end) => `main({
        action(_, {stdout, signal}) { stdout.write('row\\n'); ${end} },
        async after(_, {stdout}) { await sleep(200); stdout.write(${LINES}); },
      });`;
      const endings = ['', "throw new ExitError('no', 4);"].map((end) => outcomeOf(finished(end), '"$@" | head -1'));
      expect(await Promise.all(endings)).to.deep.equal([
        {stdout: 'row\n', stderr: '', status: 0},
        {stdout: 'row\n', stderr: 'error: no\n', status: 4},
      ]);
    });

    it('a pipe that the action has left behind ends quietly', async () => {
      const source = `main({action(_, {stdout}) {
        stdout.write('row\\n');
        new Readable({read() { setTimeout(() => this.push(${LINES})); }}).pipe(stdout);
      }, after: () => sleep(200)});`;
      const {stderr, status} = await outcomeOf(source, '"$@" | head -1');
      expect(stderr).to.equal('');
      // It stops by itself where the runtime tells it of the error. On Bun it writes on, and is ended.
      expect(status).to.be.oneOf([0, 141]);
    });

    it('a timer that the action has left behind does not write for ever', async () => {
      const source = "main({action(_, {stdout}) { setInterval(() => stdout.write('row\\n'), 5); }});";
      expect(await outcomeOf(source, '"$@" | head -1')).to.deep.equal({stdout: 'row\n', stderr: '', status: 141});
    });

    it('an action that prints with console.log runs to its end, and keeps its status', async () => {
      const source = `main({async action(_, {stdout}) {
        stdout.write('row\\n');
        for (let row = 0; row < 30; row++) await sleep(10, console.log('row'));
        throw new ExitError('no', 4);
      }});`;
      expect(await outcomeOf(source, '"$@" | head -1')).to.include({stderr: 'error: no\n', status: 4});
    });

    it('a server outlives the reader of its stderr, and that of a stdout whose errors it listens for', async () => {
      const server = (name, setUp) => `main({action(_, {${name}: log}) {
        ${setUp}
        const timer = setInterval(() => log.write('row\\n'), 5);
        setTimeout(() => { clearInterval(timer); process.exitCode = 7; }, 500);
      }});`;
      const endings = await Promise.all([
        outcomeOf(server('stderr', ''), '"$@" 2>&1 | head -1'),
        outcomeOf(server('stdout', "log.on('error', () => {});"), '"$@" | head -1'),
      ]);
      expect(endings.map(({status}) => status)).to.deep.equal([7, 7]);
    });
  });

  describe('a program that listens for the errors of its output', () => {
    const LISTEN = "let isHeard; const noop = () => (isHeard = true); process.stdout.on('error', noop);";
    const WRITE_ON = "for (let more = 3; more; isHeard && more--) { stdout.write('row\\n'); await sleep(5); }";

    for (const [phase, config] of Object.entries({
      before: `async before(_, {stdout}) { ${WRITE_ON} }, action: () => say('done')`,
      action: `async action(_, {stdout, signal}) { ${WRITE_ON} say(signal.aborted ? 'aborted' : 'done'); }`,
      after: `async after(_, {stdout}) { ${WRITE_ON} say('done'); }`,
      'what is left running': `action: (_, {stdout}) => void sleep(5).then(async () => { ${WRITE_ON} say('done'); })`,
    })) {
      it(`is left to them in ${phase}`, async () =>
        expect(await outcomeOf(`${LISTEN} main({${config}});`, '"$@" | head -1')).to.deep.equal({
          stdout: 'row\n',
          stderr: 'done\n',
          status: 0,
        }));
    }

    it('is not one that has only used a pipeline before', async () => {
      const source = `main({async action(_, {stdout}) {
        await pipeline(Readable.from(['row\\n']), stdout, {end: false});
        ${ENDLESS_WRITERS['sleeps between writes'][0]}
      }});`;
      expect(await outcomeOf(source, '"$@" | head -1')).to.include({stderr: '', status: 141});
    });

    it('ends with 141 after each after, if it waits for a drain that cannot come', async () => {
      const source = `${LISTEN} main({
        async action(_, {stdout}) { ${ENDLESS_WRITERS['waits for drain alone'][0]} },
        after: (_, {error}) => say('after ' + error.code),
      });`;
      expect(await outcomeOf(source, '"$@" | head -1')).to.include({stderr: 'after EPIPE\n', status: 141});
    });

    it('keeps an error of its own that reads like that of the output', async () => {
      const source = `${LISTEN} main({async action(_, {stdout}) {
        ${WRITE_ON} throw new ExitError('the upload failed: write EPIPE', 4);
      }});`;
      expect(await outcomeOf(source, '"$@" | head -1')).to.include({
        stderr: 'error: the upload failed: write EPIPE\n',
        status: 4,
      });
    });

    it('still ends quietly if its action throws that error', async () => {
      const source = `${LISTEN} main({action: (_, {stdout}) => pipeline(rows(), stdout)});`;
      expect(await outcomeOf(source, '"$@" | head -1')).to.include({stderr: '', status: 141});
    });
  });

  describe('no output is lost', () => {
    it('after end and an ExitError', async () => {
      const source = `main({action(_, {stdout}) { stdout.end(${LINES}); throw new ExitError('no', 4); }});`;
      expect(await outcomeOf(source, SLOW_COUNT)).to.deep.equal({stdout: '3000\n', stderr: 'error: no\n', status: 4});
    });

    it('when the program exits as soon as main has resolved', async () => {
      const source = `main({action: (_, {stdout}) => stdout.write(${LINES})}).then(() => process.exit());`;
      expect(await outcomeOf(source, SLOW_COUNT)).to.deep.equal({stdout: '3000\n', stderr: '', status: 0});
    });

    for (const entry of ['run', 'main']) {
      it(`from the help of ${entry}, through a wrapper around write`, async () => {
        const source = `const write = process.stdout.write.bind(process.stdout);
          process.stdout.write = (...parts) => (say('wrapper'), write(...parts));
          ${entry}({append: ${LINES}}, {args: ['--help']});`;
        expect(await outcomeOf(source, SLOW_COUNT)).to.deep.equal({stdout: '3001\n', stderr: 'wrapper\n', status: 0});
      });
    }

    it('when the source of a pipeline fails', async () => {
      const source = `main({async action(_, {stdout}) {
        await pipeline(require('node:fs').createReadStream('missing'), stdout).catch(({code}) => {
          throw new ExitError(code, 4);
        });
      }});`;
      expect(await outcomeOf(source)).to.deep.equal({stdout: '', stderr: 'error: ENOENT\n', status: 4});
    });

    for (const [name, source] of Object.entries({
      'an action': "main({action: (_, {stdout}) => stdout.write('row')});",
      'an endless action': `main({async action(_, {stdout}) { ${ENDLESS_WRITERS['sleeps between writes'][0]} }});`,
      'a timer': "main({action: (_, {stdout}) => void setTimeout(() => stdout.write('row'), 5)});",
      'a write past the context': "main({action() { process.stdout.write('row'); }});",
      help: "run({}, {args: ['--help']});",
    })) {
      it(`in silence, when ${name} meets a full disk`, async function () {
        if (!fs.existsSync('/dev/full')) this.skip();
        const {status, stderr} = await outcomeOf(source, '"$@" >/dev/full');
        expect(status, stderr).to.equal(1);
        expect(stderr).to.match(/action|help/.test(name) ? /^error: .*no space left.*\n$/i : /no space left/i);
      });
    }
  });

  describe('a signal', () => {
    /** Sends each signal once the program has written something more. */
    async function interrupted(source, ...signals) {
      const {child, ended} = start(source);
      for (const signal of signals) {
        await once(child.stdout, 'data');
        child.kill(signal);
      }
      const {status, stderr} = await ended;
      return {status, stderr};
    }
    const acting = (body) => `main({
      async action(_, {signal, stdout}) { stdout.write('ready'); ${body} },
      after: () => say('after'),
    });`;

    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
      it(`${signal} aborts the action, and ends the program after after, with no stack`, async () =>
        expect(await interrupted(acting('await sleep(1e6, 0, {signal});'), signal)).to.deep.equal({
          status: signal,
          stderr: 'after\n',
        }));
    }

    it('ends the program, though the action returns, fails or is left waiting', async () => {
      const stopped = "const timer = setInterval(() => {}, 1e3); await once(signal, 'abort'); clearInterval(timer);";
      const ends = ['', "throw new TypeError('left a mess');", 'await new Promise(() => {});'];
      expect(await Promise.all(ends.map((end) => interrupted(acting(stopped + end), 'SIGINT')))).to.deep.equal([
        {status: 'SIGINT', stderr: 'after\n'},
        {status: 'SIGINT', stderr: 'after\nerror: left a mess\n'},
        {status: 'SIGINT', stderr: 'after\n'},
      ]);
    });

    it('is heard by a pipeline into a file, which never has to wait', async () => {
      const source = `main({
        action: (_, {signal, stdout}) => (say('ready'), pipeline(rows(), stdout, {signal})),
        after: () => say('after'),
      });`;
      const {child, ended} = start(source, '"$@" > /dev/null');
      await once(child.stderr, 'data');
      child.kill('SIGINT');
      const deadline = setTimeout(() => child.kill('SIGKILL'), 30_000);
      expect(await ended.finally(() => clearTimeout(deadline))).to.include({
        stderr: 'ready\nafter\n',
        status: 'SIGINT',
      });
    });

    it('ends the program at once when it comes again', async () => {
      const source = acting(`while (process.listenerCount('SIGINT')) await sleep(5);
        stdout.write('not yet'); await sleep(1e6);`);
      expect(await interrupted(source, 'SIGINT', 'SIGINT')).to.deep.equal({status: 'SIGINT', stderr: ''});
    });

    it('stops the script that called the program, after the exit listeners', async () => {
      const source = `process.on('exit', (status) => say('exit ' + status)); ${acting('await sleep(1e6, 0, {signal});')}`;
      const {child, ended} = start(source, 'for round in 1 2; do "$@"; done; echo went on');
      await once(child.stdout, 'data');
      process.kill(-child.pid, 'SIGINT');
      expect(await ended).to.deep.equal({stdout: 'ready', stderr: 'after\nexit 130\n', status: 'SIGINT'});
    });

    it('counts when it comes during a step that never waits', async () => {
      const kill = "process.kill(process.pid, 'SIGINT')";
      const after = "after: (_, {signal}) => say('after ' + signal.aborted)";
      const endings = [
        `main({action(_, {signal}) { ${kill}; }, ${after}});`,
        `main({async action(_, {signal}) { await require('node:fs/promises').stat('.'); ${kill}; }, ${after}});`,
        `main({action(_, {signal}) { ${kill}; throw new Error('Command failed'); }, ${after}});`,
        `main({before(_, {signal}) { ${kill}; }, action: () => say('action'), ${after}});`,
        `main({action() {}, after(_, {signal}) { ${kill}; }});`,
      ].map((source) => outcomeOf(source));
      expect(await Promise.all(endings)).to.deep.equal(
        ['after true\n', 'after true\n', 'after true\nerror: Command failed\n', 'after true\n', ''].map((stderr) => ({
          stdout: '',
          stderr,
          status: 'SIGINT',
        })),
      );
    });

    it('starts no action when it comes during a before that ends well', async () => {
      const source = `main({
        async before(_, {signal, stdout}) {
          const timer = setInterval(() => {}, 1e3);
          stdout.write('ready');
          await once(signal, 'abort');
          clearInterval(timer);
        },
        action: () => say('action'),
        after: () => say('after'),
      });`;
      expect(await interrupted(source, 'SIGINT')).to.deep.equal({status: 'SIGINT', stderr: 'after\n'});
    });

    it('goes before the closed pipe that it has caused', async () => {
      const source = `main({async action(_, {signal, stdout}) {
        try { ${ENDLESS_WRITERS['sleeps between writes'][0]} } finally { process.kill(process.pid, 'SIGINT'); }
      }});`;
      expect(await outcomeOf(source, '"$@" | head -1')).to.include({stderr: '', status: 130});
    });

    it('gives a plain status to io.exit, and yields to an exit listener that sets another', async () => {
      const config = "{action(_, {signal}) { process.kill(process.pid, 'SIGTERM'); }}";
      const endings = await Promise.all([
        outcomeOf(`main(${config}, {exit: (status) => process.exit(status)});`),
        outcomeOf(`process.on('exit', () => process.exit(7)); main(${config});`),
      ]);
      expect(endings.map(({status}) => status)).to.deep.equal([143, 7]);
    });

    for (const [first, repeat] of [
      ['SIGINT', 'SIGINT'],
      ['SIGINT', 'SIGTERM'],
      ['SIGTERM', 'SIGTERM'],
      ['SIGHUP', 'SIGHUP'],
      ['SIGHUP', 'SIGTERM'],
    ]) {
      it(`${repeat} right after ${first} is the same signal`, async () => {
        const source = `main({
          action(_, {signal}) {
            signal.onabort = () => process.kill(process.pid, '${repeat}');
            process.kill(process.pid, '${first}');
          },
          after: () => sleep(20).then(() => say('after')),
        });`;
        expect(await outcomeOf(source)).to.deep.equal({stdout: '', stderr: 'after\n', status: first});
      });
    }

    it('blocks nothing while a repeat may come, and starts no after', async () => {
      const source = `main({
        action(_, {signal}) {
          signal.onabort = () => setImmediate(() => say('listeners ' + process.listenerCount('SIGINT')));
          process.kill(process.pid, 'SIGINT');
        },
        after: () => say('after ' + process.listenerCount('SIGINT')),
      });`;
      const {ended} = startProgram(runtime(), source, '"$@"', {npm_lifecycle_event: 'start'});
      expect(await ended).to.include({stderr: 'listeners 1\nafter 0\n', status: 'SIGINT'});
    });

    it('leaves SIGHUP to a program that listens for it', async () => {
      const source = acting(`const timer = setInterval(() => {}, 1e3);
        await once(process, 'SIGHUP'); clearInterval(timer); say('reloaded');`).replace(
        "stdout.write('ready')",
        "setImmediate(() => stdout.write('ready'))",
      );
      expect(await interrupted(source, 'SIGHUP')).to.deep.equal({status: 0, stderr: 'reloaded\nafter\n'});
    });

    const killed = (name, rest, config = "after: () => say('after')") =>
      `main({async action(_, {signal}) { process.kill(process.pid, '${name}'); ${rest} }, ${config}});`;
    const WAIT = 'await sleep(1e6, 0, {signal});';

    it('does not crash what else it aborts', async () => {
      const endings = [
        'const [one, other] = [1, 2].map(() => sleep(1e6, 0, {signal})); await one; await other;',
        `const child = require('node:child_process').spawn('sleep', ['1000'], {signal});
          await new Promise((go) => child.on('close', go));`,
      ].map((rest) => {
        const mayRun = runtime().includes('--allow-env') ? ['--allow-run'] : [];
        return startProgram([...runtime(), ...mayRun], killed('SIGINT', rest)).ended;
      });
      for (const ending of await Promise.all(endings)) expect(ending).to.include({stderr: 'after\n', status: 'SIGINT'});
    });

    it('still ends the program if a handler exits, unless that picks another status', async () => {
      const exiting = (status) => outcomeOf(killed('SIGINT', WAIT, `after: () => process.exit(${status})`));
      const endings = await Promise.all(['', '130', '0', '7'].map(exiting));
      expect(endings.map(({status}) => status)).to.deep.equal(['SIGINT', 'SIGINT', 0, 7]);
    });

    it('ends a busy after when it comes again', async () => {
      const after = `after() { say('busy'); Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2e4); say('done'); }`;
      const {child, ended} = start(killed('SIGINT', WAIT, after));
      await once(child.stderr, 'data');
      child.kill('SIGTERM');
      expect(await ended).to.include({stderr: 'busy\n', status: 'SIGTERM'});
    });

    it('ends the program only when the last of two calls has tidied up', async () => {
      const source = `let isFirstDone;
        const action = (_, {signal}) => sleep(1e6, 0, {signal});
        main({action, after: () => { say('first'); isFirstDone = true; }}).finally(() => say('went on'));
        ${killed('SIGINT', WAIT, "async after() { while (!isFirstDone) await sleep(5); await sleep(50); say('second'); }")}`;
      expect(await outcomeOf(source)).to.include({stderr: 'first\nsecond\n', status: 'SIGINT'});
    });

    it('unwinds an action that waits for a call of its own', async () => {
      const source = `setInterval(() => {}, 1e3);
        main({
          async action(_, {signal}) { await ${killed('SIGINT', WAIT, "after: () => say('inner')")} say('went on'); },
          after: () => say('outer'),
        });`;
      expect(await outcomeOf(source)).to.include({stderr: 'inner\nouter\n', status: 'SIGINT'});
    });

    it('stays ignored under nohup, on the runtime that leaves it so', async () => {
      const outcome = await outcomeOf(killed('SIGHUP', 'await sleep(200, 0, {signal});'), 'nohup "$@"');
      expect(outcome).to.include({stderr: 'after\n', status: /bun(\.exe)?$/.test(runtime()[0]) ? 0 : 'SIGHUP'});
    });

    it('is left alone unless the action reads it', async () => {
      const source = "main({async action(_, context) { ({...context}).stdout.write('ready'); await sleep(1e6); }});";
      expect(await interrupted(source, 'SIGTERM')).to.deep.equal({status: 'SIGTERM', stderr: ''});
    });
  });
}
