// Paths and variables, on the Windows build of Node.
import {expect} from 'chai';
import fs from 'node:fs';
import path from 'node:path';
import {option} from '../support/notation';
import {folderWith} from '../support/project';
import {asWindowsPath, CMD, needsWindowsTools, programFor, SHELLS, windowsNode, wineDrives} from './support/shells';

const CONFIG = {
  edition: 2,
  configFile: {option: 'config', search: '~/.apprc'},
  options: [
    option('config', 'Path'),
    option('in', 'ExistingFile'),
    option('dir', 'ExistingDirectory'),
    option('out', 'Path'),
    option('jobs', 'Int', {env: 'APP_JOBS'}),
  ],
  positionals: [{name: 'files', type: '[ExistingFile]'}],
};

describe('on the Windows build of Node', () => {
  needsWindowsTools('windows-node');
  let cwd, program;
  before(() => {
    program = programFor(CONFIG);
    cwd = folderWith({'b.txt': '', 'A.TXT': '', 'x[1].md': '', 'x1.md': '', 'sub/c.txt': ''});
    const drive = folderWith({'data/d.txt': '', 'etc/app.json': {in: '\\data\\d.txt', dir: 'P:..', out: '/new'}});
    fs.symlinkSync(drive, path.join(wineDrives(), 'p:'));
  });

  function valueOf(words, {file = program, env = {}} = {}) {
    const {stdout, stderr} = windowsNode([file, ...words], {cwd, env});
    expect(stderr).to.equal('');
    return JSON.parse(stdout);
  }

  it('a path may start with a bare drive', () =>
    expect(valueOf(['--dir', 'P:', '--in', 'Z:b.txt'])).to.include({dir: 'P:', in: 'Z:b.txt'}));

  it('a missing file with a bare drive is missing', () =>
    expect(windowsNode([program, '--in', 'P:b.txt'], {cwd}).stderr).to.include('"P:b.txt" does not exist'));

  it('a rooted path is on the drive of io.cwd', () => {
    const file = programFor(CONFIG, "{cwd: 'P:/etc'}");
    expect(valueOf(['--in', '\\data\\d.txt'], {file}).in).to.equal('\\data\\d.txt');
  });

  it("a rooted path in a config file is on that file's drive", () =>
    expect(valueOf(['--config', 'P:\\etc\\app.json'])).to.include({
      in: 'P:\\data\\d.txt',
      dir: 'P:\\etc\\..',
      out: 'P:\\new',
    }));

  it('a rooted path in a config file on the current drive stays as it is', () => {
    const config = asWindowsPath(path.join(folderWith({'app.json': {out: '/new'}}), 'app.json'));
    expect(valueOf(['--config', config]).out).to.equal('/new');
  });

  it('a copy of process.env ignores case', () => {
    const file = programFor(CONFIG, '{env: {...process.env}}');
    expect(valueOf([], {file, env: {App_Jobs: '3'}}).jobs).to.equal(3);
  });

  it('a file under HOME is found if the profile folder has none', () => {
    const home = asWindowsPath(folderWith({'.apprc': {jobs: 4}}));
    const file = programFor(CONFIG, `{env: {...process.env, HOME: ${JSON.stringify(home)}}}`);
    expect(valueOf([], {file}).jobs).to.equal(4);
  });

  it('wildcards from cmd are expanded', async () => {
    const {stdout} = await SHELLS[CMD](program, '*.txt x[1].* s*\\?.txt P:\\*\\d.* Z:b*', cwd);
    expect(JSON.parse(stdout).files).to.deep.equal([
      'A.TXT',
      'b.txt',
      'x[1].md',
      'sub\\c.txt',
      'P:\\data\\d.txt',
      'Z:b.txt',
    ]);
  });

  it('the question mark of a long path is no wildcard', () =>
    expect(valueOf(['\\\\?\\P:\\data\\d.txt', '\\\\?\\P:\\data\\*']).files).to.deep.equal(
      Array(2).fill('\\\\?\\P:\\data\\d.txt'),
    ));

  it('a pattern that matches nothing says so', async () =>
    expect((await SHELLS[CMD](program, '*.png', cwd)).stderr).to.include('"*.png" matches no file'));
});
