import {expect} from 'chai';
import {dependenciesOn} from '../../.ci/tools';
import {addFiles, install, node, tarball} from '../support/project';

describe('jest 27, which does not read `exports`', () => {
  it('loads and runs each entry point', () => {
    const cwd = addFiles(install({dependencies: {...dependenciesOn('jest-27'), optwright: `file:${tarball()}`}}), {
      'a.test.js': `const config = {options: [{option: 'n', type: '[Int]'}]};
        test('factory', () => expect(require('optwright')(config).parse('-n 1,2').n).toEqual([1, 2]));
        test('cli', () => expect(require('optwright/cli').run(config, {argv: ['-n', '1']}).n).toEqual([1]));
        test('generate', () => expect(require('optwright/generate').toMan(config)).toMatch(/^\\.TH/));
        test('meow', () => expect(require('optwright/meow')({importMeta: {url: 'file://' + __filename}, argv: ['a']}).input).toEqual(['a']));
        test('oppa', () => expect(require('optwright/oppa').oppa().parse(['a']).rest).toEqual(['a']));`,
    });
    const {status, stderr} = node(['node_modules/jest/bin/jest.js'], {cwd});
    expect(stderr).to.match(/Tests: +5 passed, 5 total/);
    expect(status).to.equal(0);
  });
});
