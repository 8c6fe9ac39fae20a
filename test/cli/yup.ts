import {expect} from 'chai';
import {DefinitionError} from 'optwright';
import {toMarkdown} from 'optwright/generate';
import {number} from 'yup';
import {mainWith} from '../support/main';
import {edition2, option} from '../support/notation';
import {runWith} from '../support/program';

describe("a schema of Yup's", () => {
  const config = edition2(option('jobs', 'Int', {validate: number().max(4), default: 1}));

  it('is refused by run, which says that it needs main', () =>
    expect(() => runWith(config, ['--jobs=2'])).to.throw(DefinitionError, /Yup's schemas always .* need main/));

  it('works under main, and in the generators', async () => {
    expect((await mainWith(config, ['--jobs=2'])).value).to.deep.equal({jobs: 2});
    expect((await mainWith(config, ['--jobs=5'])).stderr).to.contain('less than or equal to 4');
    expect(toMarkdown(config)).to.contain('--jobs');
  });
});
