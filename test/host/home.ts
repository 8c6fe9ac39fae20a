import {expect} from 'chai';
import {asPlatform} from '../support/as-platform';
import {one} from '../support/notation';
import {resolveIn} from '../support/program';
import {folderWith} from '../support/project';

const homeOn = (platform, env) => asPlatform(platform, () => resolveIn('/', one('Path'), ['--val=~'], env).value.val);

describe('the home folder', () => {
  const env = {HOME: '/git-bash', USERPROFILE: '/profile'};

  it('is the profile folder on Windows, and HOME elsewhere', () =>
    expect([homeOn('win32', env), homeOn('linux', env)]).to.deep.equal(['/profile', '/git-bash']));

  it('is HOME on Windows where nothing names a profile', () => expect(homeOn('win32', {HOME: '/a'})).to.equal('/a'));
});

describe('a stored file on Windows', () => {
  function resolveWith(files, config, words = []) {
    const root = folderWith(files);
    const env = {HOME: `${root}/home`, USERPROFILE: `${root}/profile`};
    const {value, errors} = asPlatform('win32', () => resolveIn(root, config, words, env));
    return (value ? value.val : errors[0].summary)?.replace(root, '');
  }

  const json = (val) => ({val});
  for (const [title, name, content, settings, words] of [
    ['an entry of `search`', '.apprc', json, {configFile: {search: '~/.apprc'}}],
    ["the user's file", '.config/app/config.json', json, {configFile: {user: 'app/config.json'}}],
    ["the user's file with a tilde", '.apprc', json, {configFile: {user: '~/.apprc'}}],
    ['an args file', 'args', (val) => `--val ${val}`, {argFiles: true}, ['@~/args']],
  ]) {
    it(`is found under HOME if the profile folder has none: ${title}`, () => {
      const config = {...one('String'), ...settings};
      const files = {[`home/${name}`]: content('home'), 'profile/.config/other': ''};
      expect(resolveWith(files, config, words)).to.equal('home');
      expect(resolveWith({...files, [`profile/${name}`]: content('profile')}, config, words)).to.equal('profile');
    });
  }

  it('is found under HOME only after every entry of `search` has been tried in the profile folder', () => {
    const files = {'home/.a': json('home'), 'profile/.b': json('profile')};
    expect(resolveWith(files, {...one('String'), configFile: {search: ['~/.a', '~/.b']}})).to.equal('profile');
  });

  it('is found there for a path that must exist, and for no other path', () => {
    const valueOf = (type, name = 'a') => resolveWith({'home/a': ''}, one(type), [`--val=~/${name}`]);
    expect(['ExistingFile', 'Path'].map((type) => valueOf(type))).to.deep.equal(['/home/a', '/profile/a']);
    expect(valueOf('ExistingFile', 'lost')).to.include('"/profile/lost" does not exist');
  });
});
