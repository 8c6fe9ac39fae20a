// What must hold for questions on a real terminal and off one, on every runtime.
import {expect} from 'chai';
import {spawn} from 'node:child_process';
import {once} from 'node:events';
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

/** The last step keeps the screen there to be read. */
const SCRIPT = `trap : INT; before=$(stty -g); "$@"; status=$?
  [ "$before" = "$(stty -g)" ] || echo 'the terminal has changed'; echo "status $status"; read -r _`;

/** @param runtime Gives the command that runs a file. */
export function describeQuestionsInAProcess(runtime) {
  describe('on a terminal', () => {
    needs('tmux');

    /** Each step is what to wait for at the end of the screen, and what to type then. Gives the screen's lines. */
    async function converse(steps, words = []) {
      const command = ['env', '-u', 'CI', 'bash', '-c', SCRIPT, 'bash', ...runtime(), 'app.cjs', ...words];
      const terminal = new Terminal(command, linkedFolderWith({'app.cjs': APP}), quietEnv);
      const shown = () => terminal.screen().trimEnd();
      try {
        for (const [awaited, keys] of steps) {
          await terminal.until(() => awaited.test(shown()));
          terminal.type(keys);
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
        [/port\?$/, '80\rblog\r\n\rhunter22\rn\r'],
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
