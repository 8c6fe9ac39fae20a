import {expect} from 'chai';
import {createRequire} from 'node:module';
import path from 'node:path';
import {documentedOverride} from '../support/override';
import {addFiles, node, npm, root} from '../support/project';

describe("ESLint, with this package in optionator's place", () => {
  let project;
  const eslint = (home, args) => node([path.join(home, 'node_modules/eslint/bin/eslint.js'), ...args], {cwd: project});

  before(() => {
    project = documentedOverride('npm');
    npm(project, 'install');
    addFiles(project, {'code.js': "console.log('hi', known);\n", 'eslint.config.js': 'module.exports = [{}];\n'});
  });

  it('does load this package', () => {
    const parserOf = (home) =>
      createRequire(path.join(home, 'node_modules/eslint/lib/options.js'))('optionator/package.json').name;
    expect([parserOf(project), parserOf(root)]).to.deep.equal(['optwright', 'optionator']);
  });

  it('lints a file with a rule from the command line', () => {
    const {status, stdout} = eslint(project, ['--rule', 'quotes: [2, double]', 'code.js']);
    expect(stdout).to.match(/1:13 +error +Strings must use doublequote/);
    expect(status).to.equal(1);
  });

  for (const args of [
    ['--help'],
    [
      '--rule',
      'no-undef: 2',
      '--rule',
      'quotes: [1, double]',
      '--global',
      'console,other:true',
      '-f',
      'json',
      'code.js',
    ],
    ['--fixx', 'code.js'],
    ['--max-warnings', 'many', 'code.js'],
    ['--cache-strategy', 'size', 'code.js'],
    ['--no-format'],
    ['--rule'],
  ]) {
    it(`prints what it did before for ${args.join(' ')}`, () => {
      const before = eslint(root, args);
      expect(before.stdout + before.stderr).not.to.equal('');
      expect(eslint(project, args)).to.deep.equal(before);
    });
  }
});
