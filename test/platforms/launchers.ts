// A terminal sends Ctrl-C to the whole group, and a real launcher may pass it on once more.
import {expect} from 'chai';
import {spawn} from 'node:child_process';
import {once} from 'node:events';
import {tool} from '../../.ci/tools';
import {linkedFolderWith, plainEnv} from '../support/project';

const ROUNDS = 6;

const APP = `const {setTimeout: sleep} = require('node:timers/promises');
  const say = (text) => require('node:fs').writeSync(1, text + '\\n');
  require('optwright/cli').main({
    action: (_, {signal}) => (say('ready'), sleep(1e6, 0, {signal})),
    async after() {
      say('tidying');
      if (process.env.BUSY) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 6e4);
      await sleep(100);
      say('tidied');
    },
  });`;

// bash becomes the script's program, so that npm's signal reaches that and not a shell.
const npmRun = (script) => ['npm', 'run', '--silent', '--script-shell=bash', script];
const LAUNCHERS = {
  'npm run with node': () => npmRun('node'),
  'npm run with tsx': () => npmRun('tsx'),
  'pnpm exec': () => [tool('pnpm'), 'exec', 'node', 'app.js'],
  'cross-env': () => ['node', tool('cross-env'), 'MODE=test', 'node', 'app.js'],
  timeout: () => ['timeout', '600', 'node', 'app.js'],
};

describe('Ctrl-C under', () => {
  let cwd;
  before(() => {
    const scripts = {node: 'node app.js', tsx: `node "${tool('tsx')}" app.js`};
    cwd = linkedFolderWith({'app.js': APP, 'package.json': {scripts}});
  });

  /** Signals the group each time that the program has said one of the words, and gives all that it has said. */
  async function interrupted([program, ...args], words, variables = {}) {
    const env = {...plainEnv, npm_config_update_notifier: 'false', pnpm_config_verify_deps_before_run: 'false'};
    const options = {cwd, env: {...env, ...variables}, detached: true, stdio: ['ignore', 'pipe', 'inherit']};
    const child = spawn(program, args, options);
    let said = '';
    child.stdout.on('data', (text) => {
      said += text;
      if (words.some((word) => said.endsWith(`${word}\n`))) process.kill(-child.pid, 'SIGINT');
    });
    // The pipe closes only when the program has ended, even if its launcher has gone before it.
    await once(child, 'close');
    return said.match(/^(ready|tid\w+)$/gm)?.join(' ');
  }

  for (const [name, command] of Object.entries(LAUNCHERS)) {
    it(`${name} lets after run to its end`, async () => {
      const rounds = [];
      while (rounds.length < ROUNDS) rounds.push(await interrupted(command(), ['ready']));
      expect(rounds).to.deep.equal(Array(ROUNDS).fill('ready tidying tidied'));
    });

    it(`${name} ends a busy after when it comes again`, async () =>
      expect(await interrupted(command(), ['ready', 'tidying'], {BUSY: '1'})).to.equal('ready tidying'));
  }
});
