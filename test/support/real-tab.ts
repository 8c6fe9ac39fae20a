// Presses Tab in a real shell, on the program in fixtures/completing.js.
import {expect} from 'chai';
import {execFileSync} from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import config from '../fixtures/completing';
import {folderWith, root} from './project';
import {replyTo} from './tab';
import {Terminal} from './terminal';

export const asDemo = (...lists) => lists.flat().map(([keys, words]) => [`demo ${keys}`, words]);

/** `--note` takes files that end in .txt, and each of these has a neighbour that does not. */
export const BY_EXTENSION = [
  ['--note zi\t', ['--note', 'zip me.txt']],
  ['--note=zi\t', ['--note=zip me.txt']],
  ['--note doc\tind\t', ['--note', 'docs/index.txt']],
  ['--note ~/a\t', ['--note', 'HOME/a list.txt']],
  ['--note ~/no\t', ['--note', 'HOME/notes.txt']],
];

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
const FILES = [
  'my file.txt',
  'docs/inner/a',
  'docs/index.txt',
  'done.txt',
  'zip me.txt',
  'zip me.zip',
  'docs/index.html',
  'k:v.txt',
  'odd $x\'s "(1)"!',
];

/** Goes through all rounds in one terminal. A round is a title, the line that sets it up, and its presses. */
export async function pressAll(shell, {command, rounds}) {
  const home = folderWith({'bin/demo': DEMO, 'notes.txt': '', 'a list.txt': '', 'a list.md': ''});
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
      if (args)
        await fs.promises.writeFile(
          path.join(home, 'reply'),
          await replyTo(config, args, undefined, {cwd, env: {HOME: home}}),
        );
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

/** @param seen Gives what `pressAll` saw in the round. */
export function checkPresses(presses, seen) {
  for (const [keys, words] of presses) {
    it(`completes ${JSON.stringify(keys)}`, () => {
      expect(seen()[keys].words, seen()[keys].screen).to.deep.equal(words);
      expect(seen()[keys].screen).not.to.match(/error|unknown command|not found|no such|_optwright|not a shell/i);
    });
  }

  it('lists candidates, with their descriptions as text, and runs nothing', () =>
    expect(seen().ranSomething).to.equal(false));
}
