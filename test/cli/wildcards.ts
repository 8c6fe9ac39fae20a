import {expect} from 'chai';
import {asPlatform} from '../support/as-platform';
import {option} from '../support/notation';
import {runWith} from '../support/program';
import {folderWith} from '../support/project';

describe('wildcards in a list of paths', () => {
  const NAMES = ['b.txt', 'a.txt', 'C.TXT', '.hidden.txt', 'a.md', 'x[1].md', 'x1.md', 'dir.txt/in.js', 'src/in.js'];
  let cwd;
  before(() => (cwd = folderWith(Object.fromEntries([...NAMES, `long/${'a'.repeat(200)}`].map((name) => [name, ''])))));

  function seen(type, words, {platform = 'win32', env = {}, ...settings} = {}) {
    const config = {edition: 2, envPrefix: 'APP', options: [option('in', type, settings)]};
    const {value, stderr} = asPlatform(platform, () => runWith(config, words, {cwd, env: {HOME: cwd, ...env}}));
    return value?.in ?? stderr;
  }

  for (const [type, word, paths] of [
    ['[ExistingFile]', '*.txt', ['C.TXT', 'a.txt', 'b.txt']],
    ['[ExistingFile]', 'x1.md,?.md,b.txt', ['x1.md', 'a.md', 'b.txt']],
    ['[ExistingFile]', '.*', ['.hidden.txt']],
    ['[ExistingFile]', 'x[1]*', ['x[1].md']],
    ['[ExistingFile]', '*1*.m*', ['x1.md', 'x[1].md']],
    ['[ExistingFile]', './*/in.js', ['./dir.txt/in.js', './src/in.js']],
    ['[ExistingDirectory]', '*.txt', ['dir.txt']],
    ['Maybe [ExistingFile | ExistingDirectory]', '*i*.txt,a.m?', ['dir.txt', 'a.md']],
    // These were taken as they are.
    ['[Path]', '*.txt', ['*.txt']],
    ['[ExistingFile | String]', '*.txt', ['*.txt']],
  ]) {
    it(`reads ${word} as ${paths} for ${type}`, () => expect(seen(type, ['--in', word])).to.deep.equal(paths));
  }

  it('expands the words of a positional, also in the home folder', () => {
    const config = {edition: 2, positionals: [{name: 'files', type: '[ExistingFile]'}]};
    const {value} = asPlatform('win32', () => runWith(config, ['a.*', '~/b*'], {cwd, env: {HOME: cwd}}));
    expect(value.files).to.deep.equal(['a.md', 'a.txt', `${cwd}/b.txt`]);
  });

  it('says that a pattern matches nothing', () => {
    expect(seen('[ExistingFile]', ['--in', '*.png'])).to.include('"*.png" matches no file');
    expect(seen('[ExistingDirectory]', ['--in', '*.md'])).to.include('"*.md" matches no directory');
  });

  it('is quick for a pattern of many stars, or of any length', () => {
    for (const stars of [40, 50_000])
      expect(seen('[ExistingFile]', ['--in', `long/${'*a'.repeat(stars)}*b`])).to.include('matches no file');
  });

  it('blames a missing item by its place among those entered', () =>
    expect(seen('[ExistingFile]', ['--in', '*.txt,lost'])).to.match(/in\[1\] .*"lost" does not exist.*[^^]\^{4}\n/s));

  it('gives the matches to `validate`', () => {
    expect(seen('[ExistingFile]', ['--in', '*.md'], {validate: /^\D+$/})).to.match(/must match .*x1\.md/);
    expect(seen('[ExistingFile]', ['--in', '*.md'], {validate: (all) => `got ${all.length}`})).to.include('got 3');
  });

  it('leaves alone a single path, a variable, and other systems', () => {
    for (const stderr of [
      seen('ExistingFile', ['--in', 'b.*']),
      seen('[ExistingFile]', [], {env: {APP_IN: 'b.*'}}),
      seen('[ExistingFile]', ['--in', 'b.*'], {platform: 'linux'}),
    ])
      expect(stderr).to.include('"b.*" does not exist');
  });
});
