import {expect} from 'chai';
import optwright, {DefinitionError} from 'optwright';
import {edition2, option} from '../support/notation';
import {folderWith} from '../support/project';
import {offered} from '../support/tab';

const complete = {extensions: ['.json', '.yaml']};
const config = edition2(
  option('config', 'Path', {complete}),
  option('all', '[Path]', {complete}),
  option('token', 'Path', {complete, secret: true}),
);

describe('Tab by extension', () => {
  let cwd;
  before(
    () =>
      (cwd = folderWith({
        'a.json': '',
        'A b.YAML': '',
        'a.txt': '',
        '.b.json': '',
        'all/b.yaml': '',
        'all/b.md': '',
        'home/b.json': '',
      })),
  );

  for (const [line, words] of Object.entries({
    '--config ': ['A b.YAML', 'a.json', 'all/', 'home/'],
    '--config .': ['.b.json'],
    '--config=all/': ['--config=all/b.yaml'],
    '--config ~/': ['~/b.json'],
    '--config gone/': [],
    '--config $HOME/': ['<files>'],
    '--all a.json,a': ['a.json,all/'],
    '--token a': [],
  })) {
    it(`offers for ${JSON.stringify(line)}`, async () =>
      expect(await offered(config, line, undefined, {cwd, env: {HOME: `${cwd}/home`}})).to.deep.equal(words));
  }

  it('needs a list, and the edition', () => {
    expect(() => optwright(edition2(option('a', 'Path', {complete: {extensions: '.json'}})))).to.throw(
      DefinitionError,
      /\{extensions: \['\.json'\]\}/,
    );
    expect(() => optwright({strict: true, options: config.options})).to.throw(DefinitionError, /edition: 2/);
  });
});
