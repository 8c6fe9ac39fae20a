import {execFileSync} from 'node:child_process';
import path from 'node:path';
import {setTimeout as sleep} from 'node:timers/promises';
import {folderWith, plainEnv} from './project';

/** A program on a pseudo-terminal, kept by a tmux server of its own. */
export class Terminal {
  socket = path.join(folderWith(), 'tmux');

  constructor(command, cwd, env) {
    this.env = {...plainEnv, LC_ALL: 'C.UTF-8', ...env};
    this.tmux('-f', '/dev/null', 'new-session', '-d', '-x', '150', '-y', '50', '-c', cwd, ...command);
  }

  tmux(...args) {
    return execFileSync('tmux', ['-u', '-S', this.socket, ...args], {env: this.env, encoding: 'utf8'});
  }

  type(text) {
    this.tmux('send-keys', '-H', ...Array.from(Buffer.from(text), (byte) => byte.toString(16)));
  }

  screen() {
    return this.tmux('capture-pane', '-p');
  }

  async until(check) {
    for (let tries = 0; tries < 2000; tries++) {
      const found = await check();
      if (found) return found;
      await sleep(10);
    }
    throw new Error(`The terminal shows:\n${this.screen().trimEnd()}`);
  }

  close() {
    this.tmux('kill-server');
  }
}
