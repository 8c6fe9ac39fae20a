import {expect} from 'chai';
import {dependenciesOn} from '../../.ci/tools';
import {addFiles, install, node, tarball} from '../support/project';

const FILES = {
  'deploy.js': "export default {action() { throw new Error('The real command ran.'); }};",
  'mocked.test.js': `import {expect, test, vi} from 'vitest'; import {main} from 'optwright/cli';
    vi.mock('./deploy.js', () => ({options: [{option: 'jobs', type: 'Int'}], action: vi.fn()}));
    test('a mocked command with no default export', async () => {
      await main({commands: [{command: 'deploy', load: () => import('./deploy.js')}]}, {args: ['deploy', '--jobs=2']});
      const {action} = await import('./deploy.js');
      expect(action.mock.calls.map(([args]) => args)).toEqual([{command: 'deploy', jobs: 2, _: []}]);
    });`,
  'entries.test.js': `import {expect, test} from 'vitest'; import optwright, {ParseError} from 'optwright';
    import {resolve} from 'optwright/cli'; import {toMan} from 'optwright/generate';
    import meow from 'optwright/meow'; import {oppa} from 'optwright/oppa';
    const config = {options: [{option: 'n', type: '{a: [Int]}'}]};
    test('factory', () => expect(optwright(config).parse('-n a:[1]').n).toEqual({a: [1]}));
    test('cli', () => expect(resolve(config, {args: ['--nope']}).errors[0]).toBeInstanceOf(ParseError));
    test('generate', () => expect(toMan(config)).toMatch(/^\\.TH/));
    test('meow', () => expect(meow({importMeta: import.meta, argv: ['a']}).input).toEqual(['a']));
    test('oppa', () => expect(oppa().parse(['a']).rest).toEqual(['a']));`,
};

describe('vitest', () => {
  it('loads each entry point, and a command whose module is mocked', () => {
    const dependencies = {...dependenciesOn('vitest', 'vite'), optwright: `file:${tarball()}`};
    const cwd = addFiles(install({type: 'module', dependencies}), FILES);
    const {status, stdout, stderr} = node(['node_modules/vitest/vitest.mjs', 'run'], {cwd, env: {NO_COLOR: '1'}});
    expect(stdout, stderr).to.match(/Tests +6 passed \(6\)/);
    expect(status).to.equal(0);
  });
});
