import path from 'node:path';
import {root} from '../support/project';
import {asDemo, BY_EXTENSION, checkPresses, pressAll} from '../support/real-tab';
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

// bash completes an alias only if it is told to, and then hands the script the alias's name.
const BASH_ALIASES = `alias d=demo r='cd . && X=1 ~/bin/demo remote' e='env demo' no='touch pwned';
  complete -F _optwright_demo d r e no`.replace(/\n */, ' ');
const THROUGH_ALIASES = [
  ['d rem\t', ['remote']],
  ['r ad\t--mi\t', ['remote', 'add', '--mirror']],
];

const TODAY = [
  ...asDemo(RELEASED, PATHS, UNFINISHED, WORDS, BY_EXTENSION),
  ['demo --note $HOME/no\t', ['--note', 'HOME/notes.txt']],
  ['$HOME/bin/demo rem\t', ['remote']],
  ['~/bin/demo rem\t', ['remote']],
  ['/missing/demo rem\t\x15demo quiet', ['quiet']],
];
const installed = (shell) => `source '${path.join(root, `test/fixtures/released-scripts/demo.${shell}`)}'`;
const WITH_INSTALLED = asDemo(RELEASED, [['--db tls:t\t', ['--db', 'tls:true']]], WORDS.slice(0, 2), BY_EXTENSION);

/** Each round is a title, the line that sets it up, and its presses. */
const SHELLS = {
  bash: {
    command: ['bash', '--norc', '--noprofile'],
    rounds: [
      [
        "today's script",
        `eval "$(demo --completion bash)"; ${BASH_ALIASES}`,
        [
          ...TODAY,
          ...asDemo(COLON, QUOTES),
          ...THROUGH_ALIASES,
          ['e rem\t', ['remote']],
          ['no rem\t\x01\x04\x04demo', ['remote']],
        ],
      ],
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
        'autoload -U compinit; compinit -u -D; source <(demo --completion zsh); alias d=demo r="demo remote"',
        [...TODAY, ...asDemo(COLON), ...THROUGH_ALIASES],
      ],
      ['the script of 0.1.0', installed('zsh'), [...WITH_INSTALLED, ...asDemo(COLON)]],
    ],
  },
  fish: {
    command: ['fish', '--no-config'],
    rounds: [
      [
        "today's script",
        'set fish_autosuggestion_enabled 0; demo --completion fish | source; alias d=demo; alias r="demo remote"',
        [...TODAY, ...asDemo(QUOTES), ...THROUGH_ALIASES],
      ],
      ['the script of 0.1.0', installed('fish'), WITH_INSTALLED],
    ],
  },
};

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

        checkPresses(presses, () => seen);
      });
    }
  }
});
