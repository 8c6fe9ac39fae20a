import {expect} from 'chai';
import {asPlatform} from '../support/as-platform';
import {one} from '../support/notation';
import {resolveIn} from '../support/program';

describe('the names in io.env', () => {
  const valueOn = (platform, env) =>
    asPlatform(platform, () => resolveIn('/', one('Int', {env: 'APP_JOBS'}), [], Object.freeze(env)).value.val);

  it('ignore case on Windows alone', () =>
    expect(['win32', 'linux'].map((each) => valueOn(each, {App_Jobs: '2'}))).to.deep.equal([2, undefined]));

  it('count in their exact spelling first', () => expect(valueOn('win32', {app_jobs: '1', APP_JOBS: '2'})).to.equal(2));
});
