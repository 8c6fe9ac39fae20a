// Which config files are found.
import {expect} from 'chai';
import {execFileSync} from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import {config, one, option} from '../support/notation';
import {resolveIn} from '../support/program';
import {folderWith} from '../support/project';
import {typed, typedCases} from '../support/typed';

const searching = (search, more = {}) => ({...one('Int'), configFile: {search, ...more}});

describe('the search for a config file', () => {
  const files = {'etc/app.json': {val: 1}, 'work/app.json': {val: 2}, 'home/.apprc': {val: 3}};

  typedCases('an absolute entry keeps its turn', [
    [searching(['<root>/etc/app.json', 'app.json']), typed('', {files, cwd: 'work'}), {val: 1}],
    [searching(['none.json', '<root>/etc/app.json', 'app.json']), typed('', {files, cwd: 'work'}), {val: 1}],
    [searching(['<root>/none.json', 'app.json']), typed('', {files, cwd: 'work/src'}), {val: 2}],
    [searching(['app.json', '<root>/etc/app.json']), typed('', {files, cwd: 'work/src'}), {val: 2}],
    [searching(['~/.apprc', 'app.json']), typed('', {files, cwd: 'work'}), {val: 2}],
    [searching(['~/.apprc', 'none.json', '<root>/etc/app.json']), typed('', {files, cwd: 'work'}), {val: 3}],
  ]);

  const inRepo = (more) => typed('', {cwd: 'work/repo/src', files: {...files, ...more}});
  const stopAt = ['.hg', '.git'];

  typedCases('stopAt', [
    [searching('app.json', {stopAt: '.git'}), inRepo({'work/repo/.git/HEAD': ''}), {val: undefined}],
    [searching('app.json', {stopAt}), inRepo({'work/repo/.git': 'gitdir: a worktree'}), {val: undefined}],
    [searching('app.json', {stopAt}), inRepo({'work/.git/HEAD': ''}), {val: 2}],
    [searching('app.json', {stopAt}), inRepo({}), {val: 2}],
    [searching('package.json#a', {stopAt}), inRepo({'work/repo/.hg/a': '', 'package.json': '{'}), {val: undefined}],
    [searching(['app.json', '~/.apprc'], {stopAt}), inRepo({'work/repo/.git': ''}), {val: 3}],
    [searching('app.json', {stopAt, user: '~/.apprc'}), inRepo({'work/repo/.git': ''}), {val: 3}],
  ]);

  const plain = {command: 'plain'};
  const withPath = {command: 'build', options: [option('out', 'Path', {validate: (file) => path.isAbsolute(file)})]};

  typedCases(
    "paths in another command's section are placed, whatever the order of commands",
    [
      [plain, withPath],
      [withPath, plain],
    ].map((commands) => [
      {configFile: {search: 'app.json'}, commands},
      typed('plain', {files: {'app.json': {build: {out: 'dist'}}}}),
      {command: 'plain'},
    ]),
  );

  it('warns of a pipe that it comes across, and goes on', () => {
    const folder = folderWith({'app.json': {val: 1}, 'work/keep': ''});
    const work = path.join(folder, 'work');
    execFileSync('mkfifo', [path.join(work, 'app.json')]);
    const byDefault = {
      configFile: {option: 'config', search: 'none.json'},
      ...config(option('config', 'Path', {default: 'app.json'})),
    };
    const user = searching([], {user: path.join(work, 'app.json')});
    for (const program of [searching('app.json'), byDefault, user])
      expect(resolveIn(work, program).warnings.join('\n')).to.match(/^\S*app\.json: not read, as it is a pipe[^\n]*$/);
    expect(resolveIn(work, searching('app.json')).value.val).to.equal(1);
  });

  it('follows a link to a file, and passes over one to a folder or to /dev/null', () => {
    const valueThrough = (target) => {
      const folder = folderWith({'app.json': {val: 1}, 'work/other.json': {val: 2}});
      fs.symlinkSync(target, path.join(folder, 'work/app.json'));
      const {value, warnings} = resolveIn(path.join(folder, 'work'), searching('app.json'));
      return [value.val, ...warnings];
    };
    expect(['other.json', '.', '/dev/null'].map(valueThrough)).to.deep.equal([[2], [1], [1]]);
  });
});
