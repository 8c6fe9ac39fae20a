import {expect} from 'chai';
import {describeActionsInPipes} from '../support/actions-in-pipes';
import {linkedFolderWith} from '../support/project';
import {Terminal} from '../support/terminal';
import {needs} from '../support/tools';

describe('an action in its own process', () => {
  describeActionsInPipes(() => [process.execPath]);

  describe('on a terminal, under npm run', () => {
    needs('tmux');

    it('does not take the Ctrl-C that npm passes on for a second one', async () => {
      const cwd = linkedFolderWith({
        'app.js': `require('optwright/cli').main({
          action(_, {signal}) {
            signal.onabort = () => process.kill(process.pid, 'SIGINT');
            console.log('ready');
            return require('node:timers/promises').setTimeout(1e6, 0, {signal});
          },
          after: () => console.log('tidied'),
        });`,
      });
      const command = ['bash', '-c', 'trap : INT; "$0" app.js; echo "status $?"; read -r _', process.execPath];
      const terminal = new Terminal(command, cwd, {npm_lifecycle_event: 'start'});
      try {
        await terminal.until(() => terminal.screen().includes('ready'));
        terminal.type('\x03');
        await terminal.until(() => terminal.screen().includes('status'));
        expect(terminal.screen()).to.contain('tidied\nstatus 130');
      } finally {
        terminal.close();
      }
    });
  });
});
