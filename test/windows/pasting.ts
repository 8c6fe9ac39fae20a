import {expect} from 'chai';
import {spawnSync} from 'node:child_process';
import {endOfOptions, forShell, optionWithValue} from '../../src/wording/pasting';
import {asPlatform} from '../support/as-platform';
import {folderWith} from '../support/project';
import {needsWindowsTools, POWERSHELL, programWith, SHELLS, THROUGH_NPM} from './support/shells';

const FOR_ALL = [
  ...['plain', 'a,b', 'out.txt', 'a:b', '-1.5', '-x.y', '--', '@list', '#1', 'a b', "it's", '{a: 1}', '[a,b]', '(a)'],
  ...['a&b', 'a|b', 'a;b', '<a>', '^a$', 'a$b', '50%', 'a%PATH%', 'C:\\My Files\\a.txt', '007', '1kb', '1.50'],
];
const NOT_FOR_GIT_BASH = ['{"a": "b c"}', 'My Dir\\', '.\\My Dir\\', 'C:\\a\\', '\\\\server\\share'];
const FOR_POWERSHELL = ['$HOME', 'a`b', "$it's", '“a” ‘b’', 'a\\"b', '–x.y', 'ünï', 'a\u00a0b'];

describe('a word as hints spell it on Windows', () => {
  needsWindowsTools('powershell', 'windows-node', 'cmd-shim');
  let program;
  before(() => (program = programWith('console.log(JSON.stringify(process.argv.slice(2)))')));

  async function expectToArrive(enter, texts) {
    const spell = (text) => [forShell(text), optionWithValue('-o', text), optionWithValue('--out', text)];
    const line = asPlatform('win32', () => [endOfOptions(), ...texts.flatMap(spell), forShell('')].join(' '));
    const {stdout, stderr} = await enter(program, line, folderWith());
    expect(stderr).to.equal('');
    expect(JSON.parse(stdout)).to.deep.equal([
      '--',
      ...texts.flatMap((text) => [text, `-o=${text}`, `--out=${text}`]),
      '',
    ]);
  }

  for (const [shell, enter] of Object.entries(SHELLS))
    it(`arrives whole from ${shell}`, () => expectToArrive(enter, [...FOR_ALL, ...NOT_FOR_GIT_BASH]));

  for (const shell of [POWERSHELL, THROUGH_NPM])
    it(`arrives from ${shell} where cmd has another spelling`, () => expectToArrive(SHELLS[shell], FOR_POWERSHELL));

  it('arrives whole from bash', () => {
    const inBash = (file, line) =>
      spawnSync('bash', ['-c', `"$0" "$1" ${line}`, process.execPath, file], {encoding: 'utf8'});
    return expectToArrive(inBash, FOR_ALL);
  });
});
