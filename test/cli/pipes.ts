import {expect} from 'chai';
import {describeActionsInPipes} from '../support/actions-in-pipes';
import {linkedFolderWith} from '../support/project';
import {Terminal} from '../support/terminal';
import {needs} from '../support/tools';

describe('an action in its own process', () => {
  describeActionsInPipes(() => [process.execPath]);

  describe('on a terminal', () => {
    needs('tmux');

    /** Presses Ctrl-C once the action waits, and gives the screen and the folder. */
    async function afterCtrlC(line, prepare = '', keys = '\x03') {
      const cwd = linkedFolderWith({
        'package.json': {scripts: {start: 'node app.js 2>errors'}},
        'app.js': `const {setTimeout: sleep} = require('node:timers/promises');
          require('optwright/cli').main({
            action(_, {signal, stdin}) { ${prepare}; console.log('ready'); return sleep(1e6, 0, {signal}); },
            after: () => sleep(50).then(() => console.log('tidied')),
          });`,
      });
      const script = `trap : INT; before=$(stty -g); ${line}; status=$?
        [ "$before" = "$(stty -g)" ] || echo 'the terminal has changed'; echo "status $status"; read -r _`;
      const terminal = new Terminal(['bash', '-c', script], cwd, {npm_config_update_notifier: 'false'});
      try {
        await terminal.until(() => terminal.screen().includes('ready'));
        if (keys) terminal.type(keys);
        await terminal.until(() => terminal.screen().includes('status'));
        return terminal.screen();
      } finally {
        terminal.close();
      }
    }

    it('does not take the Ctrl-C that npm run passes on for a second one', async () =>
      expect(await afterCtrlC('npm run --silent --script-shell=bash start')).to.match(/tidied\n+status 130/));

    it('undoes what a child has done to the terminal', async () => {
      const hide = "require('node:child_process').execSync('stty -echo', {stdio: 'inherit'})";
      expect(await afterCtrlC('node app.js', hide)).to.contain('tidied\nstatus 130');
      const terminate = `${hide}; process.kill(process.pid, 'SIGTERM')`;
      expect(await afterCtrlC('node app.js', terminate, '')).to.contain('tidied\nstatus 143');
    });

    it('leaves no raw mode behind when it ends by a signal', async () => {
      const prepare = "stdin.setRawMode(true).on('data', () => process.kill(process.pid, 'SIGINT'))";
      expect(await afterCtrlC('node app.js', prepare)).to.contain('tidied\nstatus 130');
    });
  });
});
