import {expect} from 'chai';
import {execFileSync} from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import config from '../fixtures/completing';
import {folderWith, root} from '../support/project';
import {replyTo} from '../support/tab';
import {Terminal} from '../support/terminal';
import {isInstalled, needs} from '../support/tools';

/** What is typed, with \t for Tab, and the words that the program then gets. The scripts of 0.1.0 did all of these. */
const RELEASED = [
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

const PATHS = [
  ['--input "a.txt,my\t', ['--input', 'a.txt,my file.txt']],
  ["--input 'a.txt,my\t", ['--input', 'a.txt,my file.txt']],
  ['--input "a,od\t', ['--input', 'a,odd $x\'s "(1)"!']],
  ['--input od\t', ['--input', 'odd $x\'s "(1)"!']],
  ['--input a,do\tcs/inn\t\t', ['--input', 'a,docs/inner/a']],
  ['--input my\t-f', ['--input', 'my file.txt', '-f']],
  ['--input $HOME/no\t', ['--input', 'HOME/notes.txt']],
  ['--input=$HOME/no\t', ['--input=HOME/notes.txt']],
  ['--input ~/no\t', ['--input', 'HOME/notes.txt']],
  ['--input=~/no\t', ['--input=~/notes.txt']],
  ['--db cert:~/no\t', ['--db', 'cert:~/notes.txt']],
  ['-Ido\tin\t', ['-Idocs/inner']],
  ['site my\t', ['site', 'my file.txt']],
];

const UNFINISHED = [
  ['--db ho\tx,t\tt\t', ['--db', 'host:x,tls:true']],
  ['--db "host: x, c\t my\t', ['--db', 'host: x, cert: my file.txt']],
  ["--db '{t\t f\t c\t my\t}'", ['--db', '{tls: false, cert: my file.txt,}']],
  ["--jobs '[{name: a}, {d\tdo\t}]'", ['--jobs', '[{name: a}, {dir:docs/}]']],
  ['-e D\tt\t -e \tmy\t', ['-e', 'DEBUG=true', '-e', 'HOME=my file.txt']],
  ['--site https\tx.org', ['--site', 'https://x.org']],
];

const WORDS = [
  ['-fc\t', ['-fcsv']],
  ['--db.w\t 5w\t--no-db.\t', ['--db.wait', '5w', '--no-db.tls']],
  ['--when n\t --when rem\t', ['--when', 'never', '--when', 'remote']],
  ['--sort -\t', ['--sort', '-size']],
  ['-f csv --label \t', ['-f', 'csv', '--label', 'as-csv']],
  ['--token my\t', ['--token', 'my']],
  ['--broken x\t', ['--broken', 'x']],
  ['lost --x\t', ['lost', '--x']],
  ['laz\t--loa\t', ['lazy', '--loaded']],
  ['site pu\t', ['site', 'publish']],
  ['help rem\ta\t', ['help', 'remote', 'add']],
  ['copy \tr\t-- \t', ['copy', 'left', 'right', '--', '--deep']],
];

const COLON = [['--input k:\t', ['--input', 'k:v.txt']]];
// Whatever the command, zsh expands the variable in place of completing, and leaves such a quote open.
const QUOTES = [
  ['--input "$HOME/no\t', ['--input', 'HOME/notes.txt']],
  ["--input 'a,od\t", ['--input', 'a,odd $x\'s "(1)"!']],
  ['--title "sa\t', ['--title', 'say "hi"']],
];
const asDemo = (...lists) => lists.flat().map(([keys, words]) => [`demo ${keys}`, words]);

const TODAY = [
  ...asDemo(RELEASED, PATHS, UNFINISHED, WORDS),
  ['$HOME/bin/demo rem\t', ['remote']],
  ['~/bin/demo rem\t', ['remote']],
  ['/missing/demo rem\t\x15demo quiet', ['quiet']],
];
const installed = (shell) => `source '${path.join(root, `test/fixtures/released-scripts/demo.${shell}`)}'`;
const WITH_INSTALLED = asDemo(RELEASED, [['--db tls:t\t', ['--db', 'tls:true']]], WORDS.slice(0, 2));

/** Each round is a title, the line that sets it up, and its presses. */
const SHELLS = {
  bash: {
    command: ['bash', '--norc', '--noprofile'],
    rounds: [
      ["today's script", 'eval "$(demo --completion bash)"', [...TODAY, ...asDemo(COLON, QUOTES)]],
      ['the script of 0.1.0', installed('bash'), [...WITH_INSTALLED, ...asDemo(COLON)]],
      [
        'no compopt, as in bash 3.2',
        'enable -n compopt; eval "$(demo --completion bash)"',
        asDemo(PATHS, UNFINISHED, COLON, RELEASED.slice(-1)),
      ],
    ],
  },
  zsh: {
    command: ['zsh', '-f'],
    rounds: [
      [
        "today's script",
        'autoload -U compinit; compinit -u -D; source <(demo --completion zsh)',
        [...TODAY, ...asDemo(COLON)],
      ],
      ['the script of 0.1.0', installed('zsh'), [...WITH_INSTALLED, ...asDemo(COLON)]],
    ],
  },
  fish: {
    command: ['fish', '--no-config'],
    rounds: [
      [
        "today's script",
        'set fish_autosuggestion_enabled 0; demo --completion fish | source',
        [...TODAY, ...asDemo(QUOTES)],
      ],
      ['the script of 0.1.0', installed('fish'), WITH_INSTALLED],
    ],
  },
};

// Starting Node for every Tab would take a minute, so this process gives most replies. After Enter, the words are recorded.
const DEMO = `#!/bin/sh
case "$*" in
  --completion* | --optwright-*--label* | --optwright-*--broken* | --optwright-*lost*)
    exec "${process.execPath}" "${path.join(root, 'test/fixtures/completing.js')}" "$@" ;;
  --optwright-*) file=request ;;
  *) file=words ;;
esac
printf '%s\\n' "$@" >"$HOME/next" && mv "$HOME/next" "$HOME/$file"
[ $file = words ] || exec cat "$HOME/reply"
`;
const FILES = ['my file.txt', 'docs/inner/a', 'docs/index.txt', 'done.txt', 'k:v.txt', 'odd $x\'s "(1)"!'];

/** Goes through all rounds in one terminal. */
async function pressAll(shell, {command, rounds}) {
  const home = folderWith({'bin/demo': DEMO, 'notes.txt': ''});
  fs.chmodSync(path.join(home, 'bin/demo'), 0o755);
  execFileSync('mkfifo', [path.join(home, 'reply')]);
  const cwd = folderWith(Object.fromEntries(FILES.map((name) => [name, ''])));
  const terminal = new Terminal(command, cwd, {HOME: home, PATH: `${home}/bin:${process.env.PATH}`});
  const log = path.join(home, 'words');
  // Keys that arrive while a program runs are echoed raw, so each line waits for a fresh prompt.
  const prompt = () => terminal.until(() => /[#$%>]$/.exec(terminal.screen().trim())?.input);

  function take(file) {
    if (!fs.existsSync(file)) return undefined;
    const lines = fs.readFileSync(file, 'utf8').split('\n').slice(0, -1);
    fs.rmSync(file);
    return lines;
  }

  const answerUntil = (check) =>
    terminal.until(async () => {
      const args = take(path.join(home, 'request'));
      if (args) await fs.promises.writeFile(path.join(home, 'reply'), await replyTo(config, args));
      return check();
    });

  async function enter(keys) {
    terminal.type(`\x0c${keys}\r`);
    const words = await answerUntil(() => take(log));
    return {words: words.map((word) => word.replace(home, 'HOME').replace(/\/$/, '')), screen: await prompt()};
  }

  async function giveUp({message}) {
    terminal.type('\x03');
    await prompt();
    return {words: undefined, screen: message};
  }

  try {
    await prompt();
    const seen = {};
    for (const [title, setUp, presses] of rounds) {
      await enter(`${setUp}; demo ready`);
      seen[title] = {};
      for (const [keys] of presses) seen[title][keys] = await enter(keys).catch(giveUp);
      terminal.type('\x0cdemo --format json\t\t');
      const listed = shell === 'bash' ? 'jsonl' : '$(touch pwned) `touch pwned`';
      await answerUntil(() => terminal.screen().includes(listed));
      seen[title].ranSomething = fs.existsSync(log) || fs.existsSync(path.join(cwd, 'pwned'));
      await enter('\x05\x15demo done');
    }
    return seen;
  } finally {
    terminal.close();
  }
}

describe('Tab', () => {
  needs('tmux');
  // The shells run side by side, and the tests look at what each has seen.
  const sessions = {};
  before(() => {
    for (const [shell, plan] of Object.entries(SHELLS)) {
      if (isInstalled(shell)) (sessions[shell] = pressAll(shell, plan)).catch(() => {});
    }
  });
  after(() => Promise.allSettled(Object.values(sessions)));

  for (const [shell, {rounds}] of Object.entries(SHELLS)) {
    for (const [title, , presses] of rounds) {
      describe(`in ${shell}, with ${title},`, () => {
        needs(shell);
        let seen;
        before(async () => (seen = (await sessions[shell])[title]));

        for (const [keys, words] of presses) {
          it(`completes ${JSON.stringify(keys)}`, () => {
            expect(seen[keys].words, seen[keys].screen).to.deep.equal(words);
            expect(seen[keys].screen).not.to.match(/error|unknown command|not found|no such|_optwright|not a shell/i);
          });
        }

        it('lists candidates, with their descriptions as text, and runs nothing', () =>
          expect(seen.ranSomething).to.equal(false));
      });
    }
  }
});
