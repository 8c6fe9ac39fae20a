// What must hold for questions on a real terminal and off one, on every runtime.
import {expect} from 'chai';
import {spawn} from 'node:child_process';
import {once} from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import {quietEnv} from './pipes';
import {linkedFolderWith} from './project';
import {Terminal} from './terminal';
import {needs} from './tools';

const APP = `require('optwright/cli').main({
  edition: 2,
  options: [
    {option: 'port', type: 'Port', required: true, prompt: '\\x1b[1mWhich port?\\x1b[22m'},
    {option: 'name', type: 'String', default: 'site', prompt: true, description: 'Its name'},
    {option: 'color', type: 'String', enum: ['red', 'blue'], prompt: true},
    {option: 'pin', type: 'String', secret: true, prompt: 'PIN', validate: (pin) => pin.length > 7 || pin + ' is short'},
    {option: 'go', type: 'Boolean', prompt: ({name}) => 'Publish ' + name + '?'},
    {option: 'echo', type: 'Boolean'},
  ],
  async action({pin, echo, ...values}, {stdin, stdout}) {
    stdout.write(JSON.stringify({...values, pin: pin?.length}) + '\\n');
    if (echo) stdin.on('data', (text) => stdout.write('read ' + text));
  },
});`;

const CONFIRMING = `require('optwright/cli').main({
  edition: 2,
  options: [{option: 'yes', type: 'Boolean'}, {option: 'wait', type: 'Boolean'}, {option: 'signal', type: 'Boolean'}],
  async action({wait, signal}, context) {
    const {existsSync, writeFileSync} = require('node:fs');
    if (signal) context.signal;
    writeFileSync('pid', String(process.pid));
    if (wait) console.log('starting');
    while (wait && !existsSync('entered')) await require('node:timers/promises').setTimeout(10);
    try {
      await Promise.all(['Delete?', 'Really?'].map((question) => context.confirm(question, {flag: 'yes'})));
      console.log('deleted');
    } finally {
      console.log('finally');
    }
  },
  after(_, context) {
    if (!require('node:tty').isatty(2)) context.stderr.write('unseen');
    require('node:fs').writeFileSync('tidied', '');
    console.log('after');
  },
});`;

/** The last step keeps the screen there to be read. */
const SCRIPT = `trap : INT; before=$(stty -g); "$@"; status=$?
  [ "$before" = "$(stty -g)" ] || echo 'the terminal has changed'; echo "status $status"; read -r _`;

