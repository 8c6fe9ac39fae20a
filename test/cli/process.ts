import {expect} from 'chai';
import {spawnSync} from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import {runWith} from '../support/program';
import {folderWith, linkedFolderWith, node, plainEnv, root} from '../support/project';

const backup = (words, options = {}) =>
  node([path.join(root, 'examples/backup.js'), ...words], {cwd: folderWith(), ...options});

describe('a program in its own process', () => {
  it('joins the line, the environment and a file', () => {
    const cwd = folderWith({
      'backup.json': '{"server": {"host": "db"}, "create": {"compress": "none", "exclude": ["x"]}}',
    });
    expect(backup(['create', 'docs', '-x', '*.{log,tmp}'], {cwd, env: {BACKUP_COMPRESS: 'gzip'}})).to.deep.equal({
      status: 0,
      stdout: 'Would copy docs to db:22 with gzip, skipping *.{log,tmp}.\n',
      stderr: '',
    });
  });

  it('reads an args file from a pipe, and starts in a deleted folder', () => {
    const script = 'rmdir "$PWD"; "$0" "$1" @<(echo restore 7 /)';
    const options = {cwd: folderWith(), env: plainEnv, encoding: 'utf8'};
    expect(
      spawnSync('bash', ['-c', script, process.execPath, path.join(root, 'examples/backup.js')], options).stdout,
    ).to.match(/^Would restore snapshot 7/);
  });

  it('runs a nested command', () =>
    expect(backup(['snapshot', 'prune', '--keep', 'daily: 3, weekly: 2']).stdout).to.contain('3 daily and 2 weekly'));

  it('fails with status 2 and no stack trace', () => {
    const stderr = `error: unknown command "restor"; did you mean restore?\n  backup restor 1\n         ^^^^^^\n\nRun 'backup --help' for usage.\n`;
    expect(backup(['restor', '1'])).to.deep.equal({status: 2, stdout: '', stderr});
  });

  for (const columns of [24, 50, 120]) {
    it(`fits its help and errors into ${columns} columns`, () => {
      for (const words of [
        ['-h'],
        ['create', '-h'],
        ['snapshot', 'prune', '-h'],
        ['--server', 'host: db, port: 80a', 'create', '--comprss', 'gzip'],
      ]) {
        const {stdout, stderr} = runWith(require('../../examples/backup-config'), words, {
          env: {NO_COLOR: '1'},
          terminal: {isTTY: true, columns},
        });
        const wrappable = (stdout + stderr).split('\n').filter((line) => /\S \S/.test(line));
        expect(wrappable.filter((line) => line.length >= columns)).to.deep.equal([]);
        expect(wrappable.length).to.be.above(3);
      }
    });
  }

  it('finds its package.json through the link that npm makes for a bin', () => {
    const folder = linkedFolderWith({
      'package.json': {name: 'outer', version: '9.9.9'},
      'tool/package.json': {
        name: '@scope/tool',
        version: '2.0.0',
        description: 'Does things',
        bin: {things: 'dist/cli.js'},
      },
      'tool/dist/package.json': {type: 'commonjs'},
      'tool/dist/cli.js': "require('optwright/cli').run({})",
    });
    fs.symlinkSync('tool/dist/cli.js', path.join(folder, 'link'));
    expect(node(['link', '--version'], {cwd: folder}).stdout).to.equal('2.0.0\n');
    expect(node(['link', '--help'], {cwd: folder}).stdout).to.match(/^Usage: things \[options\]\n\nDoes things\n/);
  });

  it('writes long help whole to a slow pipe, and survives a closed one', () => {
    const source =
      "require('optwright/cli').run({options: Array.from({length: 3000}, (_, n) => ({option: 'o' + n, type: 'Int', description: 'x'.repeat(99)}))})";
    const cwd = linkedFolderWith({'long.js': source});
    const piped = (reader) =>
      spawnSync('bash', ['-o', 'pipefail', '-c', `"$0" long.js --help | ${reader}`, process.execPath], {
        cwd,
        env: plainEnv,
        encoding: 'utf8',
      });
    expect(piped('(sleep 0.5; grep -c xxx)')).to.include({stdout: '3000\n', stderr: '', status: 0});
    expect(piped('head -1')).to.include({stdout: 'Usage: long.js [options]\n', stderr: '', status: 0});
  });
});
