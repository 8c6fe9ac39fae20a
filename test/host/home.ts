import {expect} from 'chai';
import {one} from '../support/notation';
import {resolveIn} from '../support/program';

function homeOn(platform, env) {
  const real = Object.getOwnPropertyDescriptor(process, 'platform');
  Object.defineProperty(process, 'platform', {value: platform});
  try {
    return resolveIn('/', one('Path'), ['--val=~'], env).value.val;
  } finally {
    Object.defineProperty(process, 'platform', real);
  }
}

describe('the home folder', () => {
  const env = {HOME: '/git-bash', USERPROFILE: '/profile'};

  it('is the profile folder on Windows, and HOME elsewhere', () =>
    expect([homeOn('win32', env), homeOn('linux', env)]).to.deep.equal(['/profile', '/git-bash']));

  it('is HOME on Windows where nothing names a profile', () => expect(homeOn('win32', {HOME: '/a'})).to.equal('/a'));
});