/** @param runtime Gives the command that runs a file. */
export function describeQuestionsInAProcess(runtime) {
  describe('on a terminal', () => {
    needs('tmux');
    const onDeno = (flag) => (runtime().includes('--allow-env') ? [flag] : []);

    /**
     * Each step is what to wait for at the end of the screen, and what to type or do then. Gives the screen's lines.
     * @param wrapper What starts the program.
     */
    async function converse(steps, words = [], {app = APP, wrapper = [], flags = []} = {}) {
      const program = [...wrapper, ...runtime(), ...onDeno('--allow-write'), ...flags, 'app.cjs', ...words];
      const cwd = linkedFolderWith({'app.cjs': app});
      const terminal = new Terminal(['env', '-u', 'CI', 'bash', '-c', SCRIPT, 'bash', ...program], cwd, quietEnv);
      const shown = () => terminal.screen().trimEnd();
      try {
        for (const [awaited, keys] of steps) {
          await terminal.until(() => awaited.test(shown()));
          if (typeof keys === 'string') terminal.type(keys);
          else keys(cwd);
        }
        await terminal.until(() => /status \d+$/.test(shown()));
        return shown().split('\n');
      } finally {
        terminal.close();
      }
    }

    it('asks again after a wrong answer, takes a default, lists choices, and hides a secret', async () => {
      const lines = await converse([
        [/port\?$/, 'http\r'],
        [/error.*\n.*port\?$/, '89\x7f0\r'],
        [/\[site\]:$/, '\r'],
        [/blue\):$/, 'blue\r'],
        [/PIN:$/, 'hunter2\r'],
        [/error.*\nPIN:$/, 'hunter22\r'],
        [/no\)$/, 'y\r'],
      ]);
      expect(lines.splice(1, 1)[0]).to.match(/^error: --port must be a port.*"http"/);
      expect(lines.splice(5, 1)[0]).to.match(/^error: --pin .*\*{8} is short$/);
      expect(lines).to.deep.equal([
        'Which port? http',
        'Which port? 80',
        'Its name [site]:',
        'color (red, blue): blue',
        'PIN:',
        'PIN:',
        'Publish site? (yes, no) y',
        '{"name":"site","go":true,"port":80,"color":"blue","pin":8}',
        'status 0',
      ]);
    });

    it('shares out pasted lines, and leaves stdin fit for the action', async () => {
      const steps = [
        [/port\?$/, '80\rblog\r\n\r'],
        [/PIN:$/, 'hunter22\r'],
        [/no\)$/, 'n\r'],
        [/}$/, 'more\r'],
        [/read more$/, '\x04'],
      ];
      const lines = await converse(steps, ['--echo']);
      expect(lines.slice(3)).to.deep.equal([
        'PIN:',
        'Publish blog? (yes, no) n',
        '{"name":"blog","go":false,"port":80,"pin":8}',
        'more',
        'read more',
        'status 0',
      ]);
    });

    it('takes no waiting line for a secret or a yes, and shows none of what was pasted after a secret', async () => {
      const steps = [
        [/blue\):$/, 'red\rtoo early\ry\r'],
        [/PIN:$/, `hunter22\r${'second line\r'.repeat(50)}y\r`],
        [/no\)$/, 'n\r'],
      ];
      expect(await converse(steps, ['--port=1', '--name=a'])).to.deep.equal([
        'color (red, blue): red',
        'PIN:',
        'Publish a? (yes, no) n',
        '{"port":1,"name":"a","go":false,"color":"red","pin":8}',
        'status 0',
      ]);
    });

    it('leaves none of what was pasted after a secret to the action', async () => {
      const steps = [
        [/PIN:$/, 'hunter22\rsecond line\r'],
        [/}$/, 'more\r'],
        [/read more$/, '\x04'],
      ];
      const lines = await converse(steps, ['--port=1', '--name=a', '--color=red', '--go', '--echo']);
      expect(lines.slice(2)).to.deep.equal(['more', 'read more', 'status 0']);
    });

    it('confirms one question at a time, and by nothing that was entered before it', async () => {
      const steps = [
        [/starting$/, 'y\ry'],
        [/y\ny$/, (cwd) => fs.writeFileSync(path.join(cwd, 'entered'), '')],
        [/Delete\?.*]$/, 'yes\ry\r'],
        [/Really\?.*]$/, '\r'],
      ];
      expect((await converse(steps, ['--wait'], {app: CONFIRMING})).slice(2)).to.deep.equal([
        'Delete? (yes, no) [no] yes',
        'Really? (yes, no) [no]',
        'finally',
        'after',
        'error: not confirmed',
        'status 1',
      ]);
    });

    /** An action that opens a reader of its own, confirms, and goes on reading. */
    const reading = (open, rest) => ({
      app: `require('optwright/cli').main({
        options: [{option: 'yes', type: 'Boolean'}],
        async action(_, {confirm, stdin, stdout}) {
          const agree = () => confirm('Delete?', {flag: 'yes'});
          ${open}; ${rest}
        },
      });`,
    });

    it("confirms beside a readline interface of the action's, which hears none of the answer", async () => {
      const app = reading(
        "const editor = require('node:readline/promises').createInterface({input: stdin, output: stdout})",
        `editor.on('line', (line) => console.log('heard ' + line));
        const first = await editor.question('First? ');
        await agree();
        console.log(stdin.isRaw, first, await editor.question('Second? '));
        editor.close();`,
      );
      const steps = [
        [/First\?$/, 'one\r'],
        [/no]$/, 'yes\r'],
        [/Second\?$/, 'two\r'],
      ];
      expect(await converse(steps, [], app)).to.deep.equal([
        'First? one',
        'Delete? (yes, no) [no] yes',
        'Second? two',
        'true one two',
        'status 0',
      ]);
    });

    it('confirms within a loop over stdin, which goes on with the next line', async () => {
      const app = reading(
        "console.log('ready')",
        "for await (const line of stdin) { await agree(); console.log('deleted ' + String(line).trim()); }",
      );
      const steps = [
        [/ready$/, 'one\r'],
        [/no]$/, 'y\r'],
        [/deleted one$/, 'two\r'],
        [/two\n.*no]$/, 'y\r'],
        [/deleted two$/, '\x04'],
      ];
      const round = (line) => [line, 'Delete? (yes, no) [no] y', `deleted ${line}`];
      expect(await converse(steps, [], app)).to.deep.equal(['ready', ...round('one'), ...round('two'), 'status 0']);
    });

    it('leaves a paused stdin paused, and its listeners as they were', async () => {
      const app = reading(
        "stdin.once('data', (text) => console.log('heard ' + text)).pause()",
        "await agree(); console.log(stdin.isPaused(), stdin.listenerCount('data'), !!stdin.isRaw);",
      );
      expect((await converse([[/no]$/, 'y\r']], [], app)).slice(1)).to.deep.equal(['true 1 false', 'status 0']);
    });

    it('stops the calling script on Ctrl-C', async () => {
      const wrapper = ['bash', '-c', '"$@"; echo went on', 'bash'];
      const flags = onDeno('--allow-run');
      expect(await converse([[/port\?$/, '\x03']], [], {wrapper, flags})).to.deep.equal(['Which port?', 'status 130']);
      expect(await converse([[/]$/, '\x03']], [], {wrapper, flags, app: CONFIRMING})).to.deep.equal([
        'Delete? (yes, no) [no]',
        'finally',
        'after',
        'status 130',
      ]);
    });

    it('does not drop a Ctrl-C with the rest of a paste', async () => {
      const given = ['--port=1', '--name=a', '--color=red', '--go'];
      expect(await converse([[/PIN:$/, 'hunter22\rmore\x03']], given)).to.deep.equal(['PIN:', 'status 130']);
      const early = await converse([[/blue\):$/, 'red\r\x03']], ['--port=1', '--name=a']);
      expect(early.at(-1)).to.equal('status 130');
    });

    it('gives up a confirmation on SIGTERM, and leaves the terminal as it was', async () => {
      const terminate = (cwd) => process.kill(Number(fs.readFileSync(path.join(cwd, 'pid'), 'utf8')), 'SIGTERM');
      const lines = await converse([[/]$/, terminate]], ['--signal'], {app: CONFIRMING});
      expect(lines.filter((line) => !line.includes('Terminated'))).to.deep.equal([
        'Delete? (yes, no) [no]',
        'finally',
        'after',
        'status 143',
      ]);
    });

    it('runs after when the terminal is closed at a confirmation', async () => {
      const cwd = linkedFolderWith({'app.cjs': CONFIRMING});
      const terminal = new Terminal(
        ['env', '-u', 'CI', ...runtime(), ...onDeno('--allow-write'), 'app.cjs', '--signal'],
        cwd,
        quietEnv,
      );
      try {
        await terminal.until(() => terminal.screen().includes('[no]'));
      } finally {
        terminal.close();
      }
      await terminal.until(() => fs.existsSync(path.join(cwd, 'tidied')));
    });

    it('exits with 130 on Ctrl-C', async () => {
      expect(await converse([[/port\?$/, '8\x03']])).to.deep.equal(['Which port? 8', 'status 130']);
      const given = ['--port=1', '--name=a', '--color=red'];
      expect(await converse([[/PIN:$/, 'hunter2\x03']], given)).to.deep.equal(['PIN:', 'status 130']);
    });

    it('goes on hiding a secret after Ctrl-Z', async () => {
      const steps = [
        [/PIN:$/, 'hun\x1a\r'],
        [/error.*\nPIN:$/, 'hunter22\r'],
      ];
      const lines = await converse(steps, ['--port=1', '--name=a', '--color=red', '--go']);
      expect(lines.slice(2)).to.deep.equal([
        'PIN:',
        '{"port":1,"name":"a","color":"red","go":true,"pin":8}',
        'status 0',
      ]);
    });

    it('asks no more after Ctrl-D, and the usual error or the defaults hold', async () => {
      const [question, error, ...rest] = await converse([[/port\?$/, '\x04']]);
      expect([question, error, rest.slice(2)]).to.deep.equal([
        'Which port?',
        'error: --port is required',
        ['status 2'],
      ]);
      expect(await converse([[/\[site\]:$/, '\x04']], ['--port=1'])).to.deep.equal([
        'Its name [site]:',
        '{"port":1,"name":"site","go":false}',
        'status 0',
      ]);
    });
  });

  for (const [name, redirection] of Object.entries({closed: '<&-', empty: '</dev/null', 'open and silent': ''})) {
    it(`gives the usual error at once if stdin is ${name}`, async () => {
      const options = {cwd: linkedFolderWith({'app.cjs': APP}), env: {...quietEnv, CI: ''}};
      const child = spawn('bash', ['-c', `exec "$@" ${redirection}`, 'bash', ...runtime(), 'app.cjs'], options);
      let stderr = '';
      child.stderr.on('data', (text) => (stderr += text));
      expect((await once(child, 'close'))[0]).to.equal(2);
      expect(stderr).to.match(/^error: --port is required\n/);
    });
  }
}
