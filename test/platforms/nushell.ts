import {expect} from 'chai';
import {execFileSync} from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import {toCompletion} from 'optwright/generate';
import {folderWith, plainEnv, root} from '../support/project';
import {asDemo, BY_EXTENSION, checkPresses, pressAll} from '../support/real-tab';
import {needs} from '../support/tools';

const {tool} = require('../../.ci/tools');

/** What is typed, with \t for Tab, and the words that the program then gets. */
const PRESSES = [
  ...asDemo([
    ['rem\tad\t--mi\t', ['remote', 'add', '--mirror']],
    ['--no-col\t', ['--no-color']],
    ['--verbose --qui\t', ['--verbose', '--quick']],
    ['-f c\t', ['-f', 'csv']],
    ['-fc\t', ['-fcsv']],
    ['--tags=red,g\t', ['--tags=red,green']],
    ['remote add ssh:\t', ['remote', 'add', 'ssh:key']],
    ['--title tw\t', ['--title', 'two words']],
    ['--title "two w\t', ['--title', 'two words']],
    ['--title `two w\t', ['--title', 'two words']],
    ['--title it\t', ['--title', "it's"]],
    ['--title=sa\t', ['--title=say "hi"']],
    ["--title '$\t", ['--title', '$(touch pwned)']],
    ['--title ü\t', ['--title', 'ünï']],
    ['--title "two words" --branch x\t', ['--title', 'two words', '--branch', 'x-made']],
    ['--input my\t-f', ['--input', 'my file.txt', '-f']],
    ['--input=a,my\t', ['--input=a,my file.txt']],
    ['--input od\t', ['--input', 'odd $x\'s "(1)"!']],
    ['--input ~/no\t', ['--input', 'HOME/notes.txt']],
    ['--out do\tin\t', ['--out', 'docs/inner']],
    ['--db ho\tx,t\tt\t', ['--db', 'host:x,tls:true']],
    ['-e D\tt\t-e \tmy\t', ['-e', 'DEBUG=true', '-e', 'HOME=my file.txt']],
    // With nothing to offer, Nushell opens an empty menu, which Enter closes.
    ['--token my\t\r', ['--token', 'my']],
    ['--broken x\t\r', ['--broken', 'x']],
    ['lost --x\t\r', ['lost', '--x']],
    ['laz\t--loa\t', ['lazy', '--loaded']],
    ['help rem\ta\t', ['help', 'remote', 'add']],
  ]),
  ...asDemo(BY_EXTENSION),
  ['r ad\t', ['remote', 'add']],
];

const WITH_INSTALLED = PRESSES.filter(([keys]) => /^demo (rem|--tags|--input|--note)/.test(keys));

describe('Nushell', () => {
  let nu;
  before(() => (nu = tool('nu')));

  function output(name, program, code, files = {}) {
    const cwd = folderWith({
      ...files,
      [`bin/${name}`]: `#!/bin/sh\n${program}`,
      'script.nu': toCompletion({name}, 'nu'),
    });
    fs.chmodSync(path.join(cwd, 'bin', name), 0o755);
    const env = {...plainEnv, HOME: cwd, PATH: `${cwd}/bin:${process.env.PATH}`};
    return execFileSync(nu, ['-n', '-c', `source script.nu; ${code}`], {cwd, env, encoding: 'utf8'});
  }
  const offered = (name, program, line, files = {}) =>
    JSON.parse(output(name, program, `'${line}' | commandline complete | to json`, files));

  it('hands the program the same words with the script as without', () => {
    const words = '--help -h 007 1.50 5min true null 0x10 a,b --x="a b" -abc -5 ~/x -- y';
    const both = output('demo', 'printf "<%s>" "$@"; echo', `demo ${words}; ^demo ${words}`).split('\n');
    expect(both[0])
      .to.equal(both[1])
      .and.match(/^<--help><-h><007><1.50>/);
  });

  it('completes a program of any name that the other shells take', () => {
    for (const name of ['my-app.js', '7z', 'g++', 'a:b', 'ünï'])
      expect(offered(name, "printf 'none\\n\\n\\nyes\\n'", `${name} `), name).to.deep.equal(['yes ']);
  });

  it('offers nothing for a program that fails', () =>
    expect(offered('demo', 'echo broken >&2; exit 1', 'demo ')).to.deep.equal([]));

  it('quotes a path in the home folder so that the tilde still counts', () =>
    expect(offered('demo', "printf 'files\\n~/m\\n\\n'", 'demo ~/m', {'my notes': ''})).to.deep.equal([
      '`~/my notes` ',
    ]));

  it('takes the words as a list, or in a record', () => {
    const echoesLine = 'printf "none\\n\\n\\n%s\\n" "$3"';
    const code = '[[demo a] {command: [demo b]}] | each { _optwright_demo $in | get 0.value } | to json';
    expect(JSON.parse(output('demo', echoesLine, code))).to.deep.equal(['"demo a" ', '"demo b" ']);
  });

  describe('with a real Tab', () => {
    needs('tmux');
    let seen;
    before(async () => {
      const script = path.join(folderWith({'demo.nu': toCompletion({name: 'demo'}, 'nu')}), 'demo.nu');
      const command = [
        nu,
        '-n',
        '--no-history',
        '-e',
        '$env.config.show_banner = false; $env.PROMPT_COMMAND_RIGHT = ""',
      ];
      const rounds = [
        ['installed', `source '${path.join(root, 'test/fixtures/released-scripts/demo.nu')}'`, WITH_INSTALLED],
        ['today', `source '${script}'; alias r = demo remote`, PRESSES],
      ];
      seen = await pressAll('nu', {command, rounds});
    });
    describe("and today's script", () => checkPresses(PRESSES, () => seen.today));
    describe('and the script of 0.3.0', () => checkPresses(WITH_INSTALLED, () => seen.installed));
  });
});
