// Lines that a shell of Windows changes: what the program says of them, and whether its advice works.
import {expect} from 'chai';
import {flag, option} from '../support/notation';
import {addFiles, folderWith} from '../support/project';
import {CMD, needsWindowsTools, POWERSHELL, programFor, SHELLS, THROUGH_NPM} from './support/shells';

const CONFIG = {
  edition: 2,
  argFiles: true,
  options: [
    option('tags', '[String]'),
    option('ports', '[Int]'),
    option('db', '{host: String, port: Maybe Port}'),
    option('cache', '{age: Duration, size: Bytes}'),
    option('out', 'Path', {alias: 'o'}),
    option('rule', '{a: Int}'),
    option('port', 'Port'),
    option('map', '{String: String}', {repeatable: true}),
    flag('force'),
  ],
  positionals: [{name: 'files', type: '[Path]'}],
};

const pasted = (form) => form;

/**
 * `read` is what the program gets, if it takes the line. `mended` makes the line that follows the advice, from the
 * spelling that `says` captures.
 */
const SLIPS = [
  {
    shell: THROUGH_NPM,
    line: '--tags a,b',
    read: {tags: ['a b']},
    says: /^warning: .*commas, write (--tags\S+),/,
    mended: pasted,
    meant: {tags: ['a', 'b']},
  },
  {
    shell: THROUGH_NPM,
    line: '--db host=a,port=80',
    read: {db: {host: 'a port=80'}},
    says: /^warning: .*commas, write (--db\S+"),?/,
    mended: pasted,
    meant: {db: {host: 'a', port: 80}},
  },
  {
    shell: THROUGH_NPM,
    line: '--cache age=90s,size=2GiB',
    says: /hint: .*commas, write (--cache\S+)/,
    mended: pasted,
    meant: {cache: {age: 90_000, size: 2 ** 31}},
  },
  {
    shell: THROUGH_NPM,
    line: '--ports 80,443',
    says: /hint: .*commas, write (--ports\S+)/,
    mended: pasted,
    meant: {ports: [80, 443]},
  },
  {
    shell: POWERSHELL,
    line: '-o=out.txt',
    read: {out: 'out', files: ['.txt']},
    says: /^warning: .*split them, write (-o\S+)/,
    mended: pasted,
    meant: {out: 'out.txt', files: []},
  },
  {
    shell: CMD,
    line: '--out "My Dir\\" --force',
    read: {out: 'My Dir" --force', force: false},
    says: /^warning: .*leave the backslash out/,
    mended: () => '--out "My Dir" --force',
    meant: {out: 'My Dir', force: true},
  },
  {
    shell: CMD,
    line: "--out 'dist'",
    read: {out: "'dist'"},
    says: /^warning: .*write double quotes/,
    mended: () => '--out "dist"',
    meant: {out: 'dist'},
  },
  {
    shell: POWERSHELL,
    line: '--rule {a:1}',
    says: /hint: PowerShell took the braces.*put quotes around the value/,
    mended: () => '--rule "{a:1}"',
    meant: {rule: {a: 1}},
  },
  {
    shell: THROUGH_NPM,
    line: '-o=C:\\a',
    read: {out: 'C:', files: ['\\a']},
    says: /^warning: .*split them, write (-o\S+)/,
    mended: pasted,
    meant: {out: 'C:\\a', files: []},
  },
  {shell: POWERSHELL, line: '-o=.\\a', says: /hint: .*write (-o\S+)/, mended: pasted, meant: {out: '.\\a', files: []}},
  {
    shell: CMD,
    line: '--map C:\\proj=/app',
    read: {map: {C: '\\proj=/app'}},
    says: /^warning: .*write (--map\S+)/,
    mended: pasted,
    meant: {map: {'C:\\proj': '/app'}},
  },
  {shell: CMD, line: '--port:80', says: /hint: .*write (--port\S+)/, mended: pasted, meant: {port: 80}},
  {
    shell: THROUGH_NPM,
    line: '-o "-x.txt"',
    says: /hint: .*write (-o\S+)/,
    mended: pasted,
    meant: {out: '-x.txt', files: []},
  },
  {
    shell: THROUGH_NPM,
    line: '-- "@types"',
    says: /hint: .*put (\S+) before it/,
    mended: (dashes) => `${dashes} "@types"`,
    meant: {files: ['@types']},
  },
];

describe('a line that a shell of Windows changes', () => {
  needsWindowsTools('powershell', 'windows-node', 'cmd-shim');
  let program, cwd;
  before(() => ([program, cwd] = [programFor(CONFIG), folderWith()]));

  async function expectQuietly(shell, line, values) {
    const {stdout, stderr} = await SHELLS[shell](program, line, cwd);
    expect(stderr, `${line}, in ${shell}`).to.equal('');
    expect(JSON.parse(stdout), `${line}, in ${shell}`).to.deep.include(values);
  }

  for (const {shell, line, read, says, mended, meant} of SLIPS) {
    it(`gets advice that works in each shell: ${line}, in ${shell}`, async () => {
      const {stdout, stderr} = await SHELLS[shell](program, line, cwd);
      expect(stderr).to.match(says);
      if (read) expect(JSON.parse(stdout)).to.deep.include(read);
      else expect(stderr).to.match(/^error: /);
      for (const each of Object.keys(SHELLS)) await expectQuietly(each, mended(says.exec(stderr)[1]), meant);
    });
  }

  it('gets no warning for a space within brackets', () =>
    expectQuietly(THROUGH_NPM, '--tags "[a b]"', {tags: ['a b']}));

  it('reads an args file in PowerShell only within quotes', async () => {
    addFiles(cwd, {args: '--port 81', 'args.txt': '--port 81'});
    for (const shell of [POWERSHELL, THROUGH_NPM]) {
      await expectQuietly(shell, '"@args.txt"', {port: 81});
      const splatted = await SHELLS[shell](program, '@args', cwd);
      expect([splatted.stderr, JSON.parse(splatted.stdout).port]).to.deep.equal(['', undefined]);
      expect((await SHELLS[shell](program, '@args.txt', cwd)).stderr).to.match(/splatting operator/);
    }
  });

  it('is not changed where no .ps1 file stands between', async () => {
    for (const shell of [POWERSHELL, CMD]) await expectQuietly(shell, '--tags a,b', {tags: ['a', 'b']});
  });
});
