import {expect} from 'chai';
import fs from 'node:fs';
import path from 'node:path';
import {DefinitionError} from 'optwright';
import {toCompletion} from 'optwright/generate';
import {runWith} from '../support/program';
import {folderWith, root} from '../support/project';
import {Terminal} from '../support/terminal';
import {needs} from '../support/tools';

const SHELLS = {
  bash: [['bash', '--norc', '--noprofile'], 'source <(demo --completion bash)'],
  zsh: [['zsh', '-f'], 'autoload -U compinit; compinit -u -D; source <(demo --completion zsh)'],
  fish: [['fish', '--no-config'], 'set fish_autosuggestion_enabled 0; demo --completion fish | source'],
};

/** What is typed, with \t for Tab, and the words that the program then gets. */
const PRESSES = [
  ['rem\tad\t--mi\t', ['remote', 'add', '--mirror']],
  ['--colo\t', ['--color']],
  ['--no-col\t', ['--no-color']],
  ['--verbose --qui\t', ['--verbose', '--quick']],
  ['-f c\t', ['-f', 'csv']],
  ['--format=c\t', ['--format=csv']],
  ['--tags=red,g\t', ['--tags=red,green']],
  ['--tags red,a:\t', ['--tags', 'red,a:b']],
  ['remote add ssh:\t', ['remote', 'add', 'ssh:key']],
  ['--title tw\t', ['--title', 'two words']],
  ['--title two\\ w\t', ['--title', 'two words']],
  ['--title "two w\t', ['--title', 'two words']],
  ['--title it\t', ['--title', "it's"]],
  ['--title=sa\t', ['--title=say "hi"']],
  ['--title \\$\t', ['--title', '$(touch pwned)']],
  ['--title ü\t', ['--title', 'ünï']],
  ['--title "two words" --branch x\t', ['--title', 'two words', '--branch', 'x-made']],
  ['--input my\t', ['--input', 'my file.txt']],
  ['--input=my\t', ['--input=my file.txt']],
  ['--input a,my\t', ['--input', 'a,my file.txt']],
  ['--tags "red, g\t', ['--tags', 'red, green']],
  ['2>/dev/null rem\t', ['remote']],
  ['--out do\tin\t', ['--out', 'docs/inner']],
];

for (const [shell, [command, setUp]] of Object.entries(SHELLS)) {
  describe(`Tab in ${shell}`, () => {
    needs(shell, 'tmux');
    let terminal, cwd, log;
    const runs = () =>
      fs
        .readFileSync(log, 'utf8')
        .split('\n')
        .filter(Boolean)
        .map((line) => JSON.parse(line));

    async function enter(keys) {
      const before = runs().length;
      terminal.type(`${keys}\r`);
      await terminal.until(() => runs().length > before);
      return runs()[before];
    }

    before(async () => {
      const home = folderWith({
        log: '',
        'bin/demo': `#!/bin/sh\nexec "${process.execPath}" "${path.join(root, 'test/fixtures/completing.js')}" "$@"\n`,
      });
      fs.chmodSync(path.join(home, 'bin/demo'), 0o755);
      log = path.join(home, 'log');
      cwd = folderWith({'my file.txt': '', 'docs/inner/a': '', 'docs/index.txt': '', 'done.txt': '', 'k:v.txt': ''});
      terminal = new Terminal(command, cwd, {HOME: home, PATH: `${home}/bin:${process.env.PATH}`, DEMO_LOG: log});
      await enter(`${setUp}; demo ready`);
    });
    after(() => terminal?.close());

    // Keys that arrive while a program runs are echoed raw, so each test waits for a fresh prompt.
    beforeEach(async () => {
      terminal.type('\x15clear\r');
      await terminal.until(() => /^[^\n]*[#$%>]$/.test(terminal.screen().trim()));
    });

    for (const [keys, words] of PRESSES) {
      it(`completes ${JSON.stringify(keys)}`, async () => {
        expect((await enter(`demo ${keys}`)).map((word) => word.replace(/\/$/, ''))).to.deep.equal(words);
      });
    }

    if (shell !== 'fish') {
      it('completes a file name with a colon', async () =>
        expect(await enter('demo --input k:\t')).to.deep.equal(['--input', 'k:v.txt']));
    }

    it('lists candidates, with their descriptions as text, and runs nothing', async () => {
      const before = runs().length;
      terminal.type('demo --format json\t\t');
      await terminal.until(() =>
        terminal.screen().includes(shell === 'bash' ? 'jsonl' : '$(touch pwned) `touch pwned`'),
      );
      expect([runs().length, fs.existsSync(path.join(cwd, 'pwned'))]).to.deep.equal([before, false]);
    });
  });
}

describe('the completion protocol', () => {
  const config = {
    name: 'demo',
    allowUnknown: true,
    options: [
      {option: 'tags', type: '[String]', enum: {'a b': 'first', 'a:c': 'second'}},
      {option: 'in', type: '[String]', complete: 'file'},
    ],
  };
  const reply = (...words) => runWith(config, ['--optwright-complete=1', ...words]);

  // Installed scripts send these requests and read these replies, so they must never change.
  for (const [request, stdout] of [
    [['bash', 'demo --tags=x,a', 'x,a'], 'none\na\nx,\nx,a\\ b\nx,a:c\n'],
    [['zsh', 'demo --tags=x,a', '--tags=x,a'], 'none\na\n--tags=x,\na b:first\na\\:c:second\n'],
    [['fish', 'demo --tags=x,a'], 'none\na\n--tags=x,\n--tags=x,a b\tfirst\n--tags=x,a:c\tsecond\n'],
    [['bash', 'demo --in a,b', 'a,b'], 'files\nb\na,\n'],
  ]) {
    it(`answers version 1: ${request.join(' | ')}`, () =>
      expect(reply(...request)).to.deep.equal({stdout, stderr: '', status: 0, value: undefined}));
  }

  it('offers nothing, and does no work, for a version or a shell that it does not know', () => {
    for (const seen of [
      runWith(config, ['--optwright-complete=99', 'bash', 'demo --']),
      reply('csh'),
      runWith({...config, completion: false}, ['--optwright-complete=1', 'bash', 'demo --']),
    ]) {
      expect(seen).to.deep.equal({stdout: 'none\n\n\n', stderr: '', status: 0, value: undefined});
    }
  });

  it('prints the script of toCompletion', () => {
    expect(runWith(config, ['--completion', 'zsh']).stdout).to.equal(toCompletion(config, 'zsh'));
    expect(runWith(config, ['--completion', 'csh'])).to.include({status: 2, stdout: ''});
  });

  it('refuses a name that a shell would not read as text', () => {
    expect(() => toCompletion({name: 'a$(b)'}, 'bash')).to.throw(DefinitionError, /one plain word/);
  });
});
