import {expect} from 'chai';
import fs from 'node:fs';
import {createRequire} from 'node:module';
import path from 'node:path';
import {addFiles, installedProject, linkedFolderWith, node, root} from '../support/project';

describe('optwright/oppa in a program', () => {
  it('works by require and by import', () => {
    const use = `const parser = oppa().add({name: 'n', type: 'number'}); console.log(parser.parse().args, parser instanceof Oppa);`;
    const files = {
      'oppa.cjs': `const {oppa, Oppa} = require('optwright/oppa'); ${use}`,
      'oppa.mjs': `import {oppa, Oppa} from 'optwright/oppa'; ${use}`,
    };
    const cwd = addFiles(installedProject(), files);
    for (const file of Object.keys(files))
      expect(node([file, '-n', '1.0'], {cwd})).to.eql({status: 0, stdout: '{ n: 1 } true\n', stderr: ''});
  });

  it("has oppa's exports", () => {
    expect(Object.keys(require('optwright/oppa'))).to.have.members(Object.keys(require('oppa')));
  });
});

describe("yaml-diff-patch, with optwright/oppa in oppa's place", () => {
  const published = path.join(root, 'node_modules/yaml-diff-patch');
  const script = 'dist/bin/yaml-patch.js';
  let project;
  const run = (side, bin, ...args) => node([path.join(side, bin), ...args], {cwd: project});

  before(() => {
    project = linkedFolderWith({
      'node_modules/oppa/index.js': "module.exports = require('optwright/oppa');",
      'source.yaml': '# Kept\nport: 80\n',
      'old.json': {port: 80},
      'new.json': {port: 81},
      'patch.json': [{op: 'replace', path: '/port', value: 82}],
    });
    const copy = path.join(project, 'node_modules/yaml-diff-patch');
    fs.cpSync(published, copy, {recursive: true});
    for (const name of ['yaml', 'fast-json-patch'])
      fs.symlinkSync(path.join(root, 'node_modules', name), path.join(project, 'node_modules', name));
    // The script acts on the name that it is started by.
    for (const [side, home] of Object.entries({ours: copy, theirs: published})) {
      fs.mkdirSync(path.join(project, side));
      for (const bin of ['yaml-patch', 'yaml-diff-patch', 'yaml-overwrite'])
        fs.symlinkSync(path.join(home, script), path.join(project, side, bin));
    }
  });

  it('does load this entry', () => {
    const loaded = (side) => createRequire(fs.realpathSync(path.join(project, side, 'yaml-patch')))('oppa');
    expect(loaded('ours')).to.equal(require('optwright/oppa'));
    expect(loaded('theirs')).to.equal(require('oppa'));
  });

  it('patches a file', () => {
    for (const [port, bin, ...args] of [
      [82, 'yaml-patch', '-o', 'out.yaml', 'source.yaml', 'patch.json'],
      [81, 'yaml-diff-patch', '--output=out.yaml', 'source.yaml', 'old.json', 'new.json'],
      [80, 'yaml-overwrite', '--output', 'out.yaml', 'source.yaml', 'old.json'],
    ]) {
      expect(run('ours', bin, ...args)).to.eql({status: 0, stdout: '', stderr: ''});
      expect(fs.readFileSync(path.join(project, 'out.yaml'), 'utf8')).to.equal(`# Kept\nport: ${port}\n`);
    }
  });

  it('prints what it did before, and exits with 2 after an error', () => {
    for (const [status, ...args] of [
      [0, '--help'],
      [1, 'source.yaml'],
      [2, '--outptu'],
    ]) {
      const before = run('theirs', 'yaml-diff-patch', ...args);
      expect(before.stdout).to.contain('-o, --output <file>');
      expect(run('ours', 'yaml-diff-patch', ...args)).to.eql({...before, status});
    }
  });
});
